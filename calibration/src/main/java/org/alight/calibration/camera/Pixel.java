package org.alight.calibration.camera;

/** A point in an image: x right and y down from the outer corner of the top-left pixel, whose centre is (0.5, 0.5). */
public record Pixel(double x, double y) {

    public double distanceTo(Pixel other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
