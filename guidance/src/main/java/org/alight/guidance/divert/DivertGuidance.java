package org.alight.guidance.divert;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.alight.guidance.divert.DescentPlanner.Descent;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Approach;
import org.alight.guidance.law.Demand;
import org.alight.guidance.law.GuidanceLaw;
import org.alight.guidance.numerics.Bisection;
import org.alight.guidance.terminal.TerminalDescent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Argonaut's law (Capolupo and Rinalducci): braking and pitch-up where the flight begins in orbit, then a
 * cubic-acceleration descent that is planned afresh for each divert and tracked in closed loop.
 */
public final class DivertGuidance implements GuidanceLaw {
    private static final double THROTTLED_PERIOD = 0.2;

    /** The share of the thrust and of its rates that a plan leaves for correcting errors. */
    private static final double RESERVE = 0.1;

    private static final double DAMPING = 0.9;

    /** A path is given up at this many metres from it, and this share of the height more. */
    private static final double ASTRAY = 5;

    private static final double ASTRAY_SHARE = 0.02;

    // With no path to fly: the seconds between searches for one, and the sink rate and gain, in 1/s, meanwhile.
    private static final double SEARCH_PERIOD = 1;
    private static final double RECOVERY_SINK = 1.5;
    private static final double RECOVERY_GAIN = 0.25;

    private static final double NOTHING = 1e-6;

    private final Approach approach;
    private final DivertSettings settings;
    private final Throttle throttle;
    private final double period;
    private final double bandwidth;
    private @Nullable BrakingPhase braking;
    private boolean isDescending;
    private boolean hasStrayed;
    private @Nullable Leg leg;
    private double nextSearch;

    /** A descent, the time at which it begins, and the target that it was made for. */
    private record Leg(Descent descent, double start, Vector3D target) {}

    public DivertGuidance(Approach approach, DivertSettings settings) {
        this.approach = approach;
        this.settings = settings;
        throttle = new Throttle(approach.vehicle().engine(), settings.limits());
        period = settings.limits().least() > 0 || approach.vehicle().engine().minThrust() == 0
                ? THROTTLED_PERIOD
                : approach.pulsePeriod();
        // Feedback sampled once a period is stable only well below that rate.
        bandwidth = Math.min(settings.bandwidth(), 0.5 / period);
    }

    @Override
    public void calibrate(double strength) {
        throttle.calibrate(strength);
    }

    @Override
    public Optional<Demand> steer(double time, State estimate, Vector3D target) {
        if (!isDescending && settings.fromOrbit().isPresent()) {
            braking = braking(time, estimate, target);
            Optional<BrakingPhase.Step> step = braking.steer(
                    time,
                    estimate,
                    period,
                    throttle.strength(),
                    from -> planner(RESERVE).easiest(from, timeLeft(time)).isPresent());
            if (step.isPresent()) {
                return Optional.of(
                        throttle.command(step.get().thrust(), step.get().duration(), estimate.mass()));
            }
            throttle.keep(enginesKept());
        }
        replan(time, estimate, target);
        isDescending = true;
        boolean isAtGate = timeLeft(time) < NOTHING || height(estimate) < approach.gateHeight() / 2;
        if (isAtGate && settings.sinkRate() == 0) {
            return Optional.empty();
        }
        return Optional.of(leg == null ? recover(estimate) : follow(leg, time, estimate));
    }

    @Override
    public OptionalDouble propellantTo(double time, State estimate, Vector3D target) {
        if (leg != null && leg.descent().site().equals(target)) {
            return OptionalDouble.of(Math.max(0, estimate.mass() - leg.descent().endMass()));
        }
        if (isTooLate(time) || !isWithinReach(estimate, target)) {
            return OptionalDouble.empty();
        }
        boolean isFirst = !isDescending && braking == null;
        Descent descent = planner(isFirst ? 0 : RESERVE).near(handover(time, estimate, target), target, timeLeft(time));
        return descent.keepsLimits() ? OptionalDouble.of(estimate.mass() - descent.endMass()) : OptionalDouble.empty();
    }

    @Override
    public boolean hasSettled() {
        return isDescending
                && (leg == null || Bisection.isElsewhere(leg.descent().site(), leg.target()));
    }

    /** Whether the powered descent has no path, or the lander is so many m/s off that path. */
    public boolean isOffItsPath(double time, State estimate, double speed) {
        return leg == null
                ? isDescending
                : hasStrayed
                        || leg.descent().path().velocity(time - leg.start()).distance(estimate.velocity()) > speed;
    }

    /** Whether the powered descent has come to its gate. */
    public boolean isAtGate(double time) {
        return leg != null && timeLeft(time) < NOTHING;
    }

    private void replan(double time, State estimate, Vector3D target) {
        if (leg != null && !isTooLate(time) && hasStrayed(leg, time, estimate)) {
            leg = null;
            hasStrayed = true;
        }
        if (leg == null ? time >= nextSearch : !leg.target().equals(target) && !isTooLate(time)) {
            nextSearch = time + SEARCH_PERIOD;
            Handover from = handover(time, estimate, target);
            double preferred = timeLeft(time);
            // The reserve is given up before the target is.
            leg = Stream.of(RESERVE, 0.0)
                    .map(reserve -> planner(reserve).near(from, target, preferred))
                    .filter(Descent::keepsLimits)
                    .findFirst()
                    .or(() -> planner(RESERVE).towards(from, target, preferred))
                    .map(descent -> new Leg(descent, time, target))
                    .orElse(null);
        }
    }

    private boolean hasStrayed(Leg flown, double time, State estimate) {
        Vector3D planned = flown.descent().path().position(time - flown.start());
        return bandwidth > 0 && planned.distance(estimate.position()) > ASTRAY + ASTRAY_SHARE * height(estimate);
    }

    private Demand follow(Leg flown, double time, State estimate) {
        CubicAcceleration path = flown.descent().path();
        double t = time - flown.start();
        double step = settings.sinkRate() == 0 ? Math.min(period, timeLeft(time)) : period;
        Vector3D wanted = new Vector3D(
                1 / step,
                path.velocity(t + step).subtract(path.velocity(t)),
                bandwidth * bandwidth,
                path.position(t).subtract(estimate.position()),
                2 * DAMPING * bandwidth,
                path.velocity(t).subtract(estimate.velocity()),
                -1,
                approach.gravity().at(estimate.position()));
        return throttle.accelerate(wanted, step, estimate.mass());
    }

    /** Brakes towards a slow sink, with the fall before the drift, until there is a path again. */
    private Demand recover(State estimate) {
        Vector3D up = approach.gravity().up(estimate.position());
        double gravity = approach.gravity().surface();
        double gain = Math.min(RECOVERY_GAIN, 0.5 / period);
        double climb = estimate.velocity().dotProduct(up);
        double lift = Math.max(gravity / 2, gravity - gain * (climb + RECOVERY_SINK));
        Vector3D drag = estimate.velocity().subtract(climb, up).scalarMultiply(-gain);
        double share = Math.min(1, gravity / 4 / drag.getNorm());
        return throttle.accelerate(new Vector3D(lift, up, share, drag), period, estimate.mass());
    }

    /** A divert carries on from the present acceleration; a flight that begins low begins at a hover's thrust. */
    private Handover handover(double time, State estimate, Vector3D target) {
        if (leg != null) {
            return new Handover(estimate, leg.descent().path().acceleration(time - leg.start()));
        }
        if (isDescending) {
            Vector3D thrust = throttle.delivered();
            double share = Math.min(1, planner(2 * RESERVE).limits().most() / thrust.getNorm());
            return Handover.under(thrust.scalarMultiply(share), estimate, approach.gravity());
        }
        return settings.fromOrbit().isPresent()
                ? braking(time, estimate, target).lowGate(time, estimate, throttle.strength())
                : new Handover(estimate, Vector3D.ZERO);
    }

    private BrakingPhase braking(double time, State estimate, Vector3D target) {
        return braking != null ? braking : new BrakingPhase(approach, settings, time, estimate, target);
    }

    private boolean isWithinReach(State estimate, Vector3D target) {
        Vector3D present = leg != null ? leg.target() : braking != null ? braking.target() : target;
        return present.distance(target) <= settings.reachAt(height(estimate)) + NOTHING;
    }

    private DescentPlanner planner(double reserve) {
        return new DescentPlanner(
                approach.gravity(),
                approach.vehicle().engine().exhaustVelocity(),
                settings.limits().scaled(throttle.strength() * enginesKept()).withReserve(reserve),
                approach.gateHeight(),
                settings.sinkRate(),
                approach.vehicle().dryMass()
                        + 1.1 * finalPropellant(approach.vehicle().dryMass()));
    }

    /** With no path yet, the time that one is first tried with. */
    private double timeLeft(double time) {
        return leg != null
                ? leg.start() + leg.descent().path().duration() - time
                : settings.fromOrbit()
                        .map(orbit -> orbit.design().descentTime())
                        .orElse(Math.max(approach.flightTime() - time, approach.flightTime() / 4));
    }

    /** A path of a step or two cannot be followed, whatever its thrust. */
    private boolean isTooLate(double time) {
        return leg != null && timeLeft(time) < 3 * period;
    }

    /** From the gate to the ground. */
    private double finalPropellant(double mass) {
        double deltaV = approach.gravity().surface() * approach.gateHeight() / settings.sinkRate();
        return settings.sinkRate() == 0
                ? TerminalDescent.reserve(approach, mass)
                : approach.vehicle().engine().propellantFor(mass, deltaV);
    }

    private double enginesKept() {
        return settings.fromOrbit().map(DivertSettings.FromOrbit::enginesKept).orElse(1.0);
    }

    private double height(State state) {
        return approach.gravity().heightAboveGround(state.position());
    }
}
