package org.alight.mission.onboard;

/** Turns measurements, given in order of time, into a belief. */
public interface Navigator {

    /** Ignores the kinds that it has no use for. */
    void update(Measurement measurement);

    /**
     * The belief at the time of the last measurement.
     *
     * @throws IllegalStateException before the first that it can use
     */
    Belief belief();
}
