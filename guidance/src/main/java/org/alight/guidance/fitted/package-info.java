/** The laws for a lander that is not their papers', with all tuning worked out. Start at {@link FittedGuidance}. */
package org.alight.guidance.fitted;
