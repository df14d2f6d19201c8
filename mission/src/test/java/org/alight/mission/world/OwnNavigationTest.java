package org.alight.mission.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alight.files.Settings;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.State;
import org.alight.mission.onboard.FlightComputer;
import org.alight.mission.onboard.Look;
import org.alight.mission.onboard.Measurement;
import org.alight.mission.record.Album;
import org.alight.mission.record.Arrival;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.record.Moment;
import org.alight.mission.scenario.Avionics;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.navigation.filter.Fault;
import org.alight.navigation.filter.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OwnNavigationTest {

    /** Small enough to fly in a moment. */
    private static final Settings SMALL = Scenarios.load("autonomous")
            .with("test", "terrain.generated.size_px", "400")
            .with("test", "terrain.gsd_m", "2")
            .with("test", "camera.width_px", "160")
            .with("test", "camera.height_px", "160")
            .with("test", "start.position_m", "[0, -700, 900]")
            .with("test", "start.velocity_mps", "[0, 25, -10]")
            .with("test", "avoidance.policy", "none");

    private static final Terrain TERRAIN = Terrain.of(Scenario.of(SMALL));

    @Test
    void computerFedARecordWithNoWorldGivesTheSameCommands() {
        Scenario scenario = Scenario.of(SMALL.with("test", "avoidance.policy", "safest")
                .with("test", "errors.thrust_bias", "0.02")
                .with("test", "faults.inject", "late-altimeter"));
        Equipment equipment = Equipment.of(scenario);
        Map<Double, Measurement> frames = new HashMap<>();
        List<Object> flown = new ArrayList<>();
        FlightLog log = new FlightLog(
                FlightListener.NONE.alsoSending(look -> {}, frame -> frames.put(frame.time(), frame)), new Album(0));
        Descent<?> descent = tapped(Descent.of(scenario, TERRAIN, equipment, true), flown);
        descent.sense(log);
        descent.fly(new Stage(equipment.simulatedRig(scenario, TERRAIN), scenario, log), log);
        Deque<Arrival> record =
                new ArrayDeque<>(log.navigation(List.of(), List.of()).measurements());

        // Nothing that is true of that flight is in this scenario: not its seed, ground, start, errors or faults.
        Measurement.Start start = (Measurement.Start) record.getFirst().measurement();
        Scenario told = Scenario.of(
                        SMALL.with("test", "avoidance.policy", "safest").with("test", "seed", "99"))
                .startingAt(new State(start.motion().position(), start.motion().velocity(), start.mass()));
        FlightComputer<Burn> computer = new Avionics(
                        told, equipment.rectifier(), equipment.detector(), Optional.empty(), Optional.empty())
                .forPoint(true);
        List<Object> again = new ArrayList<>();
        for (double time = 0; again.size() < flown.size(); ) {
            while (record.getFirst().time() <= time + 1e-9) {
                Measurement measurement = record.removeFirst().measurement();
                computer.sense(
                        measurement instanceof Measurement.Exposure ? frames.get(measurement.time()) : measurement);
            }
            computer.triggersFrame();
            List<Burn> burns = computer.command();
            again.addAll(burns);
            time += burns.stream().mapToDouble(Burn::duration).sum();
        }

        assertThat(log.looks()).anyMatch(Look::retargets);
        assertThat(again).hasSizeGreaterThan(200).isEqualTo(flown);
    }

    @Test
    void landerWithNoMapComesDownOnTheGroundThatItChose() {
        Scenario scenario = Scenario.of(
                SMALL.with("test", "avoidance.policy", "safest").with("test", "navigation.start_error_mps", "1.5"));

        FlightRecord flight = Flight.flyForOutcome(scenario, TERRAIN, Equipment.of(scenario));

        assertThat(flight.siteMiss())
                .isEqualTo(Flight.fly(scenario, TERRAIN, Equipment.of(scenario)).siteMiss());
        assertThat(flight.miss()).isGreaterThan(10);
        assertThat(flight.siteMiss()).isLessThan(2.5);
        assertThat(flight.hindsight().navigationError()).isCloseTo(flight.miss(), within(0.5 * flight.miss()));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"LOST_TRACKS", "WRONG_MAP"})
    void faultIsNoticedAndSurvived(Fault fault) {
        FlightRecord flight =
                fly(SMALL.with("test", "faults.inject", fault.label()).with("test", "faults.from_s", "15"));

        assertThat(flight.speed()).isLessThan(1.2);
        assertThat(flight.navigation().orElseThrow().noticed())
                .extracting(Notice::fault)
                .containsExactly(fault);
        assertThat(flight.warnings()).anyMatch(warning -> warning.contains(fault.label()));
    }

    @Test
    void reserveOfThrustCoversAnEngineThatWeakensInTheLastBraking() {
        FlightRecord sound =
                fly(SMALL.with("test", "navigation.mode", "inertial").with("test", "navigation.start_error_mps", "0"));

        FlightRecord flight =
                fly(SMALL.with("test", "errors.fault_time_s", sound.end().time() - 13));

        assertThat(flight.speed()).isLessThan(1);
        assertThat(flight.reachable()).isTrue();
    }

    @Test
    void mapOfOtherGroundGivesNoFix() {
        FlightRecord flight =
                fly(SMALL.with("test", "faults.inject", "wrong-map").with("test", "navigation.camera.interval_s", "4"));

        assertThat(flight.navigation().orElseThrow().fixes()).isZero();
        assertThat(flight.navigation().orElseThrow().noticed())
                .extracting(Notice::fault)
                .containsExactly(Fault.WRONG_MAP);
    }

    @Test
    void mapLeadsToTheTrueTargetAndReachesAnotherMachine() throws IOException {
        Scenario scenario = Scenario.of(
                SMALL.with("test", "navigation.map", "generated").with("test", "navigation.start_error_m", "100"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TerrainCodec.write(Terrain.of(scenario), new DataOutputStream(bytes));
        Terrain sent = TerrainCodec.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));

        FlightRecord flight = Flight.flyForOutcome(scenario, sent, Equipment.of(scenario));

        assertThat(flight.navigation()
                        .orElseThrow()
                        .moments()
                        .get(0)
                        .positionError()
                        .getNorm())
                .isGreaterThan(30);
        assertThat(flight.miss()).isLessThan(4);
    }

    @Test
    void inertialFilterKnowsItsOwnErrors() {
        Settings inertial = Scenarios.load("serenitatis")
                .with("test", "navigation.mode", "inertial")
                .with("test", "avoidance.policy", "none");
        Equipment equipment = Equipment.of(Scenario.of(inertial));
        List<List<Double>> runs = IntStream.range(0, 25)
                .mapToObj(seed -> Scenario.of(inertial.with("test", "seed", seed)))
                .map(scenario -> Flight.flyForOutcome(scenario, TERRAIN, equipment)
                        .navigation()
                        .orElseThrow()
                        .normalisedErrors())
                .toList();

        for (int axis = 0; axis < Moment.AXES.size(); axis++) {
            int i = axis;
            assertThat(runs.stream().mapToDouble(run -> run.get(i)).average().orElseThrow())
                    .as(Moment.AXES.get(i))
                    .isBetween(0.4, 2.2);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "faults.inject | no-altimeter | add --navigation visual",
                "faults.inject | no-altimetre | no-altimeter",
                "campaign.sensor_fault_probability | 0.5 | add --navigation visual",
                "navigation.map_gsd_m | 2 | name the map"
            })
    void settingThatWouldDoNothingIsRefused(String key, String value, String cure) {
        assertThatThrownBy(() -> Scenario.of(Scenarios.load("demo").with("test", key, value)))
                .hasMessageContaining(cure);
    }

    private static FlightRecord fly(Settings settings) {
        Scenario scenario = Scenario.of(settings);
        return Flight.flyForOutcome(scenario, TERRAIN, Equipment.of(scenario));
    }

    /** The same descent, with every command to the lander added to a list. */
    @SuppressWarnings("unchecked")
    private static <C> Descent<C> tapped(Descent<C> descent, List<Object> commands) {
        InvocationHandler tap = (proxy, method, arguments) -> {
            if (method.getName().equals("fly")) {
                commands.add(arguments[0]);
            }
            return method.invoke(descent.lander(), arguments);
        };
        Plant<C> lander =
                (Plant<C>) Proxy.newProxyInstance(Plant.class.getClassLoader(), new Class<?>[] {Plant.class}, tap);
        return new Descent<>(lander, descent.sensors(), descent.computer());
    }
}
