package org.alight.calibration.camera;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.hipparchus.util.FastMath;

/**
 * The equidistant model of OpenCV and ROS: a ray θ off the axis appears θ·(1 + k1·θ² + k2·θ⁴ + k3·θ⁶ + k4·θ⁸) focal
 * lengths from the image's centre.
 */
final class Fisheye {
    static final int COEFFICIENTS = 4;

    private static final double STEP = 1e-3;
    private static final int MOST_ITERATIONS = 60;
    /** About 89.4° off the axis: as far as a ray is given on the plane z = 1. */
    private static final double LEAST_COSINE = 0.01;

    private final double[] terms;
    /** The angle beyond which the polynomial turns back. */
    private final double reach;

    Fisheye(double[] terms) {
        this.terms = terms;
        double angle = 0;
        while (angle + STEP < Math.PI && slope(angle + STEP) > 0) {
            angle += STEP;
        }
        reach = angle;
    }

    Optional<Vector2D> project(Vector3D ray) {
        double off = Math.sqrt(ray.getX() * ray.getX() + ray.getY() * ray.getY());
        if (off == 0) {
            return ray.getZ() > 0 ? Optional.of(Vector2D.ZERO) : Optional.empty();
        }
        double angle = FastMath.atan2(off, ray.getZ());
        double scale = radius(angle) / off;
        return angle <= reach ? Optional.of(new Vector2D(scale * ray.getX(), scale * ray.getY())) : Optional.empty();
    }

    /** A point that the model does not reach gets the nearest direction that it does. */
    Vector3D unproject(Vector2D seen) {
        double radius = seen.getNorm();
        if (radius == 0) {
            return Vector3D.PLUS_K;
        }
        double angle = angleAt(radius);
        double cosine = FastMath.cos(angle);
        double sideways = FastMath.sin(angle) / radius;
        return cosine > LEAST_COSINE
                ? new Vector3D(seen.getX() * sideways / cosine, seen.getY() * sideways / cosine, 1)
                : new Vector3D(seen.getX() * sideways, seen.getY() * sideways, cosine);
    }

    /** By Newton's method, kept within a bracket. */
    private double angleAt(double radius) {
        double low = 0;
        double high = reach;
        double angle = Math.min(radius, reach);
        for (int i = 0; i < MOST_ITERATIONS && high > low; i++) {
            double miss = radius(angle) - radius;
            if (Math.abs(miss) < 1e-13) {
                break;
            }
            low = miss < 0 ? angle : low;
            high = miss > 0 ? angle : high;
            double next = angle - miss / slope(angle);
            angle = next > low && next < high ? next : (low + high) / 2;
        }
        return angle;
    }

    private double radius(double angle) {
        double a2 = angle * angle;
        return angle * (1 + a2 * (terms[0] + a2 * (terms[1] + a2 * (terms[2] + a2 * terms[3]))));
    }

    private double slope(double angle) {
        double a2 = angle * angle;
        return 1 + a2 * (3 * terms[0] + a2 * (5 * terms[1] + a2 * (7 * terms[2] + a2 * 9 * terms[3])));
    }
}
