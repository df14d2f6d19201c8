package org.alight.guidance.divert;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The range of a thrust, in newtons, and the fastest that it changes: a lander's limits, or what a flight needs.
 *
 * @param throttleRate N/s; as a limit, infinite for none
 * @param steeringRate rad/s; as a limit, infinite for none
 */
public record ThrustEnvelope(double least, double most, double throttleRate, double steeringRate) {
    static final ThrustEnvelope EMPTY = new ThrustEnvelope(Double.POSITIVE_INFINITY, 0, 0, 0);

    public boolean hasRates() {
        return Double.isFinite(throttleRate) || Double.isFinite(steeringRate);
    }

    /** The limits of a share of the engines. */
    public ThrustEnvelope scaled(double share) {
        return new ThrustEnvelope(share * least, share * most, share * throttleRate, steeringRate);
    }

    /** Tighter limits, which leave a share of the thrust and of both rates for correcting errors. */
    public ThrustEnvelope withReserve(double share) {
        // A hover can lie close to the least thrust, so little can be spared there.
        return new ThrustEnvelope(
                (1 + share / 5) * least, (1 - share) * most, (1 - share) * throttleRate, (1 - share) * steeringRate);
    }

    /** By what share {@code needed} breaks the worst of these limits; at most zero if it keeps them all. */
    public double excess(ThrustEnvelope needed) {
        double tooWeak = least == 0 ? -1 : 1 - needed.least / least;
        double rates = Math.max(needed.throttleRate / throttleRate, needed.steeringRate / steeringRate);
        return Math.max(tooWeak, Math.max(needed.most / most, rates) - 1);
    }

    ThrustEnvelope including(double thrust, double throttling, double steering) {
        return new ThrustEnvelope(
                Math.min(least, thrust),
                Math.max(most, thrust),
                Math.max(throttleRate, Math.abs(throttling)),
                Math.max(steeringRate, steering));
    }

    /** The nearest thrust to {@code wanted} that these limits let {@code last} become in some seconds. */
    Vector3D slew(Vector3D last, Vector3D wanted, double seconds) {
        if (last.getNorm() == 0 || wanted.getNorm() == 0) {
            return wanted;
        }
        double change = throttleRate * seconds;
        double size = Math.max(last.getNorm() - change, Math.min(last.getNorm() + change, wanted.getNorm()));
        return turned(last, wanted, steeringRate * seconds).scalarMultiply(Math.max(least, Math.min(most, size)));
    }

    /** The direction of {@code from}, turned towards {@code to} by at most {@code angle} (Eqs. 12-14). */
    static Vector3D turned(Vector3D from, Vector3D to, double angle) {
        if (Vector3D.angle(from, to) <= angle) {
            return to.normalize();
        }
        Vector3D normal = from.crossProduct(to);
        Vector3D axis = normal.getNorm() == 0 ? from.orthogonal() : normal;
        return new Rotation(axis, angle, RotationConvention.VECTOR_OPERATOR).applyTo(from.normalize());
    }
}
