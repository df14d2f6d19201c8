package org.alight.navigation.filter;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.hipparchus.geometry.euclidean.twod.Vector2D;

/** A small square of one frame, which can be found again in a later one to a part of a pixel. */
final class Patch {

    /** Samples from its centre to its edge. */
    static final int REACH = 6;

    private static final int SIDE = 2 * REACH + 1;
    private static final double LEAST_CORRELATION = 0.8;
    private static final int REFINEMENTS = 4;

    /** Neighbouring samples differ alike between two views, so a patch holds about this many independent ones. */
    private static final double INDEPENDENT = 14;

    /** In samples: relief bends a patch by about this much, however well it seems to match. */
    private static final double LEAST_DEVIATION = 0.05;

    /** The squared slope on an axis that noise has, for each unit of its own square. */
    private static final double SLOPE_OF_MISFIT = 0.55;

    private final float[] values;
    private final float[] slopesX = new float[SIDE * SIDE];
    private final float[] slopesY = new float[SIDE * SIDE];
    private final Bearing.Spread structure;
    private final double contrast;

    /** {@code offset} is in samples, and so is the root of {@code variance}. */
    record Found(Vector2D offset, double variance) {}

    /** {@code view} gives the brightness so many samples right of and below the centre, and NaN where it is unknown. */
    Patch(DoubleBinaryOperator view) {
        values = sample(view, 0, 0, REACH, REACH);
        contrast = normalise(values);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int row = 1; row < SIDE - 1; row++) {
            for (int i = row * SIDE + 1; i < (row + 1) * SIDE - 1; i++) {
                slopesX[i] = (values[i + 1] - values[i - 1]) / 2;
                slopesY[i] = (values[i + SIDE] - values[i - SIDE]) / 2;
                xx += slopesX[i] * slopesX[i];
                xy += slopesX[i] * slopesY[i];
                yy += slopesY[i] * slopesY[i];
            }
        }
        structure = new Bearing.Spread(xx, xy, yy);
    }

    /** Shi and Tomasi's measure, in squared grey levels; NaN if part of it is unknown. */
    double strength() {
        return weakestSlope() * contrast * contrast;
    }

    /** The best correlation within so many samples of the view's centre, refined by Lucas and Kanade's method. */
    Optional<Found> findIn(DoubleBinaryOperator view, int across, int down) {
        Vector2D offset = bestOffset(view, across, down);
        double correlation = 0;
        for (int i = 0; i < REFINEMENTS; i++) {
            float[] seen = sample(view, offset.getX(), offset.getY(), REACH, REACH);
            normalise(seen);
            correlation = dot(seen, values);
            offset = offset.subtract(structure.solve(new Vector2D(
                    dot(slopesX, seen) - correlation * dot(slopesX, values),
                    dot(slopesY, seen) - correlation * dot(slopesY, values))));
        }
        // What differs between the views has slopes too, which would make a bare edge or a ramp pass for a corner.
        double corner = weakestSlope() - SLOPE_OF_MISFIT * (1 - correlation);
        double variance = 2 * (1 - correlation) / INDEPENDENT / corner + LEAST_DEVIATION * LEAST_DEVIATION;
        return correlation > LEAST_CORRELATION
                        && corner > weakestSlope() / 2
                        && Math.abs(offset.getX()) < across + 1
                        && Math.abs(offset.getY()) < down + 1
                ? Optional.of(new Found(offset, variance))
                : Optional.empty();
    }

    private Vector2D bestOffset(DoubleBinaryOperator view, int across, int down) {
        float[] window = sample(view, 0, 0, REACH + across, REACH + down);
        int stride = SIDE + 2 * across;
        double best = 0;
        Vector2D offset = Vector2D.ZERO;
        for (int top = 0; top <= 2 * down; top++) {
            for (int left = 0; left <= 2 * across; left++) {
                double product = 0;
                double sum = 0;
                double squares = 0;
                for (int row = 0; row < SIDE; row++) {
                    for (int column = 0; column < SIDE; column++) {
                        double value = window[(top + row) * stride + left + column];
                        product += value * values[row * SIDE + column];
                        sum += value;
                        squares += value * value;
                    }
                }
                double correlation = product / Math.sqrt(squares - sum * sum / values.length);
                if (correlation > best) {
                    best = correlation;
                    offset = new Vector2D(left - across, top - down);
                }
            }
        }
        return offset;
    }

    /** The structure tensor's lesser eigenvalue. */
    private double weakestSlope() {
        return (structure.xx() + structure.yy()) / 2
                - Math.hypot((structure.xx() - structure.yy()) / 2, structure.xy());
    }

    private static float[] sample(DoubleBinaryOperator view, double x, double y, int across, int down) {
        float[] samples = new float[(2 * across + 1) * (2 * down + 1)];
        for (int row = -down, i = 0; row <= down; row++) {
            for (int column = -across; column <= across; column++) {
                samples[i++] = (float) view.applyAsDouble(x + column, y + row);
            }
        }
        return samples;
    }

    /** To a mean of 0 and a length of 1, so that exposure does not matter. Returns the length that it had. */
    private static double normalise(float[] samples) {
        double sum = 0;
        for (float sample : samples) {
            sum += sample;
        }
        for (int i = 0; i < samples.length; i++) {
            samples[i] -= (float) (sum / samples.length);
        }
        double length = Math.sqrt(dot(samples, samples));
        for (int i = 0; i < samples.length; i++) {
            samples[i] /= (float) length;
        }
        return length;
    }

    private static double dot(float[] one, float[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
