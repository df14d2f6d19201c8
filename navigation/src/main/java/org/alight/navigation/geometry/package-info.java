/**
 * The geometry that the other packages share: the {@link org.alight.navigation.geometry.Homography} between two views
 * of a plane, and the {@link org.alight.navigation.geometry.Resection} of a camera from known points.
 */
package org.alight.navigation.geometry;
