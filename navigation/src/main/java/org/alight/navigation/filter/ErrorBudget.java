package org.alight.navigation.filter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The errors that the filter expects, each as one standard deviation on an axis, in SI units and radians. */
public record ErrorBudget(Start start, Imu imu, Camera camera, Altimeter altimeter) {

    /** Of the first belief. */
    public record Start(Vector3D position, double velocity, double attitude) {}

    /** The noises are densities, in rad/√s and m/s/√s; {@code scale} is a share, of both kinds of sensor. */
    public record Imu(
            double gyroBias, double gyroNoise, double accelerometerBias, double accelerometerNoise, double scale) {}

    /** {@code focal} is a share of the focal length, and {@code shake} the metres that each frame may be out of place. */
    public record Camera(double mount, double focal, double shake) {}

    /** A reading is off by a length plus a share of the range. */
    public record Altimeter(double length, double share) {

        public double deviationAt(double range) {
            return length + share * range;
        }
    }
}
