package org.alight.vision.ground;

import java.util.List;
import java.util.Optional;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.HeightField;
import org.alight.calibration.ground.Surface;
import org.alight.vision.image.Gaps;
import org.alight.vision.image.GreyImage;

/** Values laid on the ground, such as brightness, heights or probabilities. */
public record GroundImage(GreyImage image, GroundGrid grid) {

    /** An image whose centre is the site frame's origin, at {@code gsd} metres a pixel. */
    public static GroundImage centred(GreyImage image, double gsd) {
        return new GroundImage(image, GroundGrid.centredOn(new GroundPoint(0, 0), gsd, image.width(), image.height()));
    }

    /** Several images on one grid, each later one over the earlier wherever it is known. */
    public static GroundImage mosaic(List<GroundImage> images, GroundGrid grid) {
        return new GroundImage(
                GreyImage.of(grid.columns(), grid.rows(), (x, y) -> latest(images, grid.pixelToGround(x, y))), grid);
    }

    public boolean isKnown(GroundPoint point) {
        Pixel pixel = grid.groundToPixel(point);
        return image.isKnown(pixel.x(), pixel.y());
    }

    /** The value there, between the four nearest cells; NaN where the ground is unknown. */
    public double at(GroundPoint point) {
        Pixel pixel = grid.groundToPixel(point);
        return image.interpolate(pixel.x(), pixel.y());
    }

    public GroundImage minus(double offset) {
        float[] values = image.toArray();
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (values[i] - offset);
        }
        return new GroundImage(new GreyImage(image.width(), image.height(), values), grid);
    }

    /** These values as heights in metres. Gaps are bridged smoothly from the heights round them. */
    public Surface asSurface() {
        return new HeightField(grid, Gaps.bridged(image).toArray());
    }

    /** Without its margins of unknown ground; empty if it is all unknown. */
    public Optional<GroundImage> trimmed() {
        int left = image.width();
        int right = -1;
        int top = image.height();
        int bottom = -1;
        for (int row = 0; row < image.height(); row++) {
            for (int column = 0; column < image.width(); column++) {
                if (!Float.isNaN(image.at(column, row))) {
                    left = Math.min(left, column);
                    right = Math.max(right, column);
                    top = Math.min(top, row);
                    bottom = row;
                }
            }
        }
        int columns = right - left + 1;
        int rows = bottom - top + 1;
        return right < 0
                ? Optional.empty()
                : Optional.of(
                        new GroundImage(image.crop(left, top, columns, rows), grid.window(left, top, columns, rows)));
    }

    /** Halved until its cells are at least {@code spacing} wide. */
    public GroundImage noFinerThan(double spacing) {
        int columns = grid.columns() / 2;
        int rows = grid.rows() / 2;
        if (grid.spacing() >= spacing || columns == 0 || rows == 0) {
            return this;
        }
        return new GroundImage(
                        GreyImage.of(columns, rows, (x, y) -> image.interpolate(2 * x, 2 * y)),
                        new GroundGrid(grid.left(), grid.top(), 2 * grid.spacing(), columns, rows))
                .noFinerThan(spacing);
    }

    private static double latest(List<GroundImage> images, GroundPoint point) {
        double value = Double.NaN;
        for (int i = images.size() - 1; i >= 0 && Double.isNaN(value); i--) {
            value = images.get(i).at(point);
        }
        return value;
    }

    /** The same values, so many metres east and north. */
    public GroundImage moved(double east, double north) {
        return new GroundImage(
                image,
                new GroundGrid(grid.left() + east, grid.top() + north, grid.spacing(), grid.columns(), grid.rows()));
    }
}
