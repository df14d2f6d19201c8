package org.alight.guidance.smooth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.alight.guidance.divert.ThrustEnvelope;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class SmoothPlannerTest {
    private static final double ANY = Double.POSITIVE_INFINITY;
    private static final double EXHAUST = 270 * 9.81;

    @Test
    void withNoRatesItComesNearTheKnownOptimum() {
        Path path = SmoothPlanner.cheapest(serenitatis(new ThrustEnvelope(0, 2500, ANY, ANY), 1000))
                .orElseThrow();

        assertThat(-500 * Math.expm1(-path.effort(0).deltaV() / EXHAUST)).isBetween(24.8, 1.02 * 24.834);
        assertThat(path.position(path.duration()).distance(new Vector3D(0, 0, 10)))
                .isLessThan(1e-6);
    }

    @Test
    void pathKeepsItsThrustAndRatesBetweenTheKnotsToo() {
        double steering = Math.toRadians(2);
        Path path = SmoothPlanner.cheapest(serenitatis(new ThrustEnvelope(400, 2000, 50, steering), 1000))
                .orElseThrow();

        double mass = 500;
        Vector3D before = path.thrust(0).scalarMultiply(mass);
        for (double time = 0.1; time < path.duration(); time += 0.1) {
            mass -= 0.1 * before.getNorm() / EXHAUST;
            Vector3D thrust = path.thrust(time).scalarMultiply(mass);
            assertThat(thrust.getNorm()).isBetween(0.99 * 400, 1.01 * 2000);
            assertThat(Math.abs(thrust.getNorm() - before.getNorm())).isLessThan(1.1 * 0.1 * 50);
            assertThat(Vector3D.angle(before, thrust)).isLessThan(1.1 * 0.1 * steering);
            before = thrust;
        }
    }

    @Test
    void shortOfFuelItEndsOnTheWayToItsSite() {
        Transfer transfer =
                serenitatis(new ThrustEnvelope(0, 2500, 200, ANY), 170).withSite(new Vector3D(0, 20_000, 0));
        Path path = SmoothPlanner.nearest(transfer).orElseThrow();

        assertThat(SmoothPlanner.cheapest(transfer)).isEmpty();
        assertThat(path.position(path.duration()).getY()).isBetween(1000.0, 19_000.0);
        assertThat(path.effort(0).deltaV()).isBetween(165.0, 170.5);
    }

    private static Transfer serenitatis(ThrustEnvelope limits, double deltaV) {
        return new Transfer(
                new State(new Vector3D(0, -3000, 3000), new Vector3D(0, 50, -10), 500),
                Optional.empty(),
                Vector3D.ZERO,
                new Transfer.Gate(10, 0, 0),
                Gravity.uniform(1.62509),
                EXHAUST,
                limits,
                5,
                deltaV);
    }
}
