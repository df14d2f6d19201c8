package org.alight.mission.onboard;

import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.ground.Sighting;
import org.alight.vision.image.GreyImage;
import org.alight.vision.site.Decision;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One frame, and what the lander made of it.
 *
 * @param target the one that was being flown to when the frame was taken
 */
public record Look(Snapshot snapshot, Sighting sighting, GroundPoint target, Decision decision) {

    public double time() {
        return snapshot.time();
    }

    public Vector3D position() {
        return snapshot.position();
    }

    /** Whether it moved the target. */
    public boolean retargets() {
        return decision.action() == Decision.Action.MOVE;
    }

    public GreyImage frame() {
        return snapshot.frame();
    }
}
