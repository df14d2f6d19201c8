package org.alight.mission.world;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.alight.calibration.ground.Surface;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.flat.Firing;
import org.alight.guidance.flat.OrbitPlane;
import org.alight.mission.onboard.FlightComputer;
import org.alight.mission.onboard.Measurement;
import org.alight.mission.record.Arrival;
import org.alight.mission.scenario.Avionics;
import org.alight.mission.scenario.OwnSensors;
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
        Optional<OwnSensors> own = scenario.sensing().own();
        Optional<Flaws> flaws = own.map(sensors -> Flaws.of(scenario, sensors));
        Scenario believed = flaws.map(Flaws::believedStart)
                .map(scenario.asBelieved()::startingAt)
                .orElseGet(scenario::asBelieved);
        Avionics avionics = new Avionics(
                believed,
                equipment.rectifier(),
                equipment.detector(),
                terrain.chart(),
                CarriedMaps.chart(scenario, terrain));
        Function<FlightComputer<?>, Sensors> sensors =
                computer -> flaws.<Sensors>map(drawn -> new Instruments(scenario, own.orElseThrow(), drawn, ground))
                        .orElseGet(() -> new NoisyTruth(scenario, ground, computer::pointing));
        Optional<RigidSetup> rigid = RigidSetup.of(scenario);
        if (rigid.isEmpty()) {
            FlightComputer<Burn> computer = avionics.forPoint(looks);
            return new Descent<>(new Lander(scenario, ground), sensors.apply(computer), computer);
        }
        RigidSetup setup = rigid.get();
        Function<Scenario, OrbitPlane> plane = of ->
                OrbitPlane.through(of.start(), setup.body(), setup.vehicle().centreHeight());
        FlightComputer<Firing> computer = avionics.forRigid(setup, plane.apply(believed), looks);
        return new Descent<>(
                new RigidLander(scenario, setup, plane.apply(scenario), ground), sensors.apply(computer), computer);
    }

    /** Lets the computer read the sensors that need no trigger. */
    void sense(FlightLog log) {
        sensors.report(lander, arrival -> deliver(arrival, log));
        lander.ownReading().ifPresent(computer::sense);
        sensors.judge(computer, lander.state()).ifPresent(log::estimated);
    }

    /** Flies from the first {@link #sense} to the ground, or for two hours. */
    void fly(Stage stage, FlightLog log) {
        while (!lander.isDown() && lander.time() < LONGEST_FLIGHT_S) {
            if (computer.triggersFrame()) {
                sensors.shoot(lander, stage).ifPresent(picture -> deliver(new Arrival(lander.time(), picture), log));
            }
            List<C> commands = computer.command();
            sensors.obey(computer, lander);
            commands.forEach(command -> lander.fly(command, sample -> {
                stage.follow(sample);
                sensors.feel(sample);
            }));
            sense(log);
        }
        stage.finish();
    }

    private void deliver(Arrival arrival, FlightLog log) {
        Measurement measurement = arrival.measurement();
        log.sensed(arrival);
        computer.sense(measurement)
                .ifPresent(look ->
                        log.looked(look, sensors.truePlace(look, look.decision().target())));
        if (measurement instanceof Measurement.Exposure) {
            computer.placement()
                    .filter(placement -> placement.time() == measurement.time())
                    .ifPresent(log::placed);
        }
    }
}
