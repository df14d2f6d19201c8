package org.alight.mission.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alight.files.Numbers;
import org.alight.files.Setting;
import org.alight.files.Settings;
import org.alight.guidance.law.Fit;
import org.alight.guidance.law.GuidanceLaw;
import org.alight.guidance.pilot.Rehearsal;
import org.alight.mission.onboard.FixFilter;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Decides before the flight whether a law flies as its paper tuned it or is fitted to the user's own lander, and
 * rehearses whatever values the user chose.
 *
 * @param scenario with that decision in {@code guidance.tuning}, and without the values that cannot be flown
 * @param warnings one for each of those
 */
public record Tuning(Scenario scenario, List<String> warnings) {
    static final String KEY = "guidance.tuning";
    private static final String AUTO = "auto";
    private static final String PAPER = "paper";
    private static final String FITTED = "fitted";

    /** A rehearsal that ends within this many metres has reached its target. */
    private static final double ON_TARGET = 2;

    /** The share of a fix's error that the filter leaves, at most. */
    private static final double FILTERED = 0.35;

    /** Metres by which the ground under an altimeter may be misjudged. */
    private static final double RELIEF_ERROR = 0.3;

    private static final List<String> LANDER_KEYS = List.of(
            "start.position_m",
            "start.velocity_mps",
            "body.gravity_mps2",
            "body.radius_m",
            "vehicle.mass_kg",
            "vehicle.dry_mass_kg",
            "vehicle.thrust_max_n",
            "vehicle.thrust_min_n",
            "vehicle.throttle_rate_n_s",
            "vehicle.steering_rate_deg_s",
            "vehicle.lag_s",
            "vehicle.restartable",
            "vehicle.isp_s");

    /** Keys that only a paper's form of a law has. */
    private static final String PITCH_UP = "guidance.divert.pitch_up_m";

    private static final String REFERENCE = "guidance.hybrid.reference_position_m";

    private static final List<String> BRAKING_KEYS = Stream.of(
                    "pitch_up_m", "pitch_up_mps", "low_gate_pitch_deg", "engines_kept", "descent_s")
            .map(name -> "guidance.divert." + name)
            .toList();

    public static Tuning of(Scenario scenario) {
        if (!form(scenario).equals(AUTO)) {
            return new Tuning(scenario, List.of());
        }
        if (scenario.lawName().equals(RigidSetup.LAW)) {
            return new Tuning(pinned(scenario, PAPER), List.of());
        }
        Settings settings = scenario.settings();
        List<String> chosen = changed(settings, FittedReader.keys(FittedReader.law(scenario)));
        List<String> paperOnly = changed(settings, paperOnlyKeys(scenario));
        if (mayFlyAsPaper(scenario)) {
            Scenario paper = pinned(scenario, PAPER);
            boolean isAsPrinted = !hasOwnLander(settings) && chosen.isEmpty() && paperOnly.isEmpty();
            if (isAsPrinted || landsOnTarget(paper)) {
                return new Tuning(paper, List.of());
            }
        }
        Tuning fitted = fitted(pinned(scenario, FITTED), chosen);
        Stream<String> dropped = paperOnly.stream()
                .flatMap(key -> settings.find(key).stream())
                .map(setting -> refusal(setting) + "the path that is worked out for it can, and is flown instead.");
        return new Tuning(
                fitted.scenario,
                Stream.concat(dropped, fitted.warnings.stream()).toList());
    }

    public boolean isFitted() {
        return isFitted(scenario);
    }

    /** Seconds from the start to the gate. */
    double flightTime() {
        if (!isFitted() || scenario.lawName().equals(RigidSetup.LAW)) {
            return scenario.approach().flightTime();
        }
        GuidanceLaw law = GuidanceLaws.make(scenario);
        law.steer(0, scenario.start(), scenario.aim().atHeight(0));
        return law.fit().map(Fit::flightTime).orElse(scenario.approach().flightTime());
    }

    /** Whether the fixes are worse than the papers' laws were made for. */
    boolean isNoisy() {
        return scenario.errors().position() > FixFilter.GOOD_POSITION
                || scenario.errors().velocity() > FixFilter.GOOD_VELOCITY;
    }

    /** A paper's own case steers on each raw fix, as the paper does. */
    boolean filters() {
        return isFitted() || isNoisy();
    }

    /** The standard deviation of the height that guidance is given, in metres. */
    static double heightError(Scenario scenario, boolean isFiltered) {
        double fixes = (isFiltered ? FILTERED : 1) * scenario.errors().position();
        return scenario.sensing().hasAltimeter() ? Math.hypot(fixes, RELIEF_ERROR) : fixes;
    }

    static boolean isFitted(Scenario scenario) {
        return form(scenario).equals(FITTED);
    }

    /** Whether the paper's form of the law is to be flown, or at least rehearsed. */
    static boolean mayFlyAsPaper(Scenario scenario) {
        Settings settings = scenario.settings();
        if (!form(scenario).equals(AUTO)) {
            return !isFitted(scenario);
        }
        if (DivertReader.brakesFromOrbit(settings)) {
            return Scenarios.isChanged(settings, PITCH_UP) || DivertReader.canBrakeFromOrbit(scenario);
        }
        boolean hasOwnReference = scenario.lawName().equals("hybrid")
                && settings.find(REFERENCE).isPresent()
                && !changed(settings, paperOnlyKeys(scenario)).isEmpty();
        return scenario.start().altitude() > 0 && (hasOwnReference || !hasOwnLander(settings));
    }

    /** Keeps as many of the chosen values as can be flown together, taking them in turn. */
    private static Tuning fitted(Scenario wanted, List<String> chosen) {
        if (chosen.isEmpty()) {
            return new Tuning(wanted, List.of());
        }
        Trial asChosen = Trial.of(wanted);
        if (asChosen.keepsItsValues() && asChosen.isSoft && asChosen.miss <= ON_TARGET) {
            return new Tuning(wanted, List.of());
        }
        List<String> dropped = new ArrayList<>(chosen);
        Trial workedOut = Trial.of(without(wanted, dropped));
        Trial kept = workedOut;
        for (String key : chosen) {
            Trial next = Trial.of(without(
                    wanted, dropped.stream().filter(other -> !other.equals(key)).toList()));
            if (!workedOut.isSoft || (next.keepsItsValues() && next.isAsGoodAs(workedOut))) {
                dropped.remove(key);
                kept = next;
            }
        }
        Optional<Fit> fit = kept.fit;
        return new Tuning(
                kept.scenario,
                dropped.stream()
                        .flatMap(key -> wanted.settings().find(key).stream())
                        .map(setting -> refusal(setting)
                                + fit.flatMap(values -> flown(setting.key(), values))
                                        .orElse("the value that is worked out")
                                + " can, and is flown instead.")
                        .toList());
    }

    /** How a fitted law's rehearsal went. */
    private record Trial(Scenario scenario, Optional<Fit> fit, boolean isSoft, double miss) {
        static Trial of(Scenario scenario) {
            GuidanceLaw law = GuidanceLaws.make(scenario);
            Vector3D target = scenario.aim().atHeight(0);
            Rehearsal flight = Rehearsal.fly(law, scenario.approach(), scenario.start(), target, false);
            return new Trial(
                    scenario,
                    law.fit(),
                    flight.landsSofterThan(scenario.limits().touchdownSpeed()),
                    flight.miss(target));
        }

        boolean isAsGoodAs(Trial other) {
            return isSoft && miss <= 1.05 * other.miss + ON_TARGET;
        }

        /** The law itself gives up a value that leaves it no path. */
        boolean keepsItsValues() {
            return fit.filter(values -> FittedReader.keys(FittedReader.law(scenario)).stream()
                            .filter(key -> Scenarios.isChanged(scenario.settings(), key))
                            .flatMap(key -> scenario.settings().find(key).stream())
                            .allMatch(setting -> switch (setting.key()) {
                                case "guidance.flight_time_s" -> isClose(values.flightTime(), setting.number());
                                case "guidance.gate_m" -> isClose(values.gateHeight(), setting.number());
                                case "guidance.hybrid.reference_thrust" ->
                                    isClose(values.mostThrust(), setting.numbers()[1]);
                                default -> true;
                            }))
                    .isPresent();
        }

        private static boolean isClose(double flown, double chosen) {
            return Math.abs(flown / chosen - 1) < 1e-3;
        }
    }

    private static boolean landsOnTarget(Scenario paper) {
        Vector3D target = paper.aim().atHeight(0);
        Rehearsal flight = Rehearsal.fly(GuidanceLaws.make(paper), paper.approach(), paper.start(), target, true);
        return flight.landsSofterThan(paper.limits().touchdownSpeed()) && flight.miss(target) <= ON_TARGET;
    }

    private static String refusal(Setting setting) {
        String value =
                setting.items().size() == 1 ? setting.text() : setting.items().toString();
        return setting.place() + ": " + setting.key() + " is " + value + ", which this lander cannot fly; ";
    }

    private static Optional<String> flown(String key, Fit fit) {
        return Optional.ofNullable(
                switch (key.substring(key.lastIndexOf('.') + 1)) {
                    case "flight_time_s" -> Numbers.plain(fit.flightTime(), 1);
                    case "gate_m" -> Numbers.plain(fit.gateHeight(), 1);
                    case "pulse_period_s" -> Numbers.plain(fit.period(), 2);
                    case "rate_hz" -> Numbers.plain(1 / fit.period(), 1);
                    case "tracking_rad_s" -> Numbers.plain(fit.bandwidth(), 2);
                    case "weights" -> "[" + Numbers.plain(100 * Math.pow(fit.bandwidth(), 4), 2) + ", 100]";
                    case "leg_s" -> Numbers.plain(fit.legTime(), 1);
                    case "sink_mps" -> "an empty one";
                    case "reference_thrust" ->
                        "[" + Numbers.plain(fit.leastThrust(), 2) + ", " + Numbers.plain(fit.mostThrust(), 2) + "]";
                    default -> null;
                });
    }

    private static List<String> paperOnlyKeys(Scenario scenario) {
        Settings settings = scenario.settings();
        if (scenario.lawName().equals("hybrid") && settings.find(REFERENCE).isPresent()) {
            return List.of(REFERENCE, "guidance.hybrid.reference_velocity_mps");
        }
        return DivertReader.brakesFromOrbit(settings) ? BRAKING_KEYS : List.of();
    }

    private static boolean hasOwnLander(Settings settings) {
        return !changed(settings, LANDER_KEYS).isEmpty();
    }

    private static List<String> changed(Settings settings, List<String> keys) {
        return keys.stream().filter(key -> Scenarios.isChanged(settings, key)).toList();
    }

    private static String form(Scenario scenario) {
        return scenario.settings().get(KEY).choice(List.of(AUTO, PAPER, FITTED));
    }

    private static Scenario pinned(Scenario scenario, String form) {
        return with(
                scenario, scenario.settings().with(scenario.settings().get(KEY).place(), KEY, form));
    }

    private static Scenario without(Scenario scenario, List<String> keys) {
        Settings settings = scenario.settings();
        for (String key : keys) {
            settings = Scenarios.inheriting(settings, key);
        }
        return with(scenario, settings);
    }

    private static Scenario with(Scenario scenario, Settings settings) {
        return new Scenario(
                scenario.seed(),
                scenario.aim(),
                scenario.start(),
                ApproachSettings.read(settings),
                scenario.errors(),
                scenario.terrain(),
                scenario.camera(),
                scenario.gantry(),
                scenario.limits(),
                settings);
    }
}
