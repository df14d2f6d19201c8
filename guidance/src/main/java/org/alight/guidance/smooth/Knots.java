package org.alight.guidance.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.alight.guidance.optimal.cone.Rows;
import org.alight.guidance.pso.Quintic;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The unknowns of a path that is a uniform cubic B-spline, and a row of terms in them that is being written. Knot k
 * lies at (cₖ + 4·cₖ₊₁ + cₖ₊₂)/6 with an acceleration of cₖ − 2·cₖ₊₁ + cₖ₊₂, so the dynamics and both ends hold by
 * construction. The units are an interval, and the acceleration of the greatest thrust at the start.
 */
final class Knots {
    final int intervals;
    final double interval;
    final double accelerationUnit;
    final double lengthUnit;

    /** How far the site moves along x, and in the next one along y; then the length of that move. */
    final int shift;

    final int miss;

    /** By how much the limits are broken. */
    final int stretch;

    private final Transfer transfer;
    private final boolean movesSite;
    private final Vector3D origin;

    /** Each control point is a known part plus a multiple of three unknowns, or of the shift. */
    private final Vector3D[] known;

    private final double[] terms;
    private final int[] touched;
    private int count;
    private double constant;

    Knots(Transfer transfer, int intervals, double duration, boolean movesSite) {
        this.transfer = transfer;
        this.intervals = intervals;
        this.movesSite = movesSite;
        interval = duration / intervals;
        accelerationUnit = transfer.limits().most() / transfer.start().mass();
        lengthUnit = accelerationUnit * interval * interval;
        shift = 4 * (intervals + 1);
        miss = shift + 2;
        stretch = shift + 3;
        terms = new double[size(intervals)];
        touched = new int[64];
        origin = transfer.endPosition();
        known = new Vector3D[intervals + 3];
        Arrays.fill(known, Vector3D.ZERO);
        Vector3D r = scaled(transfer.start().position());
        Vector3D v = transfer.start().velocity().scalarMultiply(interval / lengthUnit);
        known[1] = transfer.acceleration()
                .map(total -> r.subtract(1 / (6 * accelerationUnit), total))
                .orElse(Vector3D.ZERO);
        known[0] = new Vector3D(3, r, -1, v, -2, known[1]);
        known[2] = new Vector3D(3, r, 1, v, -2, known[1]);
        Vector3D endVelocity = transfer.endVelocity().scalarMultiply(interval / lengthUnit);
        Vector3D endAcceleration = transfer.endAcceleration().scalarMultiply(1 / accelerationUnit);
        known[intervals] = new Vector3D(-1, endVelocity, 1.0 / 3, endAcceleration);
        known[intervals + 1] = endAcceleration.scalarMultiply(-1.0 / 6);
        known[intervals + 2] = new Vector3D(1, endVelocity, 1.0 / 3, endAcceleration);
    }

    static int size(int intervals) {
        return 4 * (intervals + 1) + 4;
    }

    /** The unknown that is the Δv spent up to half an interval past a knot. */
    int spent(int knot) {
        return 4 * knot + 3;
    }

    Vector3D scaled(Vector3D position) {
        return position.subtract(origin).scalarMultiply(1 / lengthUnit);
    }

    /** Adds weight·cⱼ. */
    Knots point(int j, Vector3D weight) {
        constant += weight.dotProduct(known[j]);
        if (j >= intervals) {
            return movesSite ? term(weight.getX(), shift).term(weight.getY(), shift + 1) : this;
        }
        double factor = factor(j);
        int first = firstUnknown(j);
        return term(factor * weight.getX(), first)
                .term(factor * weight.getY(), first + 1)
                .term(factor * weight.getZ(), first + 2);
    }

    Knots term(double factor, int unknown) {
        if (factor != 0) {
            if (terms[unknown] == 0) {
                touched[count++] = unknown;
            }
            terms[unknown] += factor;
        }
        return this;
    }

    Knots plus(double value) {
        constant += value;
        return this;
    }

    void endRow(Rows rows) {
        for (int i = 0; i < count; i++) {
            if (terms[touched[i]] != 0) {
                rows.add(terms[touched[i]], touched[i]);
                terms[touched[i]] = 0;
            }
        }
        rows.add(constant);
        rows.endRow();
        count = 0;
        constant = 0;
    }

    /** A first guess at the unknowns. */
    double[] guess(Linearisation about) {
        double[] x = new double[terms.length];
        for (int k = 0; k <= intervals; k++) {
            System.arraycopy(scaled(about.positions[k]).toArray(), 0, x, 4 * k, 3);
            x[spent(k)] = about.spent[k] / (accelerationUnit * interval);
        }
        return x;
    }

    Path path(double[] x) {
        List<Quintic> pieces = new ArrayList<>();
        for (int k = 0; k < intervals; k++) {
            pieces.add(Quintic.cubic(position(k, x), velocity(k, x), position(k + 1, x), velocity(k + 1, x), interval));
        }
        return new Path(pieces, transfer.gravity());
    }

    private Vector3D position(int k, double[] x) {
        return origin.add(lengthUnit / 6, new Vector3D(1, point(k, x), 4, point(k + 1, x), 1, point(k + 2, x)));
    }

    private Vector3D velocity(int k, double[] x) {
        return point(k + 2, x).subtract(point(k, x)).scalarMultiply(lengthUnit / (2 * interval));
    }

    private Vector3D point(int j, double[] x) {
        if (j >= intervals) {
            return movesSite ? known[j].add(new Vector3D(x[shift], x[shift + 1], 0)) : known[j];
        }
        int first = firstUnknown(j);
        return known[j].add(factor(j), new Vector3D(x[first], x[first + 1], x[first + 2]));
    }

    /** The start's position and velocity leave only c₁ free, and a given acceleration not even that. */
    private double factor(int j) {
        if (j > 2) {
            return 1;
        }
        return transfer.acceleration().isPresent() ? 0 : j == 1 ? 1 : -2;
    }

    private static int firstUnknown(int j) {
        return j > 2 ? 4 * (j - 1) : 0;
    }
}
