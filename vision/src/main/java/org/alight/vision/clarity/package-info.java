/** Whether an image shows ground at all, and how sharply. Start at {@link org.alight.vision.clarity.Clarity}. */
package org.alight.vision.clarity;
