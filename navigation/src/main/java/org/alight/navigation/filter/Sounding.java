package org.alight.navigation.filter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A point of the ground in the site frame, and the standard deviation of its height below the camera, in metres. */
public record Sounding(Vector3D point, double deviation) {}
