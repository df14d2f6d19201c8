package org.alight.calibration.camera;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/** How rays bend on their way to the image: by OpenCV's radial and tangential distortion, or by its fisheye model. */
public final class Lens {
    public static final int COEFFICIENTS = 8;
    public static final Lens NONE = new Lens();

    /** About 80° off the axis. */
    private static final double WIDEST = 6;

    private static final double STEP = 1e-3;
    private static final int MOST_ITERATIONS = 30;

    private final double[] terms;
    private final @Nullable Fisheye fisheye;
    private final boolean distorts;
    /** The radius beyond which the polynomial turns back, and would show far ground in the middle of the image. */
    private final double reach;

    /** In the order k1, k2, p1, p2, k3, k4, k5, k6; those left off are 0. */
    public Lens(double... coefficients) {
        this(false, coefficients);
    }

    private Lens(boolean isFisheye, double[] coefficients) {
        if (coefficients.length > (isFisheye ? Fisheye.COEFFICIENTS : COEFFICIENTS)
                || !Arrays.stream(coefficients).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a lens with the coefficients " + Arrays.toString(coefficients));
        }
        terms = Arrays.copyOf(coefficients, COEFFICIENTS);
        fisheye = isFisheye ? new Fisheye(terms) : null;
        distorts = isFisheye || Arrays.stream(terms).anyMatch(term -> term != 0);
        double radius = STEP;
        while (distorts && !isFisheye && radius < WIDEST && bent(radius + STEP) > bent(radius)) {
            radius += STEP;
        }
        reach = radius;
    }

    /** The model that ROS calls equidistant, with k1 to k4; those left off are 0. */
    public static Lens fisheye(double... coefficients) {
        return new Lens(true, coefficients);
    }

    public boolean isFisheye() {
        return fisheye != null;
    }

    /** Five of them, or all eight if the rational terms are in use; a fisheye has four. */
    public double[] coefficients() {
        if (isFisheye()) {
            return Arrays.copyOf(terms, Fisheye.COEFFICIENTS);
        }
        return Arrays.copyOf(terms, terms[5] == 0 && terms[6] == 0 && terms[7] == 0 ? 5 : COEFFICIENTS);
    }

    boolean distorts() {
        return distorts;
    }

    /** Where a ray appears, in focal lengths from the axis. */
    Optional<Vector2D> project(Vector3D ray) {
        if (fisheye != null) {
            return fisheye.project(ray);
        }
        return Optional.of(ray)
                .filter(ahead -> ahead.getZ() > 0)
                .map(ahead -> new Vector2D(ahead.getX() / ahead.getZ(), ahead.getY() / ahead.getZ()))
                .filter(this::covers)
                .map(this::distort);
    }

    Vector3D unproject(Vector2D seen) {
        if (fisheye != null) {
            return fisheye.unproject(seen);
        }
        Vector2D ideal = distorts ? undistort(seen) : seen;
        return new Vector3D(ideal.getX(), ideal.getY(), 1);
    }

    boolean covers(Vector2D ideal) {
        return ideal.getNormSq() <= reach * reach;
    }

    Vector2D distort(Vector2D ideal) {
        // x' = x·R + 2·p1·x·y + p2·(r² + 2x²), and y' likewise with p1 and p2 exchanged.
        double x = ideal.getX();
        double y = ideal.getY();
        double r2 = ideal.getNormSq();
        double radial = radial(r2);
        return new Vector2D(
                x * radial + 2 * terms[2] * x * y + terms[3] * (r2 + 2 * x * x),
                y * radial + 2 * terms[3] * x * y + terms[2] * (r2 + 2 * y * y));
    }

    /** By Newton's method. A point that the model does not reach gets the nearest direction that it does. */
    Vector2D undistort(Vector2D seen) {
        double nudge = 1e-7;
        Vector2D ideal = within(seen, 0.8 * reach);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            Vector2D here = distort(ideal);
            Vector2D miss = seen.subtract(here);
            Vector2D alongX = distort(ideal.add(nudge, Vector2D.PLUS_I)).subtract(here);
            Vector2D alongY = distort(ideal.add(nudge, Vector2D.PLUS_J)).subtract(here);
            double area = cross(alongX, alongY);
            if (miss.getNorm() < 1e-12 || !(area > 0)) {
                break;
            }
            Vector2D step = new Vector2D(cross(miss, alongY), cross(alongX, miss)).scalarMultiply(nudge / area);
            ideal = within(ideal.add(step), (ideal.getNorm() + reach) / 2);
        }
        return ideal;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lens lens && isFisheye() == lens.isFisheye() && Arrays.equals(terms, lens.terms);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(terms);
    }

    @Override
    public String toString() {
        return (isFisheye() ? "Fisheye" : "Lens") + Arrays.toString(coefficients());
    }

    /** R = (1 + k1·r² + k2·r⁴ + k3·r⁶) / (1 + k4·r² + k5·r⁴ + k6·r⁶). */
    private double radial(double r2) {
        return (1 + r2 * (terms[0] + r2 * (terms[1] + r2 * terms[4])))
                / (1 + r2 * (terms[5] + r2 * (terms[6] + r2 * terms[7])));
    }

    private double bent(double radius) {
        return radius * radial(radius * radius);
    }

    private static Vector2D within(Vector2D point, double radius) {
        return point.getNorm() <= radius ? point : point.scalarMultiply(radius / point.getNorm());
    }

    private static double cross(Vector2D a, Vector2D b) {
        return a.getX() * b.getY() - a.getY() * b.getX();
    }
}
