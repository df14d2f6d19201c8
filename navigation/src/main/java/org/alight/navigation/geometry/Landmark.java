package org.alight.navigation.geometry;

import org.alight.calibration.camera.Pixel;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A point whose place is known, and the pixel at which a camera sees it. */
public record Landmark(Vector3D position, Pixel seen) {}
