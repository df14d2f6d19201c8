package org.alight.mission.landers;

import static org.alight.mission.landers.Flights.fly;
import static org.alight.mission.landers.Flights.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.alight.files.BadInputException;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.record.Sample;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealEngineTest {
    @ParameterizedTest
    @CsvSource({"pso, 0", "optimal, 0", "hybrid, 0.4", "divert, 0.4"})
    void everyLawLandsWithinTheRates(String law, double lag) {
        FlightRecord flight =
                fly("rate-limits start.position_m=[300,0,1000] vehicle.lag_s=" + lag + " guidance.law=" + law);

        assertThat(flight.miss()).isLessThan(0.5);
        assertThat(flight.speed()).isLessThan(1);
        assertKeepsRates(flight.trajectory(), 500, 5);
    }

    @Test
    void worldHoldsALawThatIgnoresTheRatesToThem() {
        assertKeepsRates(
                fly("rate-limits start.position_m=[300,0,1000] guidance.flight_time_s=25 guidance.tuning=paper")
                        .trajectory(),
                500,
                5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pso", "optimal", "hybrid", "divert"})
    void engineThatCannotRestartOrHoverKeepsItsLeastThrustToTheGround(String law) {
        FlightRecord flight = fly("min-throttle vehicle.restartable=false guidance.law=" + law);
        List<Sample> path = flight.trajectory();

        assertThat(flight.miss()).isLessThan(0.5);
        assertThat(flight.speed()).isLessThan(1.2);
        assertThat(flight.piloting().restarts()).isZero();
        // The optimum that keeps the least thrust.
        assertThat(flight.fuel()).isGreaterThan(35.9);
        assertThat(path.subList(0, path.size() - 1))
                .allMatch(sample -> sample.thrust().getNorm() > 1220 - 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "paper"})
    void pulsedEngineLandsThroughALag(String tuning) {
        FlightRecord flight = fly("serenitatis vehicle.lag_s=0.3 guidance.tuning=" + tuning);

        assertThat(flight.miss()).isLessThan(0.5);
        assertThat(flight.speed()).isLessThan(0.6);
        assertThat(flight.piloting().restarts()).isGreaterThan(50);
    }

    @Test
    void thrustThatNoEngineCouldGiveIsWarnedOf() {
        FlightRecord flight = fly("change3-hybrid-chatter guidance.law=hybrid guidance.tuning=paper");

        assertThat(flight.piloting().restarts()).isGreaterThan(100);
        assertThat(Math.toDegrees(flight.piloting().greatestTilt())).isGreaterThan(150);
        assertThat(String.join(" ", flight.warnings())).contains("vehicle.restartable", "vehicle.steering_rate_deg_s");
    }

    @ParameterizedTest
    @CsvSource({
        "serenitatis vehicle.restartable=false, vehicle.thrust_min_n",
        "serenitatis vehicle.restartable=perhaps, 'true, false'",
        "serenitatis vehicle.lag_s=-1, from 0 to 5",
        "serenitatis guidance.tuning=mine, 'auto, paper, fitted'",
        "peregrine vehicle.lag_s=0.2, another law"
    })
    void engineThatMakesNoSenseIsRefused(String words, String cure) {
        assertThatThrownBy(() -> scenario(words))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cure);
    }

    private static void assertKeepsRates(List<Sample> path, double newtons, double degrees) {
        for (int i = 1; i < path.size() - 1; i++) {
            Vector3D before = path.get(i - 1).thrust();
            Vector3D thrust = path.get(i).thrust();
            double seconds = 1.001 * (path.get(i).time() - path.get(i - 1).time());
            assertThat(Math.abs(thrust.getNorm() - before.getNorm())).isLessThan(newtons * seconds);
            if (before.getNorm() * thrust.getNorm() > 0) {
                assertThat(Math.toDegrees(Vector3D.angle(before, thrust))).isLessThan(degrees * seconds);
            }
        }
    }
}
