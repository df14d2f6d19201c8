package org.alight.mission.world;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alight.calibration.ground.Surface;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.Disturbances;
import org.alight.guidance.dynamics.Disturbed;
import org.alight.guidance.dynamics.Dynamics;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.engine.Actuator;
import org.alight.guidance.law.Approach;
import org.alight.mission.record.Sample;
import org.alight.mission.scenario.Errors;
import org.alight.mission.scenario.Scenario;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The lander as it truly is: it flies the burns that it is given, with the engine that it really has. */
final class Lander implements Plant<Burn> {
    private static final double LONGEST_STEP = 0.2;

    private final Dynamics dynamics;
    private final Surface ground;
    private final Actuator engine;
    private final double dryMass;
    private final Errors errors;
    private final Disturbed disturbed;
    private final double longestStep;
    private final List<Sample> samples = new ArrayList<>();
    private Rotation misalignment = Rotation.IDENTITY;
    private State state;
    private double time;
    private boolean isDown;

    Lander(Scenario scenario, Surface ground) {
        this.ground = ground;
        Approach approach = scenario.approach();
        dynamics = new Dynamics(approach.gravity(), approach.vehicle().engine().exhaustVelocity());
        engine = new Actuator(approach.vehicle());
        dryMass = approach.vehicle().dryMass();
        errors = scenario.errors();
        // A stream of its own, so that navigation meets the same errors with and without disturbances.
        disturbed = new Disturbed(errors.disturbances(), new SplittableRandom(~scenario.seed()).split());
        longestStep = errors.disturbances().equals(Disturbances.NONE) ? LONGEST_STEP : Disturbed.PERIOD;
        state = scenario.start();
    }

    @Override
    public void fly(Burn commanded, Consumer<Sample> onMove) {
        if (!isDown) {
            (isDry() ? List.of(commanded) : engine.fly(commanded)).forEach(burn -> burn(burn, onMove));
        }
    }

    @Override
    public OptionalInt restarts() {
        return OptionalInt.of(engine.restarts());
    }

    @Override
    public void misalign(Rotation turn) {
        misalignment = turn;
    }

    private void burn(Burn commanded, Consumer<Sample> onMove) {
        int steps = (int) Math.ceil(commanded.duration() / longestStep - 1e-9);
        for (int step = 0; step < steps && !isDown; step++) {
            Burn whole = delivered(commanded.thrust(), commanded.duration() / steps);
            Burn flown = dynamics.whileAloft(this::isAloft, state, whole);
            samples.add(new Sample(time, state, flown.thrust()));
            state = disturbed.pushed(time, dynamics.after(state, flown), flown);
            time += flown.duration();
            isDown = flown.duration() < whole.duration() || !isAloft(state.position());
            onMove.accept(new Sample(time, state, flown.thrust()));
        }
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public State state() {
        return state;
    }

    @Override
    public boolean isDown() {
        return isDown;
    }

    @Override
    public boolean isDry() {
        return state.mass() <= dryMass + 1e-9;
    }

    @Override
    public List<Sample> trajectory() {
        return Stream.concat(samples.stream(), Stream.of(new Sample(time, state, Vector3D.ZERO)))
                .toList();
    }

    private boolean isAloft(Vector3D position) {
        return dynamics.gravity().heightAboveGround(position) > ground.heightAt(position.getX(), position.getY());
    }

    private Burn delivered(Vector3D commanded, double duration) {
        Vector3D thrust =
                disturbed.thrust(time, misalignment.applyTo(commanded)).scalarMultiply(errors.thrustFactor(time));
        double needed = thrust.getNorm() * duration / dynamics.exhaustVelocity();
        double left = isDry() ? 0 : state.mass() - dryMass;
        return new Burn(needed > left ? thrust.scalarMultiply(left / needed) : thrust, duration);
    }
}
