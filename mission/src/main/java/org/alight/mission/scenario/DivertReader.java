package org.alight.mission.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alight.files.Setting;
import org.alight.files.Settings;
import org.alight.guidance.divert.Design;
import org.alight.guidance.divert.DivertGuidance;
import org.alight.guidance.divert.DivertSettings;
import org.alight.guidance.divert.ThrustEnvelope;
import org.alight.guidance.fitted.BackedUp;
import org.alight.guidance.fitted.Brief;
import org.alight.guidance.law.GuidanceLaw;
import org.alight.guidance.optimal.FieldOfView;
import org.alight.guidance.vehicle.Engine;
import org.alight.guidance.vehicle.Response;
import org.alight.guidance.vehicle.Vehicle;

/** Reads the divert law. */
final class DivertReader {
    private static final String KEY = "guidance.divert.";

    private DivertReader() {}

    static GuidanceLaw read(Scenario scenario, double bandwidth, double sinkRate) {
        Settings settings = scenario.settings();
        Engine engine = scenario.approach().vehicle().engine();
        Optional<DivertSettings.FromOrbit> fromOrbit =
                settings.find(KEY + "pitch_up_m").map(gate -> fromOrbit(scenario, gate));
        // An engine that cannot throttle down to a hover is pulsed, and so gives any mean thrust.
        boolean isPulsed = fromOrbit.isEmpty()
                && engine.minThrust()
                        >= 0.8
                                * scenario.start().mass()
                                * scenario.approach().gravity().surface();
        ThrustEnvelope limits = new ThrustEnvelope(
                isPulsed ? 0 : engine.minThrust() / enginesKept(settings),
                engine.maxThrust(),
                scenario.approach().vehicle().response().throttleRate(),
                scenario.approach().vehicle().response().steeringRate());
        DivertGuidance law = new DivertGuidance(
                scenario.approach(), new DivertSettings(limits, bandwidth, sinkRate, reaches(scenario), fromOrbit));
        return Tuning.isNoisy(scenario) && limits.hasRates() ? new BackedUp(law, backup(scenario)) : law;
    }

    private static Brief backup(Scenario scenario) {
        Vehicle vehicle = scenario.approach().vehicle();
        Engine engine = vehicle.engine();
        Response all = vehicle.response();
        double kept = all.enginesKept();
        return new FittedReader(scenario)
                .brief(
                        new Vehicle(
                                new Engine(
                                        engine.minThrust(),
                                        Math.max(engine.minThrust(), kept * engine.maxThrust()),
                                        engine.exhaustVelocity()),
                                vehicle.dryMass(),
                                new Response(
                                        kept * all.throttleRate(),
                                        all.steeringRate(),
                                        all.lag(),
                                        all.isRestartable(),
                                        1)),
                        new FieldOfView(List.of()));
    }

    static boolean brakesFromOrbit(Settings settings) {
        return settings.get("guidance.law").text().equalsIgnoreCase("divert")
                && settings.find(KEY + "pitch_up_m").isPresent();
    }

    /** The share of the engines that burns to the end, and so of the least thrust that the lander can come down to. */
    static double enginesKept(Settings settings) {
        return brakesFromOrbit(settings) ? settings.get(KEY + "engines_kept").between(0.1, 1) : 1;
    }

    /** Whether the lander has what the paper's braking and pitch-up need. */
    static boolean canBrakeFromOrbit(Scenario scenario) {
        Vehicle vehicle = scenario.approach().vehicle();
        return Double.isFinite(scenario.approach().gravity().radius())
                && vehicle.engine().throttles()
                && Double.isFinite(
                        vehicle.response().steeringRate() + vehicle.response().throttleRate());
    }

    private static DivertSettings.FromOrbit fromOrbit(Scenario scenario, Setting gate) {
        Settings settings = scenario.settings();
        if (!canBrakeFromOrbit(scenario)) {
            throw gate.error("asks for braking from orbit; give body.radius_m, both of the vehicle's rates, and a"
                    + " vehicle.thrust_min_n below the greatest thrust, or leave this key empty");
        }
        double[] place = gate.numbersBetween(2, 1, 1e5);
        double[] speed = settings.get(KEY + "pitch_up_mps").numbersBetween(2, -1000, 1000);
        return new DivertSettings.FromOrbit(
                new Design(
                        place[1],
                        place[0],
                        speed[1],
                        speed[0],
                        settings.get(KEY + "descent_s").between(1, 1000)),
                Math.toRadians(settings.get(KEY + "low_gate_pitch_deg").between(10, 90)),
                enginesKept(settings));
    }

    static List<DivertSettings.Reach> reaches(Scenario scenario) {
        Optional<Setting> setting = scenario.settings().find(KEY + "reach_m");
        if (setting.isEmpty()) {
            return List.of();
        }
        int count = setting.get().numbers().length;
        if (count % 2 != 0) {
            throw setting.get().error("has " + count + " values; give pairs of a height and a distance");
        }
        double[] pairs = setting.get().numbersBetween(count, 0, 1e6);
        return IntStream.range(0, count / 2)
                .mapToObj(i -> new DivertSettings.Reach(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }
}
