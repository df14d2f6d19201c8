package org.alight.guidance.smooth;

import java.util.Optional;
import org.alight.guidance.divert.ThrustEnvelope;
import org.alight.guidance.optimal.cone.ConeProgram;
import org.alight.guidance.optimal.cone.ConeSolver;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A transfer at one flight time as a cone program. What is not convex (the least thrust, the rates, the mass, and a
 * round body's pull and ground) is linearised about an earlier path. Every limit may be broken, at a high price, so
 * that there is always a solution to go on from.
 */
final class SplineProgram extends ConeProgram {
    /** Prices, against that of a Δv of the full thrust for the whole flight. */
    private static final double STRETCH_PRICE = 100;

    private static final double MISS_PRICE = 20;
    private static final double TOLERANCE = 1e-5;

    /** The shares of the steering rate along the earlier path's turn and across it: a box inside the circle. */
    private static final double ALONG = 0.92;

    private static final double ACROSS = 0.39;

    /** Beyond these metres from the site the floor rises, or the cheapest way from orbit would graze the ground. */
    private static final double FAR = 10_000;

    private static final double FAR_SLOPE = 0.02;

    private final Transfer transfer;
    private final Linearisation about;
    private final Knots knots;
    private final int last;
    private final double weight;

    /** A solution. {@code merit} is its Δv in m/s, with the prices of a miss and of broken limits. */
    record Draft(Path path, double merit, double stretch) {
        boolean keepsLimits() {
            return stretch < 2e-4;
        }
    }

    /**
     * @param trust the tangent of the angle by which the thrust may leave the earlier path's
     * @param wanted where the site should be, if it may move; empty to hold it to the transfer's
     */
    SplineProgram(Transfer transfer, Linearisation about, double duration, double trust, Optional<Vector3D> wanted) {
        super(Knots.size(about.positions.length - 1));
        this.transfer = transfer;
        this.about = about;
        last = about.positions.length - 1;
        knots = new Knots(transfer, last, duration, wanted.isPresent());
        weight = wanted.isPresent() ? MISS_PRICE * STRETCH_PRICE : STRETCH_PRICE;
        cost[knots.spent(last)] = 1;
        cost[knots.stretch] = weight * last;
        for (int k = 0; k <= last; k++) {
            boundThrust(k, trust);
        }
        for (int k = 0; k < last; k++) {
            boundChange(k);
        }
        for (int j = 2; j < last; j++) {
            keepAboveFloor(j);
        }
        double budget = transfer.deltaV() / (knots.accelerationUnit * knots.interval);
        atLeastZero(knots.plus(budget).term(-1, knots.spent(last)), last);
        knots.term(1, knots.stretch).endRow(linear);
        wanted.ifPresent(this::priceMiss);
    }

    Optional<Draft> solve() {
        double[] x = knots.guess(about);
        ConeSolver solver = new ConeSolver(this);
        if (!solver.solve(x, weight / 10, TOLERANCE)) {
            return Optional.empty();
        }
        double merit = solver.cost(x) * knots.accelerationUnit * knots.interval;
        return Optional.of(new Draft(knots.path(x), merit, x[knots.stretch]));
    }

    @Override
    protected double costCeiling() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    protected boolean follow(double[] x) {
        return false;
    }

    private void boundThrust(int k, double trust) {
        throttle(k, 1).endRow(conic);
        thrust(k, Vector3D.PLUS_I).endRow(conic);
        thrust(k, Vector3D.PLUS_J).endRow(conic);
        thrust(k, Vector3D.PLUS_K).endRow(conic);
        if (isGiven(k)) {
            return;
        }
        // σ ≤ e^(Δv/vₑ), by its tangent at the earlier path's Δv.
        double growth = lightening(k) / transfer.exhaustVelocity();
        throttle(k, -1).plus(lightening(k) - growth * about.spent[k]);
        if (k > 0) {
            double half = growth * knots.accelerationUnit * knots.interval / 2;
            knots.term(half, knots.spent(k - 1)).term(half, knots.spent(k));
        }
        atLeastZero(knots, 1);
        Vector3D direction = about.directions[k];
        Vector3D first = direction.orthogonal();
        for (Vector3D side : new Vector3D[] {first, direction.crossProduct(first)}) {
            atLeastZero(thrust(k, new Vector3D(trust, direction, 1, side)), 1);
            atLeastZero(thrust(k, new Vector3D(trust, direction, -1, side)), 1);
        }
    }

    private void boundChange(int k) {
        ThrustEnvelope limits = transfer.limits();
        Vector3D from = about.directions[k];
        Vector3D to = about.directions[k + 1];
        // The thrust is linear between knots, so both ends beyond one plane keep all of it above the least.
        Vector3D middle = from.add(1.001, to).normalize();
        for (int end = k; end <= k + 1; end++) {
            if (!isGiven(end)) {
                atLeastZero(thrust(end, middle).plus(-lightening(end) * limits.least() / limits.most()), 1);
            }
            Vector3D along = about.across(end, to.subtract(from));
            boundTurn(k, end, along, ALONG);
            boundTurn(k, end, along.crossProduct(about.directions[end]), ACROSS);
        }
        double change = limits.throttleRate() * knots.interval / limits.most();
        for (int sign = -1; sign <= 1 && change < 1; sign += 2) {
            thrust(k + 1, to.scalarMultiply(sign / lightening(k + 1)));
            atLeastZero(thrust(k, from.scalarMultiply(-sign / lightening(k))).plus(change), 1);
        }
    }

    /** At one end of interval k, the thrust u turns at |u̇⊥|/|u|. */
    private void boundTurn(int k, int end, Vector3D side, double share) {
        if (isGiven(end) && Double.isInfinite(transfer.limits().steeringRate())) {
            return;
        }
        for (int sign = -1; sign <= 1; sign += 2) {
            thrust(end, about.directions[end].scalarMultiply(share * about.turn));
            thrust(k + 1, side.scalarMultiply(sign));
            atLeastZero(thrust(k, side.scalarMultiply(-sign)), 1);
        }
    }

    /** The path lies within the hull of its control points. */
    private void keepAboveFloor(int j) {
        Vector3D near = about.positions[j - 1];
        Vector3D up = transfer.gravity().up(near);
        double range = transfer.gravity().atHeight(near, 0).distance(transfer.site());
        double start = transfer.gravity().heightAboveGround(transfer.start().position());
        double rise = Math.min(FAR_SLOPE * Math.max(0, range - FAR), start / 4);
        Vector3D floor = knots.scaled(transfer.gravity().atHeight(near, transfer.floor() + rise));
        if (j > 2 || !isGiven(0)) {
            knots.point(j, up).plus(-up.dotProduct(floor)).endRow(linear);
        }
    }

    private void priceMiss(Vector3D wanted) {
        Vector3D way = wanted.subtract(transfer.site()).scalarMultiply(1 / knots.lengthUnit);
        cost[knots.miss] = MISS_PRICE / last;
        knots.term(1, knots.miss).endRow(conic);
        knots.term(1, knots.shift).plus(-way.getX()).endRow(conic);
        knots.term(1, knots.shift + 1).plus(-way.getY()).endRow(conic);
        knots.endRow(conic);
    }

    /** Adds factor·σ, where σ ≥ ‖u‖ is the Δv of a knot's share of the time, over that share. */
    private Knots throttle(int k, double factor) {
        double rate = k == 0 || k == last ? 2 * factor : factor;
        knots.term(rate, knots.spent(k));
        return k == 0 ? knots : knots.term(-rate, knots.spent(k - 1));
    }

    /** Adds along·u. */
    private Knots thrust(int k, Vector3D along) {
        return knots.point(k, along)
                .point(k + 1, along.scalarMultiply(-2))
                .point(k + 2, along)
                .plus(-along.dotProduct(transfer.gravity().at(about.positions[k])) / knots.accelerationUnit);
    }

    private void atLeastZero(Knots row, double give) {
        row.term(give, knots.stretch).endRow(linear);
    }

    /** The mass at the start over that at a knot. */
    private double lightening(int k) {
        return Math.exp(about.spent[k] / transfer.exhaustVelocity());
    }

    private boolean isGiven(int k) {
        return k == last || (k == 0 && transfer.acceleration().isPresent());
    }
}
