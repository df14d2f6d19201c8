package org.alight.datasets.level;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.image.GreyImage;
import org.alight.vision.tiling.Windows;

/**
 * Draws an image on another grid. The grid is halved into blocks until the mapping is linear across each, so that a
 * projection is worked out at a few points only, and only a small window of the source is held at a time.
 */
final class Resampler {
    private static final int LARGEST_BLOCK = 256;
    private static final int MOST_WINDOW_PIXELS = 1 << 21;
    /** How far a point may be misplaced, in cells of the new grid, for slopes to stay true from block to block. */
    static final double EXACT = 1e-3;

    private static final int WIDEST_FOOTPRINT = 256;
    private static final int MOST_SAMPLES = 64;

    private final Windows source;
    private final UnaryOperator<Pixel> toSource;
    private final Kernel kernel;
    private final double tolerance;
    private final int columns;
    private final float[] values;

    private Resampler(
            Windows source, UnaryOperator<Pixel> toSource, Kernel kernel, double tolerance, int columns, int rows) {
        this.tolerance = tolerance;
        this.source = source;
        this.toSource = toSource;
        this.kernel = kernel;
        this.columns = columns;
        values = new float[columns * rows];
        Arrays.fill(values, Float.NaN);
    }

    /** A raster on a grid of the ground, drawn a window at a time. */
    static Windows onto(GroundGrid grid, Windows raster, PixelMap map, double tolerance) {
        return new Windows(
                grid.columns(),
                grid.rows(),
                (left, top, columns, rows) -> draw(
                        raster,
                        cell -> map.toPixel(grid.pixelToGround(left + cell.x(), top + cell.y())),
                        Kernel.CUBIC,
                        tolerance,
                        columns,
                        rows));
    }

    static GreyImage draw(
            Windows source, UnaryOperator<Pixel> toSource, Kernel kernel, double tolerance, int columns, int rows) {
        Resampler resampler = new Resampler(source, toSource, kernel, tolerance, columns, rows);
        for (int top = 0; top < rows; top += LARGEST_BLOCK) {
            for (int left = 0; left < columns; left += LARGEST_BLOCK) {
                resampler.fill(left, top, Math.min(LARGEST_BLOCK, columns - left), Math.min(LARGEST_BLOCK, rows - top));
            }
        }
        return new GreyImage(columns, rows, resampler.values);
    }

    /** The mapping near the middle of a block, whose source position is (u, v). */
    private record Tangent(double u, double v, double uPerX, double vPerX, double uPerY, double vPerY) {

        Pixel at(double dx, double dy) {
            return new Pixel(u + uPerX * dx + uPerY * dy, v + vPerX * dx + vPerY * dy);
        }

        /** How many of the source's columns fit in one cell. */
        double across() {
            return Math.min(WIDEST_FOOTPRINT, area() / Math.hypot(vPerX, vPerY));
        }

        double down() {
            return Math.min(WIDEST_FOOTPRINT, area() / Math.hypot(uPerX, uPerY));
        }

        /** In cells of the new grid. */
        double miss(Pixel truth, double dx, double dy) {
            double du = truth.x() - at(dx, dy).x();
            double dv = truth.y() - at(dx, dy).y();
            return Math.hypot(du * vPerY - dv * uPerY, dv * uPerX - du * vPerX) / area();
        }

        private double area() {
            return Math.abs(uPerX * vPerY - uPerY * vPerX);
        }
    }

    private void fill(int left, int top, int width, int height) {
        double x = left + width / 2.0;
        double y = top + height / 2.0;
        Tangent tangent = tangent(x, y);
        double dx = (width - 1) / 2.0;
        double dy = (height - 1) / 2.0;
        List<Pixel> offsets = List.of(new Pixel(-dx, -dy), new Pixel(dx, -dy), new Pixel(-dx, dy), new Pixel(dx, dy));
        List<Pixel> corners = offsets.stream()
                .map(offset -> toSource.apply(new Pixel(x + offset.x(), y + offset.y())))
                .toList();
        DoubleSummaryStatistics us = range(corners, Pixel::x);
        DoubleSummaryStatistics vs = range(corners, Pixel::y);
        if (us.getCount() == 0 && Double.isNaN(tangent.u()) && width * height <= 256) {
            return;
        }
        boolean isLinear = true;
        for (int i = 0; i < corners.size(); i++) {
            isLinear &= tangent.miss(
                            corners.get(i), offsets.get(i).x(), offsets.get(i).y())
                    <= tolerance;
        }
        double pixels = (us.getMax() - us.getMin() + 1) * (vs.getMax() - vs.getMin() + 1);
        if (width * height == 1 || (isLinear && pixels <= MOST_WINDOW_PIXELS)) {
            paint(left, top, width, height, tangent, us, vs);
        } else if (width > height) {
            fill(left, top, width / 2, height);
            fill(left + width / 2, top, width - width / 2, height);
        } else {
            fill(left, top, width, height / 2);
            fill(left, top + height / 2, width, height - height / 2);
        }
    }

    private void paint(
            int left,
            int top,
            int width,
            int height,
            Tangent tangent,
            DoubleSummaryStatistics us,
            DoubleSummaryStatistics vs) {
        double across = kernel == Kernel.CUBIC && tangent.across() >= 1.5 ? tangent.across() : 0;
        double down = kernel == Kernel.CUBIC && tangent.down() >= 1.5 ? tangent.down() : 0;
        int first = (int) Math.max(0, us.getMin() - across / 2 - 3);
        int last = (int) Math.min(source.width(), us.getMax() + across / 2 + 4);
        int upper = (int) Math.max(0, vs.getMin() - down / 2 - 3);
        int lower = (int) Math.min(source.height(), vs.getMax() + down / 2 + 4);
        if (first >= last || upper >= lower) {
            return;
        }
        GreyImage window = source.source().read(first, upper, last - first, lower - upper);
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                double dx = column - (width - 1) / 2.0;
                double dy = row - (height - 1) / 2.0;
                Pixel at = width * height == 1 ? new Pixel(tangent.u(), tangent.v()) : tangent.at(dx, dy);
                if (at.x() >= first && at.x() <= last && at.y() >= upper && at.y() <= lower) {
                    values[(top + row) * columns + left + column] =
                            (float) mean(window, at.x() - first, at.y() - upper, across, down);
                }
            }
        }
    }

    /** Over a footprint, which shrinks at the image's edge so as to keep its centre. Unknown if any of it is. */
    private double mean(GreyImage window, double x, double y, double across, double down) {
        if (across + down == 0) {
            return kernel.at(window, x, y);
        }
        double width = Math.min(across, 2 * Math.min(x, window.width() - x));
        double height = Math.min(down, 2 * Math.min(y, window.height() - y));
        int us = samples(width);
        int vs = samples(height);
        double sum = 0;
        for (int j = 0; j < vs; j++) {
            for (int i = 0; i < us; i++) {
                sum += kernel.at(window, x + ((i + 0.5) / us - 0.5) * width, y + ((j + 0.5) / vs - 0.5) * height);
            }
        }
        return sum / (us * vs);
    }

    private static int samples(double span) {
        return (int) Math.max(1, Math.min(MOST_SAMPLES, Math.rint(span)));
    }

    private Tangent tangent(double x, double y) {
        Pixel centre = toSource.apply(new Pixel(x, y));
        Pixel right = toSource.apply(new Pixel(x + 0.25, y));
        Pixel below = toSource.apply(new Pixel(x, y + 0.25));
        return new Tangent(
                centre.x(),
                centre.y(),
                4 * (right.x() - centre.x()),
                4 * (right.y() - centre.y()),
                4 * (below.x() - centre.x()),
                4 * (below.y() - centre.y()));
    }

    private static DoubleSummaryStatistics range(List<Pixel> pixels, ToDoubleFunction<Pixel> axis) {
        return pixels.stream().mapToDouble(axis).filter(Double::isFinite).summaryStatistics();
    }
}
