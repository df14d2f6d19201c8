package org.alight.mission.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.alight.files.Settings;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.record.Sample;
import org.alight.mission.record.Verdict;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.rig.fault.RigFault;
import org.alight.rig.gantry.GantryCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlightTest {

    /** The paper's case, flown blind over a small terrain, with more keys changed as key=value. */
    private static FlightRecord fly(String... changes) {
        Settings settings = Scenarios.load("serenitatis")
                .with("test", "terrain.generated.size_px", "64")
                .with("test", "camera.interval_s", "");
        for (String change : changes) {
            settings = settings.with("test", change.split("=")[0], change.split("=")[1]);
        }
        Scenario scenario = Scenario.of(settings);
        return Flight.fly(scenario, Terrain.of(scenario), Equipment.of(scenario));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "seed=1",
                "seed=2",
                "errors.thrust_bias=-0.04",
                "errors.thrust_bias=0.04",
                "errors.fault_time_s=40",
                "errors.fault_time_s=97",
                "guidance.pulse_period_s=1"
            })
    void landsSoftlyOnItsTarget(String change) {
        FlightRecord flight = fly(change);
        assertThat(flight.miss()).isLessThan(1);
        assertThat(flight.speed()).isLessThan(0.5);
        assertThat(flight.fuel()).isBetween(32.8, 36.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vehicle.thrust_min_n=500", "body.radius_m=1737400"})
    void anotherLanderIsNotHeldToThePapersFlightTime(String change) {
        FlightRecord flight = fly(change);

        assertThat(flight.miss()).isLessThan(1);
        assertThat(flight.speed()).isLessThan(0.5);
        assertThat(flight.piloting().fit().orElseThrow().flightTime()).isBetween(70.0, 99.0);
        // 24.8 kg is the optimum.
        assertThat(flight.fuel()).isBetween(24.8, 34.0);
    }

    @Test
    void touchdownOffTheImageIsWarnedOfUnlessThereIsNoImage() {
        Scenario scenario = Scenario.of(Scenarios.load("serenitatis").with("test", "camera.interval_s", ""));
        Terrain unseen = Terrain.unseen(scenario.aim());
        assertThat(Flight.fly(scenario, unseen, Equipment.of(scenario)).warnings())
                .isEmpty();
        assertThat(Flight.fly(scenario, Terrain.withoutTruth(unseen.image()), Equipment.of(scenario))
                        .warnings())
                .singleElement()
                .asString()
                .contains("unknown ground");
    }

    @Test
    void engineThatCannotThrottleIsOffOrFullOn() {
        assertThat(fly().trajectory().stream()
                        .map(sample -> Math.round(sample.thrust().getNorm()))
                        .distinct())
                .containsExactlyInAnyOrder(0L, 2500L);
    }

    @Test
    void fuelBurntIsTheImpulseOverTheExhaustVelocity() {
        FlightRecord flight = fly();
        List<Sample> path = flight.trajectory();
        double impulse = IntStream.range(1, path.size())
                .mapToDouble(i -> path.get(i - 1).thrust().getNorm()
                        * (path.get(i).time() - path.get(i - 1).time()))
                .sum();
        assertThat(flight.fuel()).isCloseTo(impulse / 2648.7, within(1e-6));
    }

    @Test
    void targetOutOfReachGetsTheNearestSoftLandingAndSaysSo() {
        FlightRecord flight = fly("start.position_m=[0, -30000, 3000]", "vehicle.dry_mass_kg=450");
        assertThat(flight.reachable()).isFalse();
        assertThat(flight.warnings()).anyMatch(warning -> warning.contains("out of reach"));
        assertThat(flight.speed()).isLessThan(0.5);
        // Merely braking would end 2.5 km on.
        assertThat(flight.touchdown().y()).isBetween(-30000.0 + 7000, 0.0);
    }

    @Test
    void flightTimeThatIsTooShortIsLengthened() {
        assertThat(fly("guidance.flight_time_s=20").speed()).isLessThan(0.5);
    }

    @Test
    void emptyTanksEndInACrash() {
        FlightRecord flight = fly("vehicle.dry_mass_kg=490");
        assertThat(flight.verdict().outcome()).isEqualTo(Verdict.Outcome.CRASHED);
        assertThat(flight.fuel()).isCloseTo(10, within(1e-6));
    }

    @Test
    void gantryKeepsItsSpeedLimitsBySlowingTime() {
        List<GantryCommand> commands = fly().gantry();
        assertThat(commands)
                .allSatisfy(command ->
                        assertThat(Math.abs(command.velocity().getZ())).isLessThan(25.5 + 1e-6));
        assertThat(commands).anyMatch(command -> command.pace() < 0.99);
        assertThat(commands.get(100).rigTime()).isCloseTo(9, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void faultOfTheRigOrTheProgramAbortsTheFlightAndKeepsItsRecord(boolean ofTheRig) {
        Scenario scenario = Scenario.of(Scenarios.load("serenitatis").with("test", "terrain.generated.size_px", "64"));
        Terrain terrain = Terrain.of(scenario);
        Equipment equipment = Equipment.of(scenario);
        FlightListener unplug = new FlightListener() {
            @Override
            public void moved(Sample sample) {
                if (sample.time() > 15) {
                    throw ofTheRig
                            ? new RigFault("the cable was pulled")
                            : new IllegalStateException("the cable was pulled");
                }
            }
        };
        FlightRecord flight =
                Flight.fly(scenario, terrain, equipment, equipment.simulatedRig(scenario, terrain), unplug);
        assertThat(flight.verdict().outcome()).isEqualTo(Verdict.Outcome.ABORTED);
        assertThat(flight.verdict().reason()).startsWith("Stopped").endsWith("the cable was pulled");
        assertThat(flight.looks()).hasSize(2);
        assertThat(flight.end().time()).isBetween(15.0, 15.3);
    }
}
