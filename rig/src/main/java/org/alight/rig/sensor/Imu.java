package org.alight.rig.sensor;

import java.util.random.RandomGenerator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Three gyros and three accelerometers, whose biases and scale errors are drawn once. */
public final class Imu {

    private final Triad gyros;
    private final Triad accelerometers;

    /** Standard deviations in SI units and radians. The noises are densities, per √s, and {@code scale} is a share. */
    public record Grade(
            double gyroBias, double gyroNoise, double accelerometerBias, double accelerometerNoise, double scale) {}

    private record Triad(Vector3D bias, Vector3D scale, double noise, RandomGenerator random) {

        Vector3D read(Vector3D truth, double seconds) {
            return new Vector3D(truth.getX() * scale.getX(), truth.getY() * scale.getY(), truth.getZ() * scale.getZ())
                    .add(truth)
                    .add(bias)
                    .add(normal(noise / Math.sqrt(seconds), random));
        }
    }

    public Imu(Grade grade, RandomGenerator random) {
        gyros = new Triad(normal(grade.gyroBias(), random), normal(grade.scale(), random), grade.gyroNoise(), random);
        accelerometers = new Triad(
                normal(grade.accelerometerBias(), random),
                normal(grade.scale(), random),
                grade.accelerometerNoise(),
                random);
    }

    /** Independent normal errors on three axes. */
    public static Vector3D normal(double deviation, RandomGenerator random) {
        return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .scalarMultiply(deviation);
    }

    /** The reading of a mean rate in rad/s, over so many seconds. */
    public Vector3D rate(Vector3D truth, double seconds) {
        return gyros.read(truth, seconds);
    }

    /** The reading of a mean acceleration without gravity, in m/s². */
    public Vector3D acceleration(Vector3D truth, double seconds) {
        return accelerometers.read(truth, seconds);
    }
}
