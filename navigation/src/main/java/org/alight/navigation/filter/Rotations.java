package org.alight.navigation.filter;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Rotations as vectors: along the axis, and as long as the angle in radians. */
public final class Rotations {

    private Rotations() {}

    public static Rotation about(Vector3D vector) {
        return vector.getNormSq() == 0
                ? Rotation.IDENTITY
                : new Rotation(vector, vector.getNorm(), RotationConvention.VECTOR_OPERATOR);
    }

    public static Vector3D vector(Rotation turn) {
        return turn.getAxis(RotationConvention.VECTOR_OPERATOR).scalarMultiply(turn.getAngle());
    }
}
