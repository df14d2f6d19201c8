package org.alight.navigation.match;

import org.alight.vision.crater.Crater;

/**
 * A homography from a frame to a map that grows a match at a time, and knows how unsure it still is: an extended Kalman
 * filter on its eight entries. With u a point's offset from the anchor, the map shows it at o + (A·u + t) / (1 + g·u).
 */
final class GrowingFit {
    private static final int SIZE = 8;
    /** Of A, as a share of the scale. */
    private static final double STRETCH = 0.15;
    /** Of g, over the frame's size: a tilt of 30° with a view 50° wide gives 0.54. */
    private static final double PERSPECTIVE = 0.35;

    private final Crater anchor;
    private final Crater origin;
    /** A's first row, t's first entry, the same for the second, and then g. */
    private final double[] state;

    private final double[] covariance = new double[SIZE * SIZE];

    /**
     * Where a point should be on the map.
     *
     * @param scale the map's pixels to one of the frame's there
     * @param xx with {@code xy} and {@code yy}, the covariance of the place
     * @param gainX with {@code gainY}, the covariance of the state with the place
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Forecast(double x, double y, double scale, double xx, double xy, double yy, double[] gainX, double[] gainY) {

        /** The determinant of the covariance of a match with this variance of its own. */
        double spread(double noise) {
            return (xx + noise) * (yy + noise) - xy * xy;
        }

        /** The squared Mahalanobis distance of a crater. */
        double misfit(Crater crater, double noise) {
            double dx = crater.x() - x;
            double dy = crater.y() - y;
            return ((yy + noise) * dx * dx - 2 * xy * dx * dy + (xx + noise) * dy * dy) / spread(noise);
        }
    }

    /** Starts from the similarity that takes {@code anchor} to {@code origin} and {@code from} to {@code to}. */
    GrowingFit(Crater anchor, Crater origin, Crater from, Crater to, double frameSize) {
        this.anchor = anchor;
        this.origin = origin;
        double ux = from.x() - anchor.x();
        double uy = from.y() - anchor.y();
        double vx = to.x() - origin.x();
        double vy = to.y() - origin.y();
        double cos = (ux * vx + uy * vy) / (ux * ux + uy * uy);
        double sin = (ux * vy - uy * vx) / (ux * ux + uy * uy);
        state = new double[] {cos, -sin, 0, sin, cos, 0, 0, 0};
        double stretch = STRETCH * Math.sqrt(cos * cos + sin * sin);
        double shift = origin.diameter();
        double lean = PERSPECTIVE / frameSize;
        double[] deviations = {stretch, stretch, shift, stretch, stretch, shift, lean, lean};
        for (int i = 0; i < SIZE; i++) {
            covariance[i * SIZE + i] = deviations[i] * deviations[i];
        }
    }

    /** Its scale is NaN beyond the horizon. */
    Forecast forecast(Crater seen) {
        double ux = seen.x() - anchor.x();
        double uy = seen.y() - anchor.y();
        double w = 1 / (1 + state[6] * ux + state[7] * uy);
        double x = w * (state[0] * ux + state[1] * uy + state[2]);
        double y = w * (state[3] * ux + state[4] * uy + state[5]);
        double[] slopeX = {w * ux, w * uy, w, 0, 0, 0, -w * x * ux, -w * x * uy};
        double[] slopeY = {0, 0, 0, w * ux, w * uy, w, -w * y * ux, -w * y * uy};
        double[] gainX = times(slopeX);
        double[] gainY = times(slopeY);
        double area = (state[0] - x * state[6]) * (state[4] - y * state[7])
                - (state[1] - x * state[7]) * (state[3] - y * state[6]);
        return new Forecast(
                origin.x() + x,
                origin.y() + y,
                w > 0 ? w * Math.sqrt(area) : Double.NaN,
                dot(slopeX, gainX, 0),
                dot(slopeX, gainY, 0),
                dot(slopeY, gainY, 0),
                gainX,
                gainY);
    }

    /** K = P·Hᵀ·S⁻¹; x += K·(z − h(x)); P −= K·H·P. */
    void learn(Forecast forecast, Crater found, double noise) {
        double spread = forecast.spread(noise);
        for (int i = 0; i < SIZE; i++) {
            double kx = (forecast.gainX()[i] * (forecast.yy() + noise) - forecast.gainY()[i] * forecast.xy()) / spread;
            double ky = (forecast.gainY()[i] * (forecast.xx() + noise) - forecast.gainX()[i] * forecast.xy()) / spread;
            state[i] += kx * (found.x() - forecast.x()) + ky * (found.y() - forecast.y());
            for (int j = 0; j < SIZE; j++) {
                covariance[i * SIZE + j] -= kx * forecast.gainX()[j] + ky * forecast.gainY()[j];
            }
        }
    }

    private double[] times(double[] vector) {
        double[] product = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            product[i] = dot(vector, covariance, i * SIZE);
        }
        return product;
    }

    private static double dot(double[] a, double[] b, int from) {
        double sum = 0;
        for (int i = 0; i < SIZE; i++) {
            sum += a[i] * b[from + i];
        }
        return sum;
    }
}
