package org.alight.navigation.filter;

import org.hipparchus.geometry.euclidean.twod.Vector2D;

/**
 * A measurement of two numbers with independent noise of one variance.
 *
 * @param residual what was measured, less what the filter expects
 */
record Bearing(Sensitivity x, Sensitivity y, Vector2D residual, double variance) {

    /** Of χ² with two degrees of freedom: one true measurement in a thousand is beyond it. */
    private static final double GATE = 13.8;

    /** The covariance S = H·P·Hᵀ + R of the residual. */
    record Spread(double xx, double xy, double yy) {

        Vector2D solve(Vector2D r) {
            return new Vector2D(yy * r.getX() - xy * r.getY(), xx * r.getY() - xy * r.getX())
                    .scalarMultiply(1 / (xx * yy - xy * xy));
        }
    }

    Spread spread(Covariance covariance) {
        double[] withX = covariance.with(x);
        return new Spread(x.dot(withX) + variance, y.dot(withX), y.dot(covariance.with(y)) + variance);
    }

    boolean isPlausible(Covariance covariance) {
        return residual.dotProduct(spread(covariance).solve(residual)) < GATE;
    }

    /** The correction that fusing it would make to one state. */
    double correctionOf(int state, Covariance covariance) {
        Vector2D weights = spread(covariance).solve(residual);
        double[] withState = covariance.with(new Sensitivity().add(state, 1));
        return weights.getX() * x.dot(withState) + weights.getY() * y.dot(withState);
    }

    void fuseInto(ErrorState state) {
        double[] correction = state.update(x, residual.getX(), variance);
        state.update(y, residual.getY() - y.dot(correction), variance);
    }
}
