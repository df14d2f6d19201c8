package org.alight.navigation.filter;

import org.alight.calibration.ground.CameraPose;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * What the filter believes at one time, in the site frame and SI units. Deviations are one standard deviation on each
 * of that frame's axes.
 *
 * @param mount the camera's turn on the platform
 * @param groundShift how far corrections have moved the ground in view since the start. Subtract it from a position to
 *     get one in a frame that stays fixed to the ground
 * @param velocityCorrection the part of the velocity that came from corrections, and not from any force
 */
public record Reckoning(
        Kinematics motion,
        Vector3D positionDeviation,
        Vector3D velocityDeviation,
        Vector3D attitudeDeviation,
        Vector3D accelerometerBias,
        Vector3D gyroBias,
        Rotation mount,
        Vector3D groundShift,
        Vector3D velocityCorrection) {

    public CameraPose camera() {
        return new CameraPose(motion.position(), motion.attitude().applyTo(mount));
    }
}
