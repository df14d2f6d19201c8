package org.alight.guidance.fitted;

import java.util.Optional;
import java.util.OptionalDouble;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.fitted.Margins.Care;
import org.alight.guidance.numerics.Bisection;
import org.alight.guidance.optimal.Plan;
import org.alight.guidance.optimal.Planner;
import org.alight.guidance.smooth.Path;
import org.alight.guidance.smooth.Transfer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Finds a law its course from one state to one site. It gives up, in turn: what the user chose, the law's own shape for
 * the first part of the way, the reserve of thrust, the terminal descent, and last the site.
 */
final class Router {
    /** Seconds of hover in every budget, for the terminal descent. */
    private static final double TERMINAL_ALLOWANCE = 7;

    /** The budget of a lead-in, which leaves the polynomial after it the rest of the law's. */
    private static final double LEAD_IN_BUDGET = 1.1;

    /** The shares of the least-fuel path after which a polynomial may take over. */
    private static final double[] HANDOVERS = {0, 0.15, 0.3, 0.45, 0.6, 0.75, 0.87};

    // The shares of the spare thrust that a path may use.
    private static final double POLYNOMIAL_SHARE = 0.92;
    private static final double SETTLING_SHARE = 0.93;
    private static final double SLIM_SHARE = 0.98;
    private static final double UTMOST_SHARE = 0.998;

    private final Brief brief;
    private final State state;
    private final Optional<Vector3D> acceleration;
    private final Optional<Path> flown;
    private final Vector3D site;
    private final boolean isFlat;
    private final Optional<Plan> best;
    private final LeastFuel leastFuel;
    private final Polynomials polynomials;

    /**
     * @param acceleration the lander's present one; empty before its first command
     * @param flown the rest of the path that it is on, if any
     */
    Router(Brief brief, State state, Optional<Vector3D> acceleration, Optional<Path> flown, Vector3D target) {
        this.brief = brief;
        this.state = state;
        this.acceleration = acceleration;
        this.flown = flown;
        site = brief.gravity().groundAt(target);
        isFlat = FlatPlans.suit(brief.gravity(), state, site);
        Planner planner = FlatPlans.planner(brief.gravity(), state, site, new Emergency(brief, state).isPullingOut());
        best = isFlat ? FlatPlans.best(brief.vehicle(), brief.gravity(), state, site, planner) : Optional.empty();
        leastFuel = new LeastFuel(
                brief,
                !isFlat || brief.vehicle().response().hasRateLimit(),
                planner,
                best.map(plan -> 1.1 * plan.duration()).orElse(1.0));
        polynomials = new Polynomials(brief);
    }

    /** The course to the site with the usual margins, in a set time if one is given and will do. */
    Optional<Course> direct(OptionalDouble time) {
        if (isFlat ? best.isEmpty() : brief.deltaV(state) < state.velocity().getNorm() / 2) {
            return Optional.empty();
        }
        Margins margins = margins(Care.USUAL);
        Optional<Course> timed = time.isPresent() ? direct(margins, time) : Optional.empty();
        return timed.or(() -> direct(margins, OptionalDouble.empty()));
    }

    /** Where there is no direct course: one with slim margins, or else one to the nearest site. Empty if nothing lands. */
    Optional<Course> inNeed() {
        Optional<Course> settled = leastFuel.nearest(margins(Care.USUAL), SETTLING_SHARE);
        Optional<Course> course = settled.filter(this::arrives)
                .or(() -> isFlat && best.isEmpty()
                        ? Optional.empty()
                        : leastFuel.within(margins(Care.SLIM), Double.POSITIVE_INFINITY, OptionalDouble.empty(), flown))
                .or(() -> settled)
                .or(() -> leastFuel.nearest(margins(Care.SLIM), SLIM_SHARE))
                .or(() -> leastFuel.nearest(margins(Care.NONE), UTMOST_SHARE));
        // A polynomial would spend what little is in hand.
        return course.map(found -> found.margins().isSlim()
                ? unshaped(found)
                : shaped(found, budget(brief.law().budget, found), OptionalDouble.empty()));
    }

    private Optional<Course> direct(Margins margins, OptionalDouble time) {
        Law law = brief.law();
        Optional<Course> own = law.isPolynomial() ? polynomial(margins, time) : Optional.empty();
        double budget = budget(law.isPolynomial() ? LEAD_IN_BUDGET : law.budget);
        return own.or(() -> brief.choices().thrust().flatMap(shares -> leastFuel.on(shares, margins, time, flown)))
                .or(() -> leastFuel
                        .within(margins, time.isPresent() ? Double.POSITIVE_INFINITY : budget, time, flown)
                        .map(course -> shaped(course, budget(law.budget, course), time)));
    }

    /** The law's own path all the way. */
    private Optional<Course> polynomial(Margins margins, OptionalDouble time) {
        Transfer transfer = polynomialTransfer(margins);
        Optional<Path> path = time.isPresent()
                ? polynomials.inTime(transfer, time.getAsDouble())
                : best.flatMap(plan ->
                        polynomials.best(transfer, plan.duration(), budget(brief.law().budget) - margins.terminal));
        return path.map(found -> new Course(found, transfer, margins, 0));
    }

    /** For a polynomial law, a least-fuel course as far as the first point from which its own path is in the budget. */
    private Course shaped(Course lead, double budget, OptionalDouble time) {
        if (!brief.law().isPolynomial()) {
            return lead;
        }
        Path path = lead.path();
        Transfer whole = polynomialTransfer(lead.margins()).withSite(lead.site());
        // Its own path from the start has been tried already, unless the site or the budget is another now.
        boolean wasTried = best.isPresent() && !leastFuel.isSmooth() && arrives(lead);
        for (double share : HANDOVERS) {
            if (share == 0 && wasTried) {
                continue;
            }
            double handover = share * path.duration();
            double left = path.duration() - handover;
            Transfer rest = share == 0 ? whole : whole.after(path, handover);
            double spare = budget - lead.margins().terminal - (whole.deltaV() - rest.deltaV());
            Optional<Path> own =
                    time.isPresent() ? polynomials.inTime(rest, left) : polynomials.best(rest, left, spare);
            if (own.isPresent()) {
                Path joined = share == 0 ? own.get() : path.part(0, handover).then(own.get());
                return new Course(joined, whole, lead.margins(), handover);
            }
        }
        return unshaped(lead);
    }

    private Course unshaped(Course lead) {
        double leadIn = brief.law().isPolynomial() ? lead.path().duration() : 0;
        return new Course(lead.path(), lead.transfer(), lead.margins(), leadIn);
    }

    private Transfer polynomialTransfer(Margins margins) {
        return margins.transfer(
                POLYNOMIAL_SHARE,
                margins.canStayLit() || !brief.vehicle().response().isRestartable());
    }

    private Margins margins(Care care) {
        // Without a plan: the speed, or that of a fall from as high as the site is far.
        double fall = Math.sqrt(2 * brief.gravity().surface() * state.position().distance(site));
        double likely = best.map(plan -> brief.law().budget * FlatPlans.deltaV(plan))
                .orElse(Math.max(1.15 * state.velocity().getNorm(), fall));
        return new Margins(brief, state, acceleration, site, likely, care);
    }

    /** A multiple of the least Δv to the ground, the allowance, and the price of a gate that the user chose. */
    private double budget(double multiple) {
        boolean isGateChosen = brief.choices().gateHeight().isPresent()
                || brief.choices().sinkRate().isPresent();
        return multiple * best.map(FlatPlans::deltaV).orElse(0.0)
                + TERMINAL_ALLOWANCE * brief.gravity().surface()
                + (isGateChosen ? margins(Care.USUAL).terminal : 0);
    }

    /** The same, where the least Δv may be known only from a course, or be out of a slow engine's reach. */
    private double budget(double multiple, Course course) {
        return best.isEmpty() || leastFuel.isSmooth()
                ? Math.max(budget(multiple), multiple / LEAD_IN_BUDGET * course.total())
                : budget(multiple);
    }

    private boolean arrives(Course course) {
        return !Bisection.isElsewhere(course.site(), site);
    }
}
