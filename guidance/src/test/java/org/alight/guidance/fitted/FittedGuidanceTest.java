package org.alight.guidance.fitted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.Dynamics;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Approach;
import org.alight.guidance.optimal.FieldOfView;
import org.alight.guidance.pilot.Autopilot;
import org.alight.guidance.vehicle.Engine;
import org.alight.guidance.vehicle.Response;
import org.alight.guidance.vehicle.Vehicle;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FittedGuidanceTest {
    private static final Gravity MARS = Gravity.uniform(3.71);
    private static final Dynamics DYNAMICS = new Dynamics(MARS, 2200);

    private State state = new State(new Vector3D(0, -1500, 2000), new Vector3D(0, 60, -40), 1000);
    private double time;

    @ParameterizedTest
    @CsvSource({
        "PSO, Infinity",
        "OPTIMAL, Infinity",
        "HYBRID, Infinity",
        "DIVERT, Infinity",
        "OPTIMAL, 0.2",
        "DIVERT, 0.2"
    })
    void divertTakesThePropellantThatWasQuoted(Law law, double steeringRate) {
        Response response = new Response(Double.POSITIVE_INFINITY, steeringRate, 0, true, 1);
        Vehicle vehicle = new Vehicle(new Engine(1500, 10_000, 2200), 780, response);
        FittedGuidance guidance =
                new FittedGuidance(new Brief(law, vehicle, MARS, Choices.NONE, new FieldOfView(List.of()), 0, 2, 1));
        Autopilot pilot = new Autopilot(guidance, new Approach(vehicle, MARS, 100, 10, 2), 0, false);
        Vector3D site = new Vector3D(200, 0, 0);
        while (time < 15) {
            step(pilot, Vector3D.ZERO);
        }

        assertThat(pilot.propellantTo(time, state, new Vector3D(50_000, 0, 0))).isEmpty();
        double quoted = pilot.propellantTo(time, state, site).orElseThrow();
        double before = state.mass();
        while (!pilot.isTerminal()) {
            step(pilot, site);
        }
        assertThat(before - state.mass()).isCloseTo(quoted, withinPercentage(2));
        assertThat(Math.hypot(state.position().getX() - 200, state.position().getY()))
                .isLessThan(0.5);
        assertThat(guidance.hasSettled()).isFalse();
        assertThat(pilot.propellantTo(time, state, Vector3D.ZERO)).isEmpty();
    }

    private void step(Autopilot pilot, Vector3D target) {
        pilot.command(time, state, target, 1);
        for (Burn burn : pilot.expected()) {
            state = DYNAMICS.after(state, burn);
            time += burn.duration();
        }
    }
}
