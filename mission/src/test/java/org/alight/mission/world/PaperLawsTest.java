package org.alight.mission.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.alight.calibration.ground.GroundProjection;
import org.alight.files.BadInputException;
import org.alight.files.Settings;
import org.alight.guidance.dynamics.Dynamics;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Demand;
import org.alight.guidance.law.GuidanceLaw;
import org.alight.guidance.pulse.PulseWidthModulator;
import org.alight.guidance.vehicle.Engine;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.record.Sample;
import org.alight.mission.record.Verdict;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.vision.site.Decision;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperLawsTest {
    private static final String BLIND = "detector.name=canny avoidance.policy=none camera.interval_s= camera.gates_m= "
            + "terrain.generated.centre_crater_m=0 terrain.generated.size_px=64 "
            + "limits.crater_px=1000 limits.slope_deg=60 limits.roughness_m=9 ";

    @ParameterizedTest
    @ValueSource(strings = {"hybrid", "divert"})
    void cameraRetargetsAPulsedLanderThroughAnEngineFault(String law) {
        Scenario scenario = scenario(
                "serenitatis",
                "terrain.generated.centre_crater_m=70 terrain.generated.size_px=640 "
                        + "errors.thrust_bias=-0.02 errors.fault_time_s=70 guidance.law=" + law);
        FlightRecord flight = fly(scenario);
        assertThat(flight.touchdown().distanceTo(flight.aim())).isGreaterThan(35);
        assertThat(flight.miss()).isLessThan(2);
        assertThat(flight.speed()).isLessThan(1);
        assertThat(flight.gantry()).isNotEmpty();
        assertThat(flight.trajectory())
                .allSatisfy(sample ->
                        assertThat(Math.round(sample.thrust().getNorm())).isIn(0L, 2450L, 2205L));
        assertThat(flight.trajectory())
                .filteredOn(sample -> sample.time() > 35 && sample.state().altitude() > 300)
                .allMatch(sample -> new GroundProjection(
                                scenario.camera().model(),
                                scenario.camera().mount(),
                                sample.state().position())
                        .sees(flight.target()));
    }

    @ParameterizedTest
    @CsvSource({"hybrid, 20, 300", "hybrid, 60, 60", "divert, 20, 300", "divert, 60, 60"})
    void divertTakesThePropellantThatWasQuoted(String name, double when, double metres) {
        Scenario scenario = scenario("serenitatis", "guidance.law=" + name);
        GuidanceLaw law = scenario.newLaw();
        Vector3D site = new Vector3D(metres, 0, 0);
        State before = follow(scenario, law, scenario.start(), 0, when, Vector3D.ZERO);
        assertThat(law.propellantTo(when, before, new Vector3D(30_000, 0, 0))).isEmpty();
        double quoted = law.propellantTo(when, before, site).orElseThrow();
        State end = follow(scenario, law, before, when, 1000, site);
        assertThat(end.position().distance(new Vector3D(metres, 0, 10))).isLessThan(0.5);
        assertThat(before.mass() - end.mass()).isCloseTo(quoted, withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hybrid", "divert"})
    void targetOutOfReachEndsInASoftLandingTowardsIt(String law) {
        FlightRecord flight = fly(scenario(
                "serenitatis", BLIND + "start.position_m=[0,-60000,3000] vehicle.dry_mass_kg=440 guidance.law=" + law));
        assertThat(flight.reachable()).isFalse();
        assertThat(flight.speed()).isLessThan(1);
        assertThat(flight.miss()).isLessThan(57_000);
    }

    @Test
    void argonautDivertsAtItsGateAndKeepsEveryLimit() {
        FlightRecord flight = fly(scenario("argonaut", "terrain.generated.size_px=640 seed=5"));
        assertThat(flight.looks())
                .extracting(look -> Math.round(look.position().getZ() / 10))
                .allMatch(List.of(49L, 50L, 15L)::contains)
                .hasSize(2);
        assertThat(flight.looksThat(Decision.Action.MOVE)).isNotEmpty();
        assertThat(flight.miss()).isLessThan(1);
        assertThat(flight.speed()).isCloseTo(2, within(0.1));
        List<Sample> path = flight.trajectory();
        boolean isCut = false;
        for (int i = 1; i < path.size() - 1; i++) {
            Vector3D before = path.get(i - 1).thrust();
            Vector3D thrust = path.get(i).thrust();
            double seconds = path.get(i).time() - path.get(i - 1).time();
            assertThat(Math.toDegrees(Vector3D.angle(before, thrust)) / seconds).isLessThan(5.01);
            if (!isCut && thrust.getNorm() < 0.7 * before.getNorm()) {
                isCut = true;
                assertThat(path.get(i).state().altitude()).isCloseTo(500, within(5.0));
                assertThat(path.get(i).state().velocity().getNorm()).isLessThan(30);
            } else {
                assertThat(Math.abs(thrust.getNorm() - before.getNorm()) / seconds)
                        .isLessThan(isCut ? 401 : 601);
            }
            assertThat(thrust.getNorm()).isBetween(isCut ? 5999.0 : 8999.0, isCut ? 12_001.0 : 18_001.0);
        }
        assertThat(isCut).isTrue();
    }

    @Test
    void argonautIsOfferedAFullDivertInEveryDirectionAndNoMore() {
        Scenario scenario = scenario("argonaut", "seed=1");
        GuidanceLaw law = scenario.newLaw();
        State state = follow(scenario, law, scenario.start(), 0, 560.8, Vector3D.ZERO);
        for (int degrees = 0; degrees < 360; degrees += 30) {
            Vector3D way = new Vector3D(Math.toRadians(degrees), 0);
            assertThat(law.propellantTo(560.8, state, way.scalarMultiply(100)))
                    .as("%d°", degrees)
                    .isPresent();
            assertThat(law.propellantTo(560.8, state, way.scalarMultiply(101))).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "errors.thrust_bias=-0.03, 1",
        "start.velocity_mps=[20 1605 480], 1",
        "errors.fault_time_s=500, 3000",
        "errors.fault_time_s=100, 60000"
    })
    void argonautLandsSoftlyOffItsNominalPath(String change, double miss) {
        FlightRecord flight = fly(scenario("argonaut", BLIND + change.replace(' ', ',')));
        assertThat(flight.speed()).isLessThan(2.3);
        assertThat(flight.miss()).isLessThan(miss);
    }

    @Test
    void apolloApproachLandsThroughItsDisturbances() {
        FlightRecord flight = fly(scenario("apollo-approach", BLIND));
        assertThat(flight.miss()).isLessThan(2);
        assertThat(flight.speed()).isLessThan(1);
        assertThat(flight.fuel()).isBetween(185.0, 225.0);
    }

    @Test
    void peregrineLandsUprightAsInItsOwnPlane() {
        FlightRecord flight = fly(scenario("peregrine", BLIND));
        assertThat(flight.verdict().outcome()).isEqualTo(Verdict.Outcome.LANDED);
        assertThat(flight.speed()).isLessThan(1);
        assertThat(flight.end().time()).isCloseTo(375.4, within(3.0));
        assertThat(flight.end().state().mass()).isCloseTo(700.2, within(5.0));
        assertThat(Math.toDegrees(flight.end().attitude().orElseThrow().tilt())).isCloseTo(0, within(0.5));
    }

    @Test
    void peregrineWithFeebleJetsCrashes() {
        assertThat(fly(scenario("peregrine", BLIND + "rigid.jets.thrust_n=1"))
                        .verdict()
                        .reason())
                .contains("tilt");
    }

    @ParameterizedTest
    @CsvSource({
        "argonaut, guidance.law=pso guidance.tuning=paper, brake from orbit",
        "argonaut, vehicle.steering_rate_deg_s= guidance.tuning=paper, asks for braking from orbit",
        "argonaut, guidance.divert.reach_m=500, pairs",
        "serenitatis, guidance.law=flat, body.radius_m",
        "apollo-approach, guidance.hybrid.rate_hz=1, too fast for its rate",
        "apollo-approach, guidance.hybrid.reference_velocity_mps=, give it a value"
    })
    void settingsThatCannotFlyAreRefused(String name, String change, String cure) {
        assertThatThrownBy(() -> scenario(name, change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cure);
    }

    /** Flies a law's demands exactly, until a time or until it hands over. */
    private static State follow(
            Scenario scenario, GuidanceLaw law, State start, double from, double until, Vector3D target) {
        Engine engine = scenario.approach().vehicle().engine();
        Dynamics dynamics = new Dynamics(scenario.approach().gravity(), engine.exhaustVelocity());
        PulseWidthModulator modulator =
                new PulseWidthModulator(new Engine(0, engine.maxThrust(), engine.exhaustVelocity()));
        State state = start;
        double time = from;
        while (time < until - 1e-6) {
            Optional<Demand> demand = law.steer(time, state, target);
            if (demand.isEmpty()) {
                break;
            }
            state = dynamics.after(
                    state, modulator.modulate(demand.get(), state.mass()).get(0));
            time += demand.get().duration();
        }
        return state;
    }

    private static Scenario scenario(String name, String changes) {
        Settings settings = Scenarios.load(name);
        for (String change : changes.strip().split(" ", -1)) {
            int equals = change.indexOf('=');
            settings = settings.with("test", change.substring(0, equals), change.substring(equals + 1));
        }
        return Scenario.of(settings);
    }

    private static FlightRecord fly(Scenario scenario) {
        return Flight.fly(scenario, Terrain.of(scenario), Equipment.of(scenario));
    }
}
