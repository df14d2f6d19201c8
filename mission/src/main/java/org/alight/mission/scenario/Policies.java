package org.alight.mission.scenario;

import java.util.List;
import java.util.Optional;
import org.alight.files.Settings;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.site.AvoidancePolicy;
import org.alight.vision.site.LandingZone;
import org.alight.vision.site.LateralAvoidance;
import org.alight.vision.site.SafestSite;

/** The avoidance policies, by the names that users give. */
final class Policies {
    static final List<String> NAMES = List.of("none", "lateral", "safest");

    static final double SAFEST_DIVERT_M = 150;
    /** Burning 1% of the lander's mass is taken to be as bad as a 1% risk. */
    private static final double RISK_PER_SHARE_OF_MASS = 1;

    /** The range to the target, in heights of a survey pass, from which a site is chosen. */
    private static final double CHOICE_IN_PASS_HEIGHTS = 1.3;

    private Policies() {}

    static void check(Settings settings) {
        settings.get("avoidance.policy").choice(NAMES);
        margin(settings);
        maxDivert(settings);
    }

    static AvoidancePolicy make(Scenario scenario, Optional<GroundImage> heights) {
        Optional<Double> maxDivert = maxDivert(scenario.settings());
        return switch (scenario.policyName()) {
            case "lateral" ->
                new LateralAvoidance(
                        new LandingZone(scenario.aim(), maxDivert.orElse(Double.POSITIVE_INFINITY)),
                        scenario.limits().landerRadius(),
                        margin(scenario.settings()));
            case "safest" ->
                new SafestSite(
                        scenario.zone(),
                        scenario.limits().footprint(),
                        RISK_PER_SHARE_OF_MASS / scenario.start().mass(),
                        heights,
                        scenario.clueWeights(),
                        resolutionOfPass(scenario));
            default -> AvoidancePolicy.none();
        };
    }

    static Optional<Double> maxDivert(Settings settings) {
        return settings.find("avoidance.max_divert_m").map(limit -> limit.between(0, 1e5));
    }

    /** A survey pass is flown wherever the target is, so a choice before it would only turn the camera from the zone's middle. */
    private static double resolutionOfPass(Scenario scenario) {
        return scenario.settings()
                .find("guidance.pass_height_m")
                .map(height -> CHOICE_IN_PASS_HEIGHTS
                        * height.number()
                        / scenario.camera().model().fx())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double margin(Settings settings) {
        return settings.get("avoidance.margin_m").between(0.1, 1e4);
    }
}
