/**
 * What navigation asks of pictures, and all its use of OpenCV's image processing. Start at {@link
 * org.alight.navigation.image.Texture}.
 */
package org.alight.navigation.image;
