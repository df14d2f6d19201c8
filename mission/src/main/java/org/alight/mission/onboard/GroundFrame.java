package org.alight.mission.onboard;

import org.alight.calibration.ground.GroundPoint;
import org.alight.navigation.filter.Reckoning;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The frame in which the lander maps the ground and keeps its target. It begins as the site frame. Where a correction
 * moves the believed ground, this frame moves with it, so that the hazard map stays on the ground that it was made of.
 */
final class GroundFrame {

    private final Navigator navigator;

    /** The part of the ground's shift that was accepted, by starting the maps again in the site frame. */
    private Vector3D accepted = Vector3D.ZERO;

    GroundFrame(Navigator navigator) {
        this.navigator = navigator;
    }

    Vector3D fromSite(Vector3D point) {
        return point.subtract(offset());
    }

    /** Where its origin is in the site frame. */
    Vector3D offset() {
        return navigator
                .estimate()
                .map(Reckoning::groundShift)
                .orElse(Vector3D.ZERO)
                .subtract(accepted);
    }

    /** Lays it on the site frame again, but for its height. */
    void rejoinSite() {
        accepted = accepted.add(GroundPoint.below(offset()).atHeight(0));
    }

    /** For guidance, whose lander must never jump: a frame that rejoins the site moves the target instead. */
    Vector3D steady(Vector3D point) {
        return point.subtract(accepted);
    }

    GroundPoint steady(GroundPoint point) {
        return GroundPoint.below(steady(point.atHeight(0)));
    }
}
