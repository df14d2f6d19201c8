package org.alight.guidance.dynamics;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The body's pull in the site frame, whose origin is on its surface.
 *
 * @param surface m/s² on the ground
 * @param radius metres; infinite for flat ground and a uniform pull
 */
public record Gravity(double surface, double radius) {

    public static Gravity uniform(double acceleration) {
        return new Gravity(acceleration, Double.POSITIVE_INFINITY);
    }

    /** A round body, from its gravitational parameter in m³/s². */
    public static Gravity ofBody(double mu, double radius) {
        return new Gravity(mu / (radius * radius), radius);
    }

    public Vector3D at(Vector3D position) {
        if (Double.isInfinite(radius)) {
            return new Vector3D(0, 0, -surface);
        }
        // −μ·r/|r|³, with μ = g·R²
        Vector3D fromCentre = position.add(radius, Vector3D.PLUS_K);
        return fromCentre.scalarMultiply(-mu() / (fromCentre.getNormSq() * fromCentre.getNorm()));
    }

    /** The gravitational parameter of a round body, in m³/s². */
    public double mu() {
        return surface * radius * radius;
    }

    /** The unit vector of the local vertical. */
    public Vector3D up(Vector3D position) {
        return Double.isInfinite(radius)
                ? Vector3D.PLUS_K
                : position.add(radius, Vector3D.PLUS_K).normalize();
    }

    /** The point on the same vertical that is {@code height} above the ground. */
    public Vector3D atHeight(Vector3D position, double height) {
        return position.add(height - heightAboveGround(position), up(position));
    }

    /** The point on the ground with the same x and y. */
    public Vector3D groundAt(Vector3D position) {
        double across = position.getX() * position.getX() + position.getY() * position.getY();
        double drop = across / (radius + Math.sqrt(Math.max(0, radius * radius - across)));
        return new Vector3D(position.getX(), position.getY(), -drop);
    }

    public double heightAboveGround(Vector3D position) {
        return Double.isInfinite(radius)
                ? position.getZ()
                : position.add(radius, Vector3D.PLUS_K).getNorm() - radius;
    }
}
