/** Lays frames whose poses are known on the ground, as one picture. Start at {@link org.alight.navigation.mosaic.Mosaic}. */
package org.alight.navigation.mosaic;
