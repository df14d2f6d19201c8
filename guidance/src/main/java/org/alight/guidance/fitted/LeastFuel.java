package org.alight.guidance.fitted;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.alight.guidance.divert.ThrustEnvelope;
import org.alight.guidance.optimal.LandingProblem;
import org.alight.guidance.optimal.Plan;
import org.alight.guidance.optimal.Planner;
import org.alight.guidance.smooth.Path;
import org.alight.guidance.smooth.SmoothPlanner;
import org.alight.guidance.smooth.Transfer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Least-fuel courses, with as much thrust in reserve as a budget allows.
 *
 * @param isSmooth whether the engine's rates or the body's roundness call for the {@link SmoothPlanner}
 * @param planner for the other cases
 * @param likelyTime seconds that the flight may take
 */
record LeastFuel(Brief brief, boolean isSmooth, Planner planner, double likelyTime) {
    /** The shares of the spare thrust that a path may use, the most comfortable first. */
    private static final double[] SHARES = {0.62, 0.8, 0.9, 0.96, 0.99};

    private static final double[] SMOOTH_SHARES = {0.85, 0.96};
    private static final Planner ROUGH = new Planner(10);
    private static final double GLIDE_SLOPE = Math.toRadians(8);

    /**
     * The most comfortable course within a Δv to the ground, or else the cheapest.
     *
     * @param time seconds to the gate, if they are set
     * @param flown the rest of the path that is being flown, if any
     */
    Optional<Course> within(Margins margins, double budget, OptionalDouble time, Optional<Path> flown) {
        Optional<Course> cheapest = Optional.empty();
        for (double share : isSmooth ? SMOOTH_SHARES : SHARES) {
            for (Transfer transfer : transfers(margins, share)) {
                Optional<Course> course = isSmooth
                        ? smooth(transfer, time, flown).map(path -> new Course(path, transfer, margins, 0))
                        : flat(transfer, margins, share == SHARES[0], budget, time, flown.isEmpty());
                if (course.isPresent() && (isSmooth || course.get().total() <= budget)) {
                    return course;
                }
                if (course.isPresent()
                        && course.get().total() < cheapest.map(Course::total).orElse(Double.POSITIVE_INFINITY)) {
                    cheapest = course;
                }
            }
        }
        return cheapest;
    }

    /** The course on the shares of thrust that the user chose. */
    Optional<Course> on(Choices.Shares shares, Margins margins, OptionalDouble time, Optional<Path> flown) {
        Transfer usual = transfers(margins, SMOOTH_SHARES[0]).get(0);
        double full = brief.vehicle().engine().maxThrust();
        ThrustEnvelope limits = usual.limits();
        double least = Math.max(limits.least(), shares.least() * full);
        if (least >= shares.most() * full) {
            return Optional.empty();
        }
        Transfer transfer = usual.withLimits(
                new ThrustEnvelope(least, shares.most() * full, limits.throttleRate(), limits.steeringRate()));
        return isSmooth
                ? smooth(transfer, time, flown).map(path -> new Course(path, transfer, margins, 0))
                : flat(transfer, margins, false, Double.POSITIVE_INFINITY, time, flown.isEmpty());
    }

    /** The course to the nearest site that can be reached, which may be the target after all. It is slow to find. */
    Optional<Course> nearest(Margins margins, double share) {
        for (Transfer transfer : transfers(margins, share)) {
            Optional<Path> path = isSmooth
                    ? SmoothPlanner.nearest(transfer)
                    : planner.solve(FlatPlans.problem(transfer)) instanceof Plan plan
                            ? Optional.of(FlatPlans.path(
                                    plan, transfer, brief.vehicle().engine()))
                            : Optional.empty();
            if (path.isPresent()) {
                Vector3D site = new Course(path.get(), transfer, margins, 0).site();
                return Optional.of(new Course(path.get(), transfer.withSite(site), margins, 0));
            }
        }
        return Optional.empty();
    }

    /** A flat plan coasts with the engine off, at one restart. A smooth one would pulse it, so it is lit if it can be. */
    private List<Transfer> transfers(Margins margins, double share) {
        if (!brief.vehicle().response().isRestartable()) {
            return List.of(margins.transfer(share, true));
        }
        Transfer pulsed = margins.transfer(share, false);
        Transfer lit = margins.transfer(share, true);
        if (!margins.canStayLit() || brief.vehicle().engine().minThrust() == 0) {
            return List.of(pulsed);
        }
        ThrustEnvelope limits = lit.limits();
        return isSmooth
                ? List.of(lit, pulsed)
                : List.of(lit.withLimits(
                        new ThrustEnvelope(0, limits.most(), limits.throttleRate(), limits.steeringRate())));
    }

    private Optional<Path> smooth(Transfer transfer, OptionalDouble time, Optional<Path> flown) {
        if (time.isPresent()) {
            return SmoothPlanner.inTime(transfer, time.getAsDouble());
        }
        return flown.isPresent() ? SmoothPlanner.like(transfer, flown.get()) : SmoothPlanner.cheapest(transfer);
    }

    /** A course that is {@code steep} stays above a glide slope if it begins well above it. */
    private Optional<Course> flat(
            Transfer transfer, Margins margins, boolean steep, double budget, OptionalDouble time, boolean isViewed) {
        LandingProblem level = FlatPlans.problem(transfer);
        Vector3D offset = level.start().position().subtract(level.target());
        LandingProblem problem = steep && offset.getDelta() > 1.5 * GLIDE_SLOPE
                ? level.withLimits(level.limits().withGlideSlope(GLIDE_SLOPE))
                : level;
        Optional<Plan> plan = time.isPresent()
                ? planner.toTarget(problem.withTime(time.getAsDouble()))
                : planner.toTarget(problem, likelyTime);
        double spare = budget - margins.terminal;
        return plan.map(blind -> isViewed && FlatPlans.deltaV(blind) < spare ? viewed(blind, spare) : blind)
                .map(chosen -> new Course(
                        FlatPlans.path(chosen, transfer, brief.vehicle().engine()), transfer, margins, 0));
    }

    private Plan viewed(Plan blind, double budget) {
        // A lead-in is flown only in part, and is not worth a search of flight times.
        LandingProblem problem = blind.problem();
        Plan viewed = brief.law().isPolynomial()
                ? brief.view().keep(blind, problem.withTime(problem.time().orElse(1.05 * blind.duration())), ROUGH)
                : brief.view().keep(blind, planner);
        return FlatPlans.deltaV(viewed) <= budget ? viewed : blind;
    }
}
