package org.alight.mission.onboard;

import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Sighting;
import org.alight.vision.image.GreyImage;
import org.alight.vision.site.Decision;
import org.alight.vision.site.Outlook;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One frame, and what the lander made of it.
 *
 * @param target the one that was being flown to when the frame was taken
 * @param surface the shape that the ground was believed to have
 */
public record Look(Snapshot snapshot, Sighting sighting, GroundPoint target, Decision decision, Surface surface) {

    private static final GreyImage NO_PICTURE = new GreyImage(1, 1, new float[] {Float.NaN});

    public Look(Snapshot snapshot, Sighting sighting, GroundPoint target, Decision decision) {
        this(snapshot, sighting, target, decision, Surface.level());
    }

    public double time() {
        return snapshot.time();
    }

    public Vector3D position() {
        return snapshot.position();
    }

    /** Of the camera, above the target's believed ground. */
    public double height() {
        return position().getZ() - surface.under(target).getZ();
    }

    /** Whether it moved the target. */
    public boolean retargets() {
        return decision.action() == Decision.Action.MOVE;
    }

    /** Whether it weighed the target against other sites. */
    public boolean ranksSites() {
        return decision.outlook().filter(outlook -> !outlook.sites().isEmpty()).isPresent();
    }

    public GreyImage frame() {
        return snapshot.frame();
    }

    /** False once {@link #withoutPictures} has dropped them. */
    public boolean hasPictures() {
        return frame() != NO_PICTURE;
    }

    /** The pose, the craters and the decision, without the frame and the maps that fill memory. */
    public Look withoutPictures() {
        GroundImage nothing = GroundImage.centred(NO_PICTURE, 1);
        return new Look(
                new Snapshot(time(), NO_PICTURE, position(), snapshot.mount(), snapshot.estimate()),
                new Sighting(nothing, sighting.resolution(), sighting.craters(), sighting.threshold()),
                target,
                new Decision(
                        decision.action(),
                        decision.target(),
                        decision.reason(),
                        decision.outlook()
                                .map(outlook ->
                                        new Outlook(nothing, outlook.zone(), outlook.sites(), outlook.chosen()))),
                new Surface.Level(surface.under(target).getZ()));
    }
}
