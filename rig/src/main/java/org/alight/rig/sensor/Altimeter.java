package org.alight.rig.sensor;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.Surface;

/** A laser range finder with one beam, along the camera's line of sight. */
public final class Altimeter {

    private static final double PERIOD = 0.2;
    private static final double FARTHEST_M = 10_000;

    // A reading's standard deviation is a length plus a share of the range.
    private static final double NOISE_M = 0.2;
    private static final double NOISE_SHARE = 0.001;

    /** So many readings are anything from half to twice the range. */
    private static final double WILD_SHARE = 0.01;

    private final Surface surface;
    private final RandomGenerator random;
    private double next;

    public Altimeter(Surface surface, RandomGenerator random) {
        this.surface = surface;
        this.random = random;
    }

    /** The standard deviation of a reading that is not wild, in metres. */
    public static double deviationAt(double range) {
        return NOISE_M + NOISE_SHARE * range;
    }

    /** The range to the ground in metres; empty if no reading is due, or no ground is within 10 km along the beam. */
    public OptionalDouble read(double time, CameraPose pose) {
        return read(time, pose, Altimeter::deviationAt);
    }

    /** The same, with another standard deviation for each range. */
    public OptionalDouble read(double time, CameraPose pose, DoubleUnaryOperator deviation) {
        if (time + 1e-9 < next) {
            return OptionalDouble.empty();
        }
        next = time + PERIOD;
        double range = surface.distanceAlong(pose.position(), pose.sight(), 0);
        if (!(range > 0 && range <= FARTHEST_M)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                random.nextDouble() < WILD_SHARE
                        ? range * random.nextDouble(0.5, 2)
                        : range + deviation.applyAsDouble(range) * random.nextGaussian());
    }
}
