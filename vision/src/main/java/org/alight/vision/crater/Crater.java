package org.alight.vision.crater;

import org.hipparchus.util.FastMath;

/**
 * A crater in an image, in pixels: x right, y down, from the outer corner of the top-left pixel.
 *
 * @param score how sure the detector is, from 0 to 1
 */
public record Crater(double x, double y, double diameter, double score) {

    public double radius() {
        return diameter / 2;
    }

    public double distanceTo(Crater other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The area that the two discs share, over the area that they cover. */
    public double iou(Crater other) {
        double a = radius();
        double b = other.radius();
        double d = distanceTo(other);
        if (d >= a + b) {
            return 0;
        }
        double shared = d <= Math.abs(a - b) ? Math.PI * Math.pow(Math.min(a, b), 2) : lens(a, b, d) + lens(b, a, d);
        return shared / (Math.PI * (a * a + b * b) - shared);
    }

    /** The segment of the disc of radius r beyond the common chord: r²·(θ − sin θ·cos θ). */
    private static double lens(double r, double otherRadius, double d) {
        double cosine = Math.max(-1, Math.min(1, (d * d + r * r - otherRadius * otherRadius) / (2 * d * r)));
        // Java 17's own arc cosine is a slow native call.
        return r * r * (FastMath.acos(cosine) - cosine * Math.sqrt(1 - cosine * cosine));
    }
}
