package org.alight.mission.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alight.calibration.ground.Surface;
import org.alight.files.Numbers;
import org.alight.guidance.attitude.SideJets;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.flat.Firing;
import org.alight.guidance.flat.OrbitPlane;
import org.alight.guidance.flat.PlanarDynamics;
import org.alight.guidance.flat.PlanarState;
import org.alight.mission.onboard.Measurement;
import org.alight.mission.record.Attitude;
import org.alight.mission.record.Sample;
import org.alight.mission.record.Verdict;
import org.alight.mission.scenario.Errors;
import org.alight.mission.scenario.RigidSetup;
import org.alight.mission.scenario.Scenario;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A rigid lander with side jets, whose sensors of attitude and thrust are perfect. */
final class RigidLander implements Plant<Firing> {
    private final RigidSetup setup;
    private final Errors errors;
    private final double dryMass;
    private final OrbitPlane plane;
    private final PlanarDynamics dynamics;
    private final Surface ground;
    private final List<Sample> samples = new ArrayList<>();
    private PlanarState state;
    private double time;
    private double sensedThrust;
    private boolean isDown;

    RigidLander(Scenario scenario, RigidSetup setup, OrbitPlane plane, Surface ground) {
        this.setup = setup;
        errors = scenario.errors();
        dryMass = scenario.approach().vehicle().dryMass();
        this.plane = plane;
        dynamics = new PlanarDynamics(setup.body(), setup.vehicle());
        this.ground = ground;
        state = plane.toPlane(0, scenario.start(), setup.tilt(), setup.spin());
        sensedThrust = setup.vehicle().engine().maxThrust();
    }

    @Override
    public void fly(Firing commanded, Consumer<Sample> onMove) {
        if (isDown) {
            return;
        }
        Firing whole = isDry() ? quiet(commanded.duration()) : commanded;
        double thrust = setup.vehicle().engine().maxThrust() * errors.thrustFactor(time);
        Firing flown = dynamics.untilTouchdown(time, overGround(), whole, thrust);
        sensedThrust = flown.isEngineOn() ? thrust : sensedThrust;
        samples.add(sample(flown));
        state = dynamics.after(time, state, flown, thrust);
        time += flown.duration();
        isDown = flown.duration() < whole.duration() || dynamics.clearance(overGround()) <= 0;
        onMove.accept(sample(flown));
    }

    @Override
    public Optional<Measurement> ownReading() {
        return Optional.of(new Measurement.Motion(time, state.tilt(), state.spin(), sensedThrust));
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public State state() {
        return plane.toSite(time, state);
    }

    @Override
    public boolean isDown() {
        return isDown;
    }

    @Override
    public boolean isDry() {
        return state.mass() <= dryMass;
    }

    @Override
    public List<Sample> trajectory() {
        return Stream.concat(samples.stream(), Stream.of(sample(quiet(0)))).toList();
    }

    @Override
    public Optional<Verdict> upset() {
        double tilt = Math.abs(state.tilt());
        return tilt <= setup.mostTilt()
                ? Optional.empty()
                : Optional.of(new Verdict(
                        Verdict.Outcome.CRASHED,
                        "Hit the ground at " + Numbers.fixed(state().velocity().getNorm(), 2) + " m/s and a tilt of "
                                + Numbers.fixed(Math.toDegrees(tilt), 1) + "°, over the limit of "
                                + Numbers.plain(Math.toDegrees(setup.mostTilt()), 1) + "°."));
    }

    /** The dynamics know only a smooth body, so the ground's height is taken off the radius. */
    private PlanarState overGround() {
        Vector3D position = state().position();
        return new PlanarState(
                state.radius() - ground.heightAt(position.getX(), position.getY()),
                state.ascension(),
                state.radialSpeed(),
                state.transverseSpeed(),
                state.attitude(),
                state.spin(),
                state.mass());
    }

    private Sample sample(Firing firing) {
        SideJets jets = setup.vehicle().jets();
        Attitude attitude = new Attitude(
                state.tilt(),
                state.spin(),
                firing.turn() * jets.torqueAt(time),
                firing.push() * 2 * jets.thrustAt(time),
                setup.vehicle().padVelocities(state, setup.body()));
        Vector3D thrust =
                plane.direction(time, state.attitude()).scalarMultiply(firing.isEngineOn() ? sensedThrust : 0);
        return new Sample(time, state(), thrust, Optional.of(attitude));
    }

    private static Firing quiet(double duration) {
        return new Firing(duration, false, 0, 0);
    }
}
