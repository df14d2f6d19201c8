package org.alight.mission.onboard;

import java.util.List;
import java.util.Optional;
import org.alight.calibration.ground.GroundPoint;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Fit;
import org.alight.vision.site.DivertCost;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Steers one kind of lander. Its states are relative to the ground at the site, so that it need not know of relief.
 *
 * @param <C> the commands that the lander takes
 */
public interface Helm<C> {

    /** What to fly before asking again. */
    List<C> command(double time, State estimate, GroundPoint target);

    DivertCost divertCost(double time, State estimate);

    /** Whether the terminal descent has begun, after which the target cannot move. */
    boolean isTerminal();

    /** The thrust that the last command should give, at the engine's rated strength. */
    default List<Burn> expected() {
        return List.of();
    }

    /** Whether it has had to settle for another place than its target. */
    default boolean hasSettled() {
        return false;
    }

    /** The values that its law worked out for this lander, if it did. */
    default Optional<Fit> fit() {
        return Optional.empty();
    }

    /** Is shown every measurement, for the sensors that only this kind of lander has. */
    default void sense(Measurement measurement) {}

    /** Is told, before each command, how much of the believed velocity has come from corrections since the start. */
    default void allowFor(Vector3D corrections) {}
}
