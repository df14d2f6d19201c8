package org.alight.mission.world;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.alight.guidance.dynamics.State;
import org.alight.mission.onboard.Measurement;
import org.alight.mission.record.Sample;
import org.alight.mission.record.Verdict;
import org.hipparchus.geometry.euclidean.threed.Rotation;

/**
 * A lander as it truly is.
 *
 * @param <C> the commands that it takes
 */
interface Plant<C> {

    /** Flies a command to its end or to the ground, and tells {@code onMove} of each step. */
    void fly(C command, Consumer<Sample> onMove);

    double time();

    State state();

    boolean isDown();

    boolean isDry();

    List<Sample> trajectory();

    /** How often the engine was lit again, where that is known better than the trajectory shows it. */
    default OptionalInt restarts() {
        return OptionalInt.empty();
    }

    /** The reading of a sensor that only this kind of lander has. */
    default Optional<Measurement> ownReading() {
        return Optional.empty();
    }

    /** A crash that its attitude at touchdown causes. */
    default Optional<Verdict> upset() {
        return Optional.empty();
    }

    /** From now on, the thrust is turned so from what is commanded. */
    default void misalign(Rotation turn) {}
}
