package org.alight.guidance.smooth;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What an earlier path says about each knot of the next: where it is, where its thrust points, and the Δv so far. */
final class Linearisation {
    /** The most, in radians, that the thrust turns from one knot to the next, however fast the engine is. */
    private static final double WIDEST_TURN = 0.8;

    final Vector3D[] positions;
    final Vector3D[] directions;
    final double[] spent;

    /** The radians that the thrust may turn in an interval. */
    final double turn;

    /** The earlier path is stretched to the new {@code duration}; a mere {@code guess} is taken to thrust upwards. */
    Linearisation(Transfer transfer, Path earlier, boolean guess, int intervals, double duration) {
        positions = new Vector3D[intervals + 1];
        directions = new Vector3D[intervals + 1];
        spent = new double[intervals + 1];
        turn = Math.min(WIDEST_TURN, transfer.limits().steeringRate() * duration / intervals);
        double g = transfer.gravity().surface();
        double step = earlier.duration() / intervals;
        double before = 0;
        for (int k = 0; k <= intervals; k++) {
            Vector3D position = earlier.position(k * step);
            Vector3D thrust = earlier.thrust(k * step);
            Vector3D up = transfer.gravity().up(position);
            double lift = guess ? Math.max(0, 0.3 * g - thrust.dotProduct(up)) : 0;
            boolean isTooLow = transfer.gravity().heightAboveGround(position) < 0;
            positions[k] = isTooLow ? transfer.gravity().atHeight(position, 0) : position;
            directions[k] = thrust.add(lift + 1e-3 * g, up).normalize();
            spent[k] = k == 0 ? 0 : Math.min(transfer.deltaV(), spent[k - 1] + step * (before + thrust.getNorm()) / 2);
            before = thrust.getNorm();
        }
        directions[intervals] = transfer.gravity().up(transfer.site());
        for (int k = intervals - 1; k >= 0; k--) {
            directions[k] = turned(directions[k + 1], directions[k]);
        }
        transfer.acceleration()
                .map(total -> total.subtract(transfer.gravity().at(positions[0])))
                .filter(thrust -> thrust.getNorm() > 1e-3 * g)
                .ifPresent(thrust -> directions[0] = thrust.normalize());
        for (int k = 1; k < intervals; k++) {
            directions[k] = turned(directions[k - 1], directions[k]);
        }
    }

    /** A unit vector at right angles to a knot's thrust, towards a {@code change} of direction if there is any. */
    Vector3D across(int knot, Vector3D change) {
        Vector3D across = change.subtract(change.dotProduct(directions[knot]), directions[knot]);
        return across.getNorm() > 1e-9 ? across.normalize() : directions[knot].orthogonal();
    }

    private Vector3D turned(Vector3D from, Vector3D to) {
        if (Vector3D.angle(from, to) <= turn) {
            return to;
        }
        Vector3D normal = from.crossProduct(to);
        return new Rotation(
                        normal.getNorm() < 1e-9 ? from.orthogonal() : normal, turn, RotationConvention.VECTOR_OPERATOR)
                .applyTo(from);
    }
}
