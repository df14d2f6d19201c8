/** An approach that lets a camera measure heights. Start at {@link org.alight.guidance.parallax.SurveyPass}. */
package org.alight.guidance.parallax;
