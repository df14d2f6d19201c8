package org.alight.mission.scenario;

import java.util.List;
import org.alight.files.Setting;
import org.alight.files.Settings;

/**
 * How the lander learns the ground's shape.
 *
 * @param hasAltimeter false only where it is told that the ground is level
 * @param measuresHeights whether it builds heights from its frames, and judges slopes by them
 */
public record Sensing(boolean pointsAtTarget, boolean hasAltimeter, boolean measuresHeights) {

    static Sensing read(Settings settings, TerrainSource terrain) {
        Setting navigation = settings.get("navigation.mode");
        if (!navigation.choice(List.of("truth", "inertial", "visual")).equals("truth")) {
            throw navigation.error("is " + navigation.text() + ", which this version cannot fly; choose truth");
        }
        String slopes = settings.get("avoidance.slopes").choice(List.of("auto", "measured", "level"));
        boolean measures = slopes.equals("auto") ? terrain.hasRelief() : slopes.equals("measured");
        return new Sensing(
                settings.get("camera.pointing")
                        .choice(List.of("fixed", "target"))
                        .equals("target"),
                measures || terrain.hasRelief(),
                measures);
    }
}
