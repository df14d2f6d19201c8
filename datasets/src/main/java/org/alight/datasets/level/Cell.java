package org.alight.datasets.level;

import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.raster.Geolocation;

/** The ground under one pixel, as the steps in metres to the next column and to the next row. */
public record Cell(GroundPoint column, GroundPoint row) {

    /** East and north, on the body. */
    public static Cell at(Geolocation place, Pixel pixel) {
        Pixel inside = within(pixel, place.width(), place.height());
        return at(PixelMap.about(place, inside), inside);
    }

    static Cell at(PixelMap map, Pixel pixel) {
        return new Cell(step(map, pixel, 0.25, 0), step(map, pixel, 0, 0.25));
    }

    /** The nearest position that is half a pixel inside a raster, whose edge may be a pole. */
    static Pixel within(Pixel pixel, int width, int height) {
        return new Pixel(
                Math.max(0.5, Math.min(width - 0.5, pixel.x())), Math.max(0.5, Math.min(height - 0.5, pixel.y())));
    }

    public double width() {
        return Math.hypot(column.x(), column.y());
    }

    public double height() {
        return Math.hypot(row.x(), row.y());
    }

    /** The side of the square of the same area. */
    public double meanSide() {
        return Math.sqrt(area());
    }

    /** The gap between rows or between columns, whichever is wider: nothing finer is known in every direction. */
    public double spacing() {
        return area() / Math.min(width(), height());
    }

    /** How many times as long as wide a circle on the ground is drawn. */
    public double elongation() {
        double half = (width() * width() + height() * height()) / (2 * area());
        return half + Math.sqrt(Math.max(0, half * half - 1));
    }

    /** The columns and rows that a step on the ground crosses. */
    public Pixel pixels(double x, double y) {
        double determinant = column.x() * row.y() - column.y() * row.x();
        return new Pixel((x * row.y() - y * row.x()) / determinant, (y * column.x() - x * column.y()) / determinant);
    }

    boolean isReal() {
        return area() > 0 && Double.isFinite(area());
    }

    private double area() {
        return Math.abs(column.x() * row.y() - column.y() * row.x());
    }

    private static GroundPoint step(PixelMap map, Pixel pixel, double dx, double dy) {
        GroundPoint before = map.toGround(new Pixel(pixel.x() - dx, pixel.y() - dy));
        GroundPoint after = map.toGround(new Pixel(pixel.x() + dx, pixel.y() + dy));
        return new GroundPoint((after.x() - before.x()) / (2 * (dx + dy)), (after.y() - before.y()) / (2 * (dx + dy)));
    }
}
