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
                        heights);
            default -> AvoidancePolicy.none();
        };
    }

    static Optional<Double> maxDivert(Settings settings) {
        return settings.find("avoidance.max_divert_m").map(limit -> limit.between(0, 1e5));
    }

    private static double margin(Settings settings) {
        return settings.get("avoidance.margin_m").between(0.1, 1e4);
    }
}
