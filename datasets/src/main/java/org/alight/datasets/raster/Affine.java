package org.alight.datasets.raster;

import org.alight.calibration.camera.Pixel;

/** From pixels to the map, in the order of GDAL's geotransform; (x0, y0) is the outer corner of the top-left pixel. */
public record Affine(double x0, double xPerColumn, double xPerRow, double y0, double yPerColumn, double yPerRow) {

    static Affine northUp(double left, double top, double pixelWidth, double pixelHeight) {
        return new Affine(left, pixelWidth, 0, top, 0, -pixelHeight);
    }

    public double x(double column, double row) {
        return x0 + xPerColumn * column + xPerRow * row;
    }

    public double y(double column, double row) {
        return y0 + yPerColumn * column + yPerRow * row;
    }

    public Pixel pixel(double x, double y) {
        double determinant = xPerColumn * yPerRow - xPerRow * yPerColumn;
        return new Pixel(
                ((x - x0) * yPerRow - (y - y0) * xPerRow) / determinant,
                ((y - y0) * xPerColumn - (x - x0) * yPerColumn) / determinant);
    }

    /** The same grid with its origin at another pixel position. */
    Affine from(double column, double row) {
        return new Affine(x(column, row), xPerColumn, xPerRow, y(column, row), yPerColumn, yPerRow);
    }

    Affine withPixelsTimes(double factor) {
        return new Affine(x0, xPerColumn * factor, xPerRow * factor, y0, yPerColumn * factor, yPerRow * factor);
    }
}
