package org.alight.mission.world;

import java.util.Optional;
import org.alight.calibration.ground.Surface;
import org.alight.calibration.mount.Mount;
import org.alight.guidance.flat.OrbitPlane;
import org.alight.mission.onboard.FlightComputer;
import org.alight.mission.scenario.Avionics;
import org.alight.mission.scenario.RigidSetup;
import org.alight.mission.scenario.Scenario;

/**
 * The closed loop, with the world on one side and the flight computer on the other. Only measurements cross one way,
 * and only commands the other.
 */
record Descent<C>(Plant<C> lander, Sensors sensors, FlightComputer<C> computer) {

    private static final double LONGEST_FLIGHT_S = 7200;

    /** {@code looks} is false for a flight that takes no frames. */
    static Descent<?> of(Scenario scenario, Terrain terrain, Equipment equipment, boolean looks) {
        Surface ground = terrain.surface();
        Sensors sensors = new Sensors(scenario, ground);
        Avionics avionics =
                new Avionics(scenario.asBelieved(), equipment.rectifier(), equipment.detector(), terrain.chart());
        Optional<RigidSetup> rigid = RigidSetup.of(scenario);
        if (rigid.isEmpty()) {
            return new Descent<>(new Lander(scenario, ground), sensors, avionics.forPoint(looks));
        }
        RigidSetup setup = rigid.get();
        OrbitPlane plane = OrbitPlane.through(
                scenario.start(), setup.body(), setup.vehicle().centreHeight());
        return new Descent<>(
                new RigidLander(scenario, setup, plane, ground), sensors, avionics.forRigid(setup, plane, looks));
    }

    /** Lets the computer read the sensors that need no trigger. */
    void sense() {
        computer.sense(sensors.fix(lander.time(), lander.state()));
        lander.ownReading().ifPresent(computer::sense);
        sensors.range(lander.time(), lander.state().position(), computer.pointing())
                .ifPresent(computer::sense);
    }

    /** Flies from the first {@link #sense} to the ground, or for two hours. */
    void fly(Stage stage, FlightLog log) {
        while (!lander.isDown() && lander.time() < LONGEST_FLIGHT_S) {
            if (computer.triggersFrame()) {
                Mount pointing = computer.pointing();
                stage.shoot(sensors.truePose(lander.state().position(), pointing))
                        .map(shot -> sensors.picture(lander.time(), shot, pointing))
                        .flatMap(computer::see)
                        .ifPresent(log::looked);
            }
            computer.command().forEach(command -> lander.fly(command, stage::follow));
            sense();
        }
        stage.finish();
    }
}
