package org.alight.guidance.pso;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Approach;
import org.alight.guidance.law.Demand;
import org.alight.guidance.law.GuidanceLaw;
import org.alight.guidance.numerics.Bisection;
import org.alight.guidance.pso.QuinticPlanner.Plan;
import org.alight.guidance.terminal.TerminalDescent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The PSO paper's law: a quintic to the gate, planned at the start, at half time and whenever the target moves. */
public final class PsoGuidance implements GuidanceLaw {
    /** The share of the thrust that a plan may use; the rest corrects errors. */
    private static final double PLANNED_THRUST = 0.95;

    private static final double DAMPING = 0.9;
    /** Metres and seconds too small to matter. */
    private static final double NOTHING = 1e-6;

    private final Approach approach;
    private final double bandwidth;
    private final long seed;
    private @Nullable Leg leg;
    private boolean isFlyable;

    /** A path, the time at which it begins, and the target that it was made for. */
    private record Leg(Quintic path, double start, Vector3D target) {
        double end() {
            return start + path.duration();
        }
    }

    /** The lander is held to its plan by feedback of {@code bandwidth} rad/s; at zero it flies blind, as in the paper. */
    public PsoGuidance(Approach approach, double bandwidth, long seed) {
        this.approach = approach;
        // Feedback sampled once a pulse is stable only well below the pulse rate.
        this.bandwidth = Math.min(bandwidth, 0.5 / approach.pulsePeriod());
        this.seed = seed;
    }

    @Override
    public Optional<Demand> steer(double time, State estimate, Vector3D target) {
        double left = end() - time;
        if (left < NOTHING || (leg != null && estimate.altitude() < approach.gateHeight() / 2)) {
            return Optional.empty();
        }
        double halfTime = end() / 2 - NOTHING;
        if (leg == null || !leg.target().equals(target)) {
            leg = new Leg(nearest(time, estimate, target), time, target);
        } else if (leg.start() < halfTime && time >= halfTime) {
            Vector3D site = onGround(leg.path().position(leg.path().duration()));
            leg = flyable(time, estimate, site, left)
                    .map(plan -> new Leg(plan.path(), time, target))
                    .orElse(leg);
        }
        return Optional.of(follow(leg, time, estimate));
    }

    @Override
    public OptionalDouble propellantTo(double time, State estimate, Vector3D target) {
        return soonest(time, estimate, target).stream()
                .mapToDouble(plan -> propellant(plan, estimate))
                .findFirst();
    }

    @Override
    public boolean hasSettled() {
        return leg != null
                && (!isFlyable
                        || Bisection.isElsewhere(leg.path().position(leg.path().duration()), leg.target()));
    }

    private Demand follow(Leg flown, double time, State estimate) {
        double t = time - flown.start();
        double period = Math.min(approach.pulsePeriod(), flown.end() - time);
        Quintic path = flown.path();
        Vector3D correction = new Vector3D(
                bandwidth * bandwidth,
                path.position(t).subtract(estimate.position()),
                2 * DAMPING * bandwidth,
                path.velocity(t).subtract(estimate.velocity()));
        Vector3D gravity = approach.gravity().at(estimate.position());
        return new Demand(path.meanAcceleration(t, t + period).subtract(gravity).add(correction), period);
    }

    /** The path to the target, or else to the nearest point on the way to it that can be reached. */
    private Quintic nearest(double time, State state, Vector3D target) {
        Optional<Plan> direct = soonest(time, state, target);
        isFlyable = true;
        if (direct.isPresent()) {
            return direct.get().path();
        }
        // Even braking ends half a flight's drift away; if no path leads there, the time itself is too short.
        for (double duration = end() - time; duration < 50 * approach.flightTime(); duration *= 1.1) {
            Vector3D easiest = onGround(state.position().add(duration / 2, state.velocity()));
            Optional<Plan> plan = flyable(time, state, easiest, duration);
            if (plan.isPresent()) {
                return Bisection.farthest(
                                easiest,
                                plan.get(),
                                target,
                                (site, best) ->
                                        flyable(time, state, site, best.path().duration()))
                        .path();
            }
        }
        isFlyable = false;
        return best(time, state, target, end() - time).path();
    }

    private Optional<Plan> soonest(double time, State state, Vector3D site) {
        double left = end() - time;
        // A path of a pulse or two cannot be followed, whatever its thrust.
        boolean isTooLate = leg != null && left < 3 * approach.pulsePeriod();
        return isTooLate ? Optional.empty() : flyable(time, state, site, left);
    }

    private Optional<Plan> flyable(double time, State state, Vector3D site, double duration) {
        Plan plan = best(time, state, site, duration);
        double spare = state.mass() - approach.vehicle().dryMass() - TerminalDescent.reserve(approach, state.mass());
        return plan.keepsLimits() && propellant(plan, state) <= spare ? Optional.of(plan) : Optional.empty();
    }

    private Plan best(double time, State state, Vector3D site, double duration) {
        double gravity = approach.gravity().surface();
        double limit = PLANNED_THRUST * approach.vehicle().engine().maxThrust() / state.mass();
        Vector3D gate = site.add(approach.gateHeight(), Vector3D.PLUS_K);
        // Seeded by the time alone, so that a divert is flown as it was priced.
        long stream = seed + Double.doubleToLongBits(time);
        Plan plan = new QuinticPlanner(gravity, limit, 1).plan(state, gate, duration, new SplittableRandom(stream));
        // The paper's bound suits its own case; another may need any starting thrust that the engine has.
        return plan.keepsLimits()
                ? plan
                : new QuinticPlanner(gravity, limit, limit / 2)
                        .plan(state, gate, duration, new SplittableRandom(stream));
    }

    private double propellant(Plan plan, State state) {
        return approach.vehicle().engine().propellantFor(state.mass(), plan.deltaV());
    }

    private double end() {
        return leg == null ? approach.flightTime() : leg.end();
    }

    private static Vector3D onGround(Vector3D position) {
        return new Vector3D(position.getX(), position.getY(), 0);
    }
}
