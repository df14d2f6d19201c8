package org.alight.mission.scenario;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.alight.files.Setting;
import org.alight.files.Settings;
import org.alight.guidance.fitted.Brief;
import org.alight.guidance.fitted.Choices;
import org.alight.guidance.fitted.FittedGuidance;
import org.alight.guidance.fitted.Law;
import org.alight.guidance.hybrid.HybridController;
import org.alight.guidance.hybrid.Regulator;
import org.alight.guidance.hybrid.SlidingGuidance;
import org.alight.guidance.law.GuidanceLaw;
import org.alight.guidance.optimal.FieldOfView;
import org.alight.guidance.vehicle.Vehicle;

/** Reads a law that is fitted to its lander. Of the scenario's tuning it takes only what the user chose. */
record FittedReader(Scenario scenario) {
    private static final String KEY = "guidance.";

    /** The keys that tune a law. */
    static List<String> keys(Law law) {
        String names = switch (law) {
            case PSO -> "gate_m flight_time_s pulse_period_s tracking_rad_s";
            case OPTIMAL -> "gate_m pulse_period_s";
            case HYBRID ->
                "gate_m sink_mps flight_time_s hybrid.rate_hz hybrid.weights hybrid.reference_thrust"
                        + " hybrid.leg_s hybrid.sliding_mps hybrid.release hybrid.capture";
            case DIVERT -> "gate_m sink_mps flight_time_s pulse_period_s tracking_rad_s";
        };
        return Stream.of(names.split(" ")).map(name -> KEY + name).toList();
    }

    static Law law(Scenario scenario) {
        return scenario.settings().get("guidance.law").choice(Law.class);
    }

    GuidanceLaw read(FieldOfView view) {
        return new FittedGuidance(brief(scenario.approach().vehicle(), view));
    }

    Brief brief(Vehicle vehicle, FieldOfView view) {
        return new Brief(
                law(scenario),
                vehicle,
                scenario.approach().gravity(),
                choices(),
                view,
                Tuning.heightError(scenario, true),
                scenario.limits().touchdownSpeed(),
                scenario.seed());
    }

    static double reserve(Settings settings) {
        return settings.get(KEY + "thrust_reserve").between(0, 0.5);
    }

    private Choices choices() {
        Optional<Regulator> regulator = chosen("hybrid.weights").map(HybridReader::regulator);
        Optional<Double> period = chosen("hybrid.rate_hz")
                .map(rate -> 1 / HybridReader.rate(rate))
                .or(() -> chosen("pulse_period_s").map(Setting::number));
        return new Choices(
                number(chosen("flight_time_s").map(Setting::number)),
                number(chosen("gate_m").map(Setting::number)),
                number(chosen("sink_mps").map(GuidanceLaws::sinkRate)),
                number(period),
                number(regulator
                        .map(gains -> gains.velocityGain() / 2)
                        .or(() -> chosen("tracking_rad_s").map(GuidanceLaws::bandwidth))),
                chosen("hybrid.reference_thrust").map(HybridReader::shares),
                controller(regulator),
                law(scenario) == Law.DIVERT ? DivertReader.reaches(scenario) : List.of(),
                reserve(scenario.settings()));
    }

    private UnaryOperator<HybridController> controller(Optional<Regulator> regulator) {
        Optional<SlidingGuidance> sliding = chosen("hybrid.sliding_mps").map(HybridReader::sliding);
        Optional<Double> leg = chosen("hybrid.leg_s").map(HybridReader::legTime);
        Optional<HybridController.Band> capture = chosen("hybrid.capture").map(HybridReader::band);
        Optional<HybridController.Band> release = chosen("hybrid.release").map(HybridReader::band);
        if (capture.isPresent() && release.isPresent()) {
            HybridReader.requireOrder(scenario.settings(), capture.get(), release.get());
        }
        return usual -> new HybridController(
                sliding.orElse(usual.global()),
                regulator.orElse(usual.local()),
                usual.period(),
                leg.orElse(usual.legTime()),
                capture.or(() -> release.map(band -> scaled(band, 1 / 1.5))).orElse(usual.capture()),
                release.or(() -> capture.map(band -> scaled(band, 1.5))).orElse(usual.release()));
    }

    private Optional<Setting> chosen(String name) {
        return keys(law(scenario)).contains(KEY + name) && Scenarios.isChanged(scenario.settings(), KEY + name)
                ? scenario.settings().find(KEY + name)
                : Optional.empty();
    }

    private static HybridController.Band scaled(HybridController.Band band, double factor) {
        return new HybridController.Band(factor * band.position(), factor * band.velocity());
    }

    private static OptionalDouble number(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
