package org.alight.mission.world;

import java.util.Optional;
import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.hazard.Footprint;
import org.alight.vision.site.LandingZone;

/** Whether a lander had a fair chance: a fiftieth of the ground in reach is safe, with 3° and 5 m to spare. */
final class SafeGround {

    private static final double SPARE_SLOPE = Math.toRadians(3);
    private static final double SPARE_M = 5;
    private static final int SAMPLES = 2500;
    private static final int ENOUGH = SAMPLES / 50;

    /** Points at multiples of this angle, and at radii that grow as a root, cover a disc evenly. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private SafeGround() {}

    /** Empty where nothing is known to judge the ground by. */
    static Optional<Boolean> within(LandingZone zone, Terrain terrain, Footprint lander) {
        if (!terrain.truth().isKnown()) {
            return Optional.empty();
        }
        Truth near = terrain.truth().within(zone.radius() + lander.radius() + SPARE_M, zone.centre());
        Footprint strict = new Footprint(lander.radius(), 0, lander.maxSlope() - SPARE_SLOPE, lander.maxRoughness());
        int safe = 0;
        for (int i = 0; i < SAMPLES && safe < ENOUGH; i++) {
            // From the rim inwards, because a first target is often a crater's centre.
            double radius = zone.radius() * Math.sqrt(1 - (i + 0.5) / SAMPLES);
            GroundPoint site = new GroundPoint(
                    zone.centre().x() + radius * Math.cos(i * GOLDEN_ANGLE),
                    zone.centre().y() + radius * Math.sin(i * GOLDEN_ANGLE));
            safe += near.isClear(site, strict, SPARE_M)
                            && terrain.doubtAbout(site).isEmpty()
                    ? 1
                    : 0;
        }
        return Optional.of(safe >= ENOUGH);
    }
}
