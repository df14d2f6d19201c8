package org.alight.vision.site;

import java.util.Optional;
import org.alight.calibration.ground.GroundPoint;

/**
 * What a policy made of one sighting, and why.
 *
 * @param target the one to fly to from now on
 * @param outlook present if the policy keeps a hazard map
 */
public record Decision(Action action, GroundPoint target, String reason, Optional<Outlook> outlook) {

    public enum Action {
        KEEP,
        MOVE,
        /** The target should move, but no divert can be flown. */
        DECLINE
    }

    Decision(Action action, GroundPoint target, String reason) {
        this(action, target, reason, Optional.empty());
    }

    public static Decision keep(GroundPoint target, String reason) {
        return new Decision(Action.KEEP, target, reason);
    }
}
