package org.alight.guidance.pso;

import org.alight.guidance.dynamics.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A path r(t) = Σ aₖ·tᵏ whose clock starts at zero (PSO paper, Eq. 13). */
public record Quintic(Vector3D a0, Vector3D a1, Vector3D a2, Vector3D a3, Vector3D a4, Vector3D a5, double duration) {

    /** The path that ends at {@code end} with no velocity and no acceleration; {@code a2} is its free coefficient. */
    public static Quintic toHover(State start, Vector3D end, double duration, Vector3D a2) {
        return between(start.position(), start.velocity(), a2, end, Vector3D.ZERO, Vector3D.ZERO, duration);
    }

    /** The path from r₀ and v₀ to a position r, a velocity v and an acceleration a, in t seconds. */
    public static Quintic between(Vector3D r0, Vector3D v0, Vector3D a2, Vector3D r, Vector3D v, Vector3D a, double t) {
        // What the first three terms leave undone in position, and in velocity and acceleration times T and T².
        Vector3D d = new Vector3D(1, r, -1, r0, -t, v0, -t * t, a2);
        Vector3D e = new Vector3D(-t, v0, -2 * t * t, a2).add(t, v);
        Vector3D f = a2.scalarMultiply(-2 * t * t).add(t * t, a);
        return new Quintic(
                r0,
                v0,
                a2,
                new Vector3D(10, d, -4, e, 0.5, f).scalarMultiply(Math.pow(t, -3)),
                new Vector3D(-15, d, 7, e, -1, f).scalarMultiply(Math.pow(t, -4)),
                new Vector3D(6, d, -3, e, 0.5, f).scalarMultiply(Math.pow(t, -5)),
                t);
    }

    /** The cubic from r₀ and v₀ to r and v in t seconds, which is the path of least ∫|r̈|². */
    public static Quintic cubic(Vector3D r0, Vector3D v0, Vector3D r, Vector3D v, double t) {
        Vector3D mean = r.subtract(r0).scalarMultiply(1 / t);
        return new Quintic(
                r0,
                v0,
                new Vector3D(3 / t, mean, -2 / t, v0, -1 / t, v),
                new Vector3D(-2, mean, 1, v0, 1, v).scalarMultiply(1 / (t * t)),
                Vector3D.ZERO,
                Vector3D.ZERO,
                t);
    }

    /** The part between two times, with its clock restarted. */
    public Quintic part(double from, double to) {
        double t = from;
        return new Quintic(
                position(t),
                velocity(t),
                acceleration(t).scalarMultiply(0.5),
                new Vector3D(1, a3, 4 * t, a4, 10 * t * t, a5),
                a4.add(5 * t, a5),
                a5,
                to - from);
    }

    public Vector3D position(double t) {
        return new Vector3D(1, a2, t, a3, t * t, a4, t * t * t, a5)
                .scalarMultiply(t * t)
                .add(t, a1)
                .add(a0);
    }

    public Vector3D velocity(double t) {
        return new Vector3D(2 * t, a2, 3 * t * t, a3, 4 * t * t * t, a4, 5 * t * t * t * t, a5).add(a1);
    }

    public Vector3D acceleration(double t) {
        return new Vector3D(2, a2, 6 * t, a3, 12 * t * t, a4, 20 * t * t * t, a5);
    }

    /** The true mean over an interval. The paper's sample at its start misses the target by about 14 m. */
    public Vector3D meanAcceleration(double from, double to) {
        return velocity(to).subtract(velocity(from)).scalarMultiply(1 / (to - from));
    }
}
