package org.alight.navigation.path;

import org.alight.calibration.ground.CameraPose;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A change of frame that keeps shapes: p ↦ scale · turn(p) + shift. */
record Similarity(double scale, Rotation turn, Vector3D shift) {

    /** The one that takes a point to the origin. */
    static Similarity about(Vector3D origin, double scale, Rotation turn) {
        return new Similarity(scale, turn, turn.applyTo(origin).scalarMultiply(-scale));
    }

    Vector3D apply(Vector3D point) {
        return shift.add(scale, turn.applyTo(point));
    }

    CameraPose apply(CameraPose pose) {
        return new CameraPose(apply(pose.position()), turn.applyTo(pose.cameraToSite()));
    }
}
