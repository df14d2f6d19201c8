package org.alight.mission.onboard;

import java.util.List;
import org.alight.calibration.ground.GroundPoint;
import org.alight.guidance.dynamics.State;
import org.alight.vision.site.DivertCost;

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

    /** Whether the target is known to be too far. */
    default boolean fallsShortOf(double time, State estimate, GroundPoint target) {
        return divertCost(time, estimate).to(target).isEmpty();
    }

    /** Is shown every measurement, for the sensors that only this kind of lander has. */
    default void sense(Measurement measurement) {}
}
