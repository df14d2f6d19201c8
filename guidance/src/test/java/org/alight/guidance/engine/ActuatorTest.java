package org.alight.guidance.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.vehicle.Engine;
import org.alight.guidance.vehicle.Response;
import org.alight.guidance.vehicle.Vehicle;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class ActuatorTest {
    private static final double ANY = Double.POSITIVE_INFINITY;

    @Test
    void lagClosesAllButOneEthOfAStepInItsTime() {
        Actuator engine = burning(new Response(ANY, ANY, 0.5, true, 1), 400);
        List<Burn> burns = engine.fly(up(1000, 0.5));

        assertThat(engine.lagged().getZ()).isCloseTo(1000 - 600 / Math.E, within(1e-9));
        // ∫(1000 − 600·e^(−t/τ)) dt
        assertThat(burns.stream()
                        .mapToDouble(burn -> burn.thrust().getZ() * burn.duration())
                        .sum())
                .isCloseTo(500 - 300 * (1 - 1 / Math.E), within(1e-9));
    }

    @Test
    void thrustGrowsAndTurnsAtItsRates() {
        Actuator engine = burning(new Response(100, 0.1, 0, true, 1), 400);
        Vector3D thrust = last(engine.fly(new Burn(new Vector3D(1000, 0, 0), 2)));

        assertThat(thrust.getNorm()).isCloseTo(600, within(1e-9));
        assertThat(Vector3D.angle(thrust, Vector3D.PLUS_K)).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void landerGoesOnTurningWhileTheEngineIsOff() {
        Actuator engine = burning(new Response(ANY, 0.1, 0, true, 1), 400);
        engine.fly(Burn.coast(3));
        Vector3D thrust = last(engine.fly(new Burn(new Vector3D(400, 0, 0), 0.2)));

        assertThat(Vector3D.angle(thrust, Vector3D.PLUS_K)).isCloseTo(0.32, within(1e-9));
        assertThat(engine.restarts()).isEqualTo(1);
    }

    @Test
    void engineThatCannotRestartHoldsItsLeastThrustAndStaysOut() {
        Actuator engine = burning(new Response(ANY, ANY, 0, false, 1), 400);

        assertThat(last(engine.fly(up(10, 1))).getZ()).isCloseTo(200, within(1e-9));
        engine.fly(Burn.coast(1));
        assertThat(last(engine.fly(up(800, 1))).getNorm()).isZero();
        assertThat(engine.restarts()).isZero();
    }

    @Test
    void enginesCanBeStoppedAtOnceButOnlyOnce() {
        Actuator engine = burning(new Response(10, ANY, 0, true, 0.5), 1000);

        assertThat(last(engine.fly(up(500, 0.2))).getZ()).isEqualTo(500);
        assertThat(last(engine.fly(up(250, 0.2))).getZ()).isCloseTo(498, within(1e-9));
    }

    private static Actuator burning(Response response, double newtons) {
        Actuator engine = new Actuator(new Vehicle(new Engine(200, 1000, 3000), 100, response));
        engine.fly(up(newtons, 0.2));
        return engine;
    }

    private static Burn up(double newtons, double seconds) {
        return new Burn(new Vector3D(0, 0, newtons), seconds);
    }

    private static Vector3D last(List<Burn> burns) {
        return burns.get(burns.size() - 1).thrust();
    }
}
