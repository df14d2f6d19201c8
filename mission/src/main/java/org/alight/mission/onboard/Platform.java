package org.alight.mission.onboard;

import org.alight.calibration.mount.Mount;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * What the camera and the altimeter stand on.
 *
 * @param rest its angles while it is fixed; one that turns keeps only their yaw and roll
 */
public record Platform(Mount rest, boolean turnsToTarget) {

    private static final double MOST_TILT = Math.toRadians(60);

    /** By the shortest turn from straight down, so that the image does not spin as the lander passes over its target. */
    Mount towards(Vector3D sight) {
        if (!turnsToTarget) {
            return rest;
        }
        Vector3D axis = Vector3D.MINUS_K.crossProduct(sight);
        Mount down = new Mount(0, rest.yaw(), rest.roll());
        double tilt = axis.getNorm() == 0 ? 0 : Math.min(MOST_TILT, Vector3D.angle(Vector3D.MINUS_K, sight));
        return tilt == 0
                ? down
                : Mount.of(new Rotation(axis, tilt, RotationConvention.VECTOR_OPERATOR).applyTo(down.cameraToSite()));
    }
}
