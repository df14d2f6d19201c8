package org.alight.mission.onboard;

import java.util.List;
import java.util.Optional;
import org.alight.guidance.dynamics.Burn;
import org.alight.navigation.filter.Notice;
import org.alight.navigation.filter.Reckoning;

/** Turns measurements, given as they arrive, into a belief. */
public interface Navigator {

    /** Ignores the kinds that it has no use for. */
    Findings update(Measurement measurement);

    /** Is told what thrust has been commanded until the next measurement. */
    default void expect(List<Burn> commanded) {}

    /** Is told that the shutter has fired. */
    default void expectFrame() {}

    /**
     * The belief at the time of the last measurement, in the site frame.
     *
     * @throws IllegalStateException before the first that it can use
     */
    Belief belief();

    /** Empty for a navigator that is told where it is. */
    default Optional<Reckoning> estimate() {
        return Optional.empty();
    }

    /** The metres, on each level axis, by which it may lose its place over the ground in so many seconds. */
    default double wander(double seconds) {
        return 0;
    }

    /** The faults of its sensors that it has noticed. */
    default List<Notice> notices() {
        return List.of();
    }
}
