package org.alight.guidance.hybrid;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.Dynamics;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.hybrid.HybridController.Mode;
import org.alight.guidance.law.Approach;
import org.alight.guidance.law.Demand;
import org.alight.guidance.law.GuidanceLaw;
import org.alight.guidance.numerics.Bisection;
import org.alight.guidance.terminal.TerminalDescent;
import org.alight.guidance.vehicle.Engine;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The hybrid law of Wibben, Furfaro and Sanfelice: one minimum-fuel reference, shifted to wherever the target is. */
public final class HybridGuidance implements GuidanceLaw {
    /** A divert is accepted only if this share of the thrust can fly it; the rest corrects errors. */
    private static final double PLANNED_THRUST = 0.85;

    private static final double REHEARSAL_STEP = 0.4;
    private static final HybridController.Band ARRIVED = new HybridController.Band(1, 0.5);
    private static final double NOTHING = 1e-6;

    private final Approach approach;
    private final HybridController controller;
    private final BiFunction<State, Vector3D, Optional<Reference>> planner;
    private Optional<Reference> reference = Optional.empty();
    private @Nullable Vector3D firstTarget;
    private @Nullable Course course;
    private Mode mode = Mode.LOCAL;
    private double strength = 1;

    /** The target that was asked for, and the gate that is being flown to for it. */
    private record Course(Vector3D target, Vector3D gate) {}

    /** {@code planner} is asked once, with the first state and target that the law is told of. */
    public HybridGuidance(
            Approach approach, HybridController controller, BiFunction<State, Vector3D, Optional<Reference>> planner) {
        this.approach = approach;
        this.controller = controller;
        this.planner = planner;
    }

    /** Whether the regulator has the lander, and not the sliding guidance. */
    public boolean isCaptured() {
        return mode.isLocal();
    }

    @Override
    public void calibrate(double measured) {
        strength = measured;
    }

    @Override
    public Optional<Demand> steer(double time, State estimate, Vector3D target) {
        if (reference(estimate, target).isEmpty()) {
            return Optional.empty();
        }
        Reference path = reference.get();
        double left = path.duration() - time;
        boolean stopsAtGate = path.sinkRate() == 0;
        if (stopsAtGate && (left < NOTHING || (course != null && height(estimate) < approach.gateHeight() / 2))) {
            return Optional.empty();
        }
        if (course == null) {
            course =
                    new Course(target, gate(target).add(target.equals(firstTarget) ? path.shortfall() : Vector3D.ZERO));
        } else if (!course.target().equals(target) && left > NOTHING) {
            course = new Course(target, nearest(path, time, estimate, course.gate(), gate(target)));
            mode = Mode.LOCAL;
        }
        Deviation error = deviation(path, time, estimate, course.gate());
        mode = left > NOTHING ? controller.next(mode, error, time, path.duration()) : Mode.LOCAL;
        double step = stopsAtGate ? Math.min(controller.period(), left) : controller.period();
        return Optional.of(new Demand(command(path, mode, error, time, step, estimate), step));
    }

    @Override
    public OptionalDouble propellantTo(double time, State estimate, Vector3D target) {
        Optional<Reference> path = reference(estimate, target);
        boolean isPresentTarget = course == null || course.target().equals(target);
        return path.isEmpty() || time >= path.get().duration()
                ? OptionalDouble.empty()
                : rehearse(path.get(), time, estimate, gate(target), isPresentTarget ? 1 : PLANNED_THRUST);
    }

    @Override
    public boolean hasSettled() {
        return course == null
                ? firstTarget != null && reference.isEmpty()
                : Bisection.isElsewhere(course.gate(), course.target());
    }

    private Optional<Reference> reference(State estimate, Vector3D target) {
        if (firstTarget == null) {
            firstTarget = target;
            reference = planner.apply(estimate, target);
        }
        return reference;
    }

    /** The gate that is wanted, or else the farthest on the way to it that can still be reached. */
    private Vector3D nearest(Reference path, double time, State estimate, Vector3D present, Vector3D wanted) {
        if (rehearse(path, time, estimate, wanted, 1).isPresent()) {
            return wanted;
        }
        return Bisection.farthest(
                present,
                present,
                wanted,
                (middle, best) -> Optional.of(middle)
                        .filter(gate -> rehearse(path, time, estimate, gate, PLANNED_THRUST)
                                .isPresent()));
    }

    /** Flies the rest of the approach in the mind, in coarse steps: the propellant that it takes, if it arrives. */
    private OptionalDouble rehearse(Reference path, double from, State start, Vector3D gate, double thrustShare) {
        Engine engine = approach.vehicle().engine();
        Dynamics dynamics = new Dynamics(approach.gravity(), engine.exhaustVelocity());
        double longest = Math.max(
                controller.period(),
                REHEARSAL_STEP / Math.sqrt(Math.max(1, controller.local().positionGain())));
        int steps = (int) Math.ceil((path.duration() - from) / longest);
        double step = (path.duration() - from) / steps;
        double floor = Math.min(approach.gateHeight(), height(start)) / 2;
        double leastMass = approach.vehicle().dryMass();
        Mode flown = course != null && course.gate().equals(gate) ? mode : Mode.LOCAL;
        State state = start;
        for (int i = 0; i < steps; i++) {
            double time = from + i * step;
            Deviation error = deviation(path, time, state, gate);
            flown = controller.next(flown, error, time, path.duration());
            Vector3D thrust = command(path, flown, error, time, step, state).scalarMultiply(state.mass());
            double share = Math.min(1, thrustShare * strength * engine.maxThrust() / thrust.getNorm());
            state = dynamics.after(state, new Burn(thrust.scalarMultiply(share), step));
            if (height(state) < floor || !(state.mass() > leastMass)) {
                return OptionalDouble.empty();
            }
        }
        return ARRIVED.holds(deviation(path, path.duration(), state, gate))
                        && state.mass() > leastMass + TerminalDescent.reserve(approach, leastMass)
                ? OptionalDouble.of(start.mass() - state.mass())
                : OptionalDouble.empty();
    }

    /** Both laws add to the reference's own thrust, which the paper's Eqs. 42 and 49 leave out. */
    private Vector3D command(Reference path, Mode law, Deviation error, double time, double step, State state) {
        return path.acceleration(time, step)
                .subtract(approach.gravity().at(state.position()))
                .add(controller.correction(law, error, time, step));
    }

    private static Deviation deviation(Reference path, double time, State state, Vector3D gate) {
        State wanted = path.stateAt(time, gate);
        return new Deviation(
                state.position().subtract(wanted.position()), state.velocity().subtract(wanted.velocity()));
    }

    private Vector3D gate(Vector3D target) {
        return target.add(approach.gateHeight(), Vector3D.PLUS_K);
    }

    private double height(State state) {
        return approach.gravity().heightAboveGround(state.position());
    }
}
