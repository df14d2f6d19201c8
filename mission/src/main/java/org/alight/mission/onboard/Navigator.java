package org.alight.mission.onboard;

import java.util.List;
import org.alight.guidance.dynamics.Burn;

/** Turns measurements, given in order of time, into a belief. */
public interface Navigator {

    /** Ignores the kinds that it has no use for. */
    void update(Measurement measurement);

    /** Is told what thrust has been commanded until the next measurement. */
    default void expect(List<Burn> commanded) {}

    /**
     * The belief at the time of the last measurement.
     *
     * @throws IllegalStateException before the first that it can use
     */
    Belief belief();
}
