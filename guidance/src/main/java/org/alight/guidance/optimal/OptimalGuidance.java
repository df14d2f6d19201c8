package org.alight.guidance.optimal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Approach;
import org.alight.guidance.law.Demand;
import org.alight.guidance.law.GuidanceLaw;
import org.alight.guidance.numerics.Bisection;
import org.alight.guidance.terminal.TerminalDescent;
import org.alight.guidance.vehicle.Engine;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Flies the minimum-fuel plan to the gate, in free time, and plans again when the target moves or the lander strays.
 * A plan leaves thrust in reserve, and less of it the lower it is made, so a late divert finds thrust to spend.
 */
public final class OptimalGuidance implements GuidanceLaw {
    // The share of the thrust above the lander's weight that a plan may use.
    private static final double SHARE_AT_START = 0.62;
    private static final double SHARE_AT_GATE = 0.78;
    private static final double SHARE_IN_NEED = 0.95;

    private static final double GLIDE_SLOPE = Math.toRadians(8);

    /** A glide slope that does no more than keep the path above the gate's height. */
    private static final double LEVEL = 1e-3;

    private static final double THROTTLED_PERIOD = 0.5;

    /** Seconds before the gate from which the period is halved, as little time is left to mend what a pulse misses. */
    private static final double ENDGAME = 16;

    /** Seconds; feedback that aimed to be done sooner would chase the navigation's noise. */
    private static final double SHORTEST_HORIZON = 4;

    /** Seconds too few to matter. */
    private static final double MOMENT = 0.01;

    private static final Planner FINE = new Planner(30);
    private static final Planner COARSE = new Planner(12);

    private final Approach approach;
    private final FieldOfView view;
    private final double period;
    private double startHeight;
    private @Nullable Leg leg;
    private @Nullable Vector3D asked;

    /** A plan, the time at which it begins, and the target that it was made for. */
    private record Leg(Plan plan, double start, Vector3D target) {
        double left(double time) {
            return start + plan.duration() - time;
        }

        State at(double time) {
            return plan.stateAt(time - start);
        }
    }

    /**
     * @param viewCorners the directions of the corners of a fixed camera's image in the site frame, in order round it;
     *     none if the target need not be seen
     */
    public OptimalGuidance(Approach approach, List<Vector3D> viewCorners) {
        this.approach = approach;
        view = new FieldOfView(List.copyOf(viewCorners));
        period = approach.vehicle().engine().throttles()
                ? Math.min(THROTTLED_PERIOD, approach.pulsePeriod())
                : approach.pulsePeriod();
    }

    @Override
    public Optional<Demand> steer(double time, State estimate, Vector3D target) {
        asked = target;
        startHeight = Math.max(startHeight, estimate.altitude());
        if (leg == null || !leg.target().equals(target)) {
            leg = nearest(estimate, gateAbove(target))
                    .map(plan -> new Leg(plan, time, target))
                    .orElse(leg);
        } else if (hasStrayed(leg, time, estimate)) {
            leg = reach(estimate, leg.plan().site(), FINE, false)
                    .map(plan -> new Leg(view.keep(plan, FINE), time, target))
                    .orElse(leg);
        }
        if (leg == null || leg.left(time) < MOMENT || estimate.altitude() < approach.gateHeight() / 2) {
            return Optional.empty();
        }
        return Optional.of(follow(leg, time, estimate));
    }

    /** Priced on a coarse grid and without regard to the camera, which may add a few per cent in flight. */
    @Override
    public OptionalDouble propellantTo(double time, State estimate, Vector3D target) {
        Optional<Plan> plan = reach(estimate, gateAbove(target), COARSE, leg == null);
        if (plan.isPresent()) {
            return OptionalDouble.of(plan.get().fuel());
        }
        return leg != null && leg.target().equals(target) && leg.plan().reachesTarget()
                ? OptionalDouble.of(leg.at(time).mass() - leg.plan().end().mass())
                : OptionalDouble.empty();
    }

    @Override
    public boolean hasSettled() {
        return asked != null && (leg == null || Bisection.isElsewhere(leg.plan().site(), asked));
    }

    /** The plan's mean acceleration over a period, plus 6·Δr/t² + 4·Δv/t, the cheapest way back in the time t left. */
    private Demand follow(Leg flown, double time, State estimate) {
        double step = flown.left(time) < ENDGAME ? period / 2 : period;
        // Feedback that is sampled once a period is stable only if it looks three ahead.
        double horizon = Math.max(Math.max(SHORTEST_HORIZON, 3 * step), flown.left(time) / 2);
        double duration = Math.min(step, flown.left(time));
        State planned = flown.at(time);
        return new Demand(
                new Vector3D(
                        1 / duration,
                        flown.at(time + duration).velocity().subtract(planned.velocity()),
                        6 / (horizon * horizon),
                        planned.position().subtract(estimate.position()),
                        4 / horizon,
                        planned.velocity().subtract(estimate.velocity()),
                        -1,
                        approach.gravity().at(estimate.position())),
                duration);
    }

    private boolean hasStrayed(Leg flown, double time, State estimate) {
        State planned = flown.at(time);
        double left = flown.left(time);
        if (left < MOMENT) {
            return planned.position().distance(estimate.position()) > approach.gateHeight();
        }
        Vector3D drift = new Vector3D(
                1,
                planned.position().subtract(estimate.position()),
                left / 2,
                planned.velocity().subtract(estimate.velocity()));
        // Feedback would take more than about a tenth of the lander's weight to mend it.
        return left > ENDGAME
                && 6 * drift.getNorm() / (left * left)
                        > 0.1 * approach.gravity().surface();
    }

    private Optional<Plan> nearest(State state, Vector3D gate) {
        return reach(state, gate, FINE, true)
                .or(() -> reach(state, gate, COARSE, true))
                .map(plan -> view.keep(plan, FINE))
                .or(() -> withCare(state, gate, SHARE_AT_GATE))
                .or(() -> withCare(state, gate, SHARE_IN_NEED));
    }

    private Optional<Plan> reach(State state, Vector3D gate, Planner planner, boolean maySpendReserve) {
        // Under steady braking the root of the height is the share of the time that is left.
        double early = Math.sqrt(Math.max(0, state.altitude()) / Math.max(1, Math.max(startHeight, state.altitude())));
        LandingProblem problem = problem(state, gate, SHARE_AT_GATE + early * (SHARE_AT_START - SHARE_AT_GATE));
        Optional<Plan> plan =
                planner.toTarget(problem.withLimits(problem.limits().withGlideSlope(GLIDE_SLOPE)));
        for (double share : new double[] {SHARE_AT_GATE, SHARE_IN_NEED}) {
            plan = plan.isEmpty() && maySpendReserve ? planner.toTarget(problem(state, gate, share)) : plan;
        }
        return plan;
    }

    /** The nearest landing to a gate that is out of reach, or that only a narrow range of flight times reaches. */
    private Optional<Plan> withCare(State state, Vector3D gate, double share) {
        return FINE.solve(problem(state, gate, share)) instanceof Plan plan ? Optional.of(plan) : Optional.empty();
    }

    private LandingProblem problem(State state, Vector3D gate, double share) {
        Engine engine = approach.vehicle().engine();
        double gravity = approach.gravity().surface();
        double weight = Math.min(state.mass() * gravity, engine.maxThrust());
        // An engine that cannot throttle to below the weight is pulsed, and so gives any mean thrust.
        double least = 1.1 * engine.minThrust() < weight ? 1.1 * engine.minThrust() : 0;
        Limits limits = Limits.thrust(least, weight + share * (engine.maxThrust() - weight))
                .withDryMass(approach.vehicle().dryMass() + TerminalDescent.reserve(approach, state.mass()))
                .withGlideSlope(LEVEL);
        return LandingProblem.of(state, gate, gravity, engine.exhaustVelocity(), limits);
    }

    private Vector3D gateAbove(Vector3D target) {
        return target.add(approach.gateHeight(), Vector3D.PLUS_K);
    }
}
