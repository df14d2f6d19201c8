package org.alight.guidance.pilot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.engine.Actuator;
import org.alight.guidance.law.Approach;
import org.alight.guidance.law.Demand;
import org.alight.guidance.law.GuidanceLaw;
import org.alight.guidance.pulse.PulseWidthModulator;
import org.alight.guidance.terminal.CommittedDescent;
import org.alight.guidance.terminal.TerminalDescent;
import org.alight.guidance.vehicle.Engine;
import org.alight.guidance.vehicle.Response;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Turns a law's demands, and then the terminal descent's, into burns for an engine of which it keeps a model. */
public final class Autopilot {
    private static final double MOMENT = 1e-5;

    /** Seconds between fixes, where they are noisy. */
    private static final double SLICE = 0.2;

    /** The error of height, in metres, up to which the PSO paper's terminal controls land softly. */
    private static final double SURE_HEIGHT = 0.2;

    private final GuidanceLaw law;
    private final Approach approach;
    private final Response response;
    private final double heightError;
    private final boolean isNoisy;
    private final Deque<Burn> pending = new ArrayDeque<>();
    private final Actuator model;
    private @Nullable Descent descent;
    private Vector3D steeredFor = Vector3D.ZERO;
    private boolean hasBegun;
    private double strength = 1;
    private List<Burn> expected = List.of();

    private interface Descent {
        Demand steer(State estimate, Engine engine);
    }

    /**
     * @param heightError the standard deviation of the navigation's height, in metres
     * @param isNoisy whether navigation rests on noisy fixes
     */
    public Autopilot(GuidanceLaw law, Approach approach, double heightError, boolean isNoisy) {
        this.law = law;
        this.approach = approach;
        this.heightError = heightError;
        response = approach.vehicle().response();
        this.isNoisy = isNoisy;
        model = new Actuator(approach.vehicle());
    }

    /** The burns to fly before asking again, by an engine that gives {@code measured} times its rated thrust. */
    public List<Burn> command(double time, State estimate, Vector3D target, double measured) {
        strength = measured;
        List<Burn> burns = new ArrayList<>();
        expected = new ArrayList<>();
        if (!hasBegun && response.lag() > 0 && !response.hasRateLimit()) {
            issue(opening(estimate), burns);
        }
        if (pending.isEmpty() || !target.equals(steeredFor)) {
            steeredFor = target;
            pending.clear();
            pending.addAll(decide(time, estimate, target));
        }
        // Noisy fixes are worth having often, so a long period is then flown in slices.
        double room = isNoisy ? SLICE : Double.POSITIVE_INFINITY;
        while (!pending.isEmpty() && room > MOMENT) {
            Burn next = pending.removeFirst();
            if (next.duration() > room + SLICE / 4) {
                pending.addFirst(new Burn(next.thrust(), next.duration() - room));
                next = new Burn(next.thrust(), room);
            }
            issue(next, burns);
            room -= next.duration();
        }
        return burns;
    }

    /** What an engine of the rated strength makes of the last command. */
    public List<Burn> expected() {
        return expected;
    }

    /** As {@link GuidanceLaw#propellantTo}. */
    public OptionalDouble propellantTo(double time, State estimate, Vector3D target) {
        return isTerminal() ? OptionalDouble.empty() : law.propellantTo(time, ahead(estimate), target);
    }

    /** Whether the terminal descent has begun, after which the target cannot move. */
    public boolean isTerminal() {
        return descent != null || law.isCommitted();
    }

    /**
     * Under a lag τ, the point y = r + τ·v obeys ÿ = g + command/m exactly, and the lander trails it smoothly. So a law
     * that is shown y flies an engine without a lag.
     */
    private State ahead(State estimate) {
        if (response.lag() == 0) {
            return estimate;
        }
        Vector3D acceleration = hasBegun
                ? approach.gravity().at(estimate.position()).add(strength / estimate.mass(), model.lagged())
                : Vector3D.ZERO;
        return new State(
                estimate.position().add(response.lag(), estimate.velocity()),
                estimate.velocity().add(response.lag(), acceleration),
                estimate.mass());
    }

    private List<Burn> decide(double time, State estimate, Vector3D target) {
        law.calibrate(strength);
        Engine believed = approach.vehicle().engine().scaled(strength);
        State state = ahead(estimate);
        Optional<Demand> steered = descent == null ? law.steer(time, state, target) : Optional.empty();
        Demand demand = steered.orElseGet(() -> descent(state, target).steer(state, believed));
        return modulate(demand, believed, estimate.mass()).stream()
                .map(burn -> new Burn(burn.thrust().scalarMultiply(1 / strength), burn.duration()))
                .toList();
    }

    private void issue(Burn burn, List<Burn> burns) {
        hasBegun = true;
        burns.add(burn);
        expected.addAll(model.fly(burn));
    }

    /**
     * An engine begins at its first command, and a lag would draw that out, which no law expects. So the first is a
     * moment of hover, or of full thrust if the lander is falling hard.
     */
    private Burn opening(State estimate) {
        Engine engine = approach.vehicle().engine();
        Gravity gravity = approach.gravity();
        Vector3D up = gravity.up(estimate.position());
        double sink = Math.max(0, -estimate.velocity().dotProduct(up));
        double braking = engine.maxThrust() / estimate.mass() - gravity.surface();
        double stop = sink * (response.lag() + sink / (2 * braking));
        boolean isUrgent = stop > 0.8 * gravity.heightAboveGround(estimate.position());
        double hover = Math.max(estimate.mass() * gravity.surface(), response.isRestartable() ? 0 : engine.minThrust());
        return new Burn(up.scalarMultiply(isUrgent ? engine.maxThrust() : hover), MOMENT);
    }

    private List<Burn> modulate(Demand demand, Engine engine, double mass) {
        if (response.isRestartable()) {
            return new PulseWidthModulator(engine).modulate(demand, mass);
        }
        // The engine holds its least thrust by itself; no thrust at all would put it out, which only a landing may do.
        boolean isIdle = demand.acceleration().getNorm() * demand.duration() < 1e-8 && !isTerminal();
        Engine throttled = new Engine(0, engine.maxThrust(), engine.exhaustVelocity());
        return isIdle
                ? List.of(new Burn(new Vector3D(0, 0, Math.max(1e-6, engine.minThrust())), demand.duration()))
                : new PulseWidthModulator(throttled).modulate(demand, mass);
    }

    private Descent descent(State atGate, Vector3D target) {
        if (descent == null) {
            boolean commits = isNoisy || heightError > SURE_HEIGHT || !response.isIdeal();
            descent = commits ? committed(atGate, target) : analytic();
        }
        return descent;
    }

    private Descent committed(State atGate, Vector3D target) {
        CommittedDescent committed = CommittedDescent.of(
                approach.vehicle(),
                approach.gravity(),
                atGate.mass(),
                atGate.mass(),
                heightError,
                Double.POSITIVE_INFINITY);
        Vector3D site = law.hasSettled() ? atGate.position() : target;
        return (estimate, engine) -> committed.steer(estimate, site, engine);
    }

    private Descent analytic() {
        Gravity gravity = approach.gravity();
        TerminalDescent terminal = new TerminalDescent(gravity.surface(), heightError);
        // Far from the origin, a round body's ground lies below z = 0.
        return (estimate, engine) -> terminal.steer(
                new State(
                        new Vector3D(0, 0, gravity.heightAboveGround(estimate.position())),
                        estimate.velocity(),
                        estimate.mass()),
                engine);
    }
}
