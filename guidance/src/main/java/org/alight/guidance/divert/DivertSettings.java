package org.alight.guidance.divert;

import java.util.List;
import java.util.Optional;

/**
 * How the divert law flies.
 *
 * @param limits of all the engines together; for a pulsed one, of its mean thrust
 * @param bandwidth rad/s of the feedback that holds the lander to its path
 * @param sinkRate m/s from the gate to the ground; zero to stop at the gate
 * @param reaches how far the target may move at each height; none for no limit
 * @param fromOrbit empty to begin with the powered descent
 */
public record DivertSettings(
        ThrustEnvelope limits, double bandwidth, double sinkRate, List<Reach> reaches, Optional<FromOrbit> fromOrbit) {

    public DivertSettings {
        reaches = List.copyOf(reaches);
    }

    /** From {@code height} down, one divert may move the target by {@code distance} at most. */
    public record Reach(double height, double distance) {
        /** The longest divert that some rules allow at a height. */
        public static double at(List<Reach> reaches, double height) {
            // The camera looks as the lander sinks through a gate, where navigation may still put it a little above.
            return reaches.stream()
                    .filter(reach -> height <= 1.05 * reach.height())
                    .mapToDouble(Reach::distance)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }

    /**
     * The braking burn and the pitch-up.
     *
     * @param enginesKept the share of the engines that burns on after the low gate
     */
    public record FromOrbit(Design design, double lowGatePitch, double enginesKept) {}

    double reachAt(double height) {
        return Reach.at(reaches, height);
    }
}
