package org.alight.datasets.raster;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.alight.vision.image.GreyImage;
import org.alight.vision.tiling.Windows;

/**
 * Heights that lossy compression has rounded to coarse steps, with their slopes put back: each tread would otherwise
 * pass for level ground. No height moves by more than the half step that rounding can have taken.
 *
 * @param step in metres
 * @param tread the usual width of one, in cells
 */
record Terraces(Windows stored, double step, double tread) implements Windows.Source {
    private static final double WIDEST_SIGMA = 12;

    @Override
    public GreyImage read(int left, int top, int width, int height) {
        double sigma = Math.max(0.5, Math.min(WIDEST_SIGMA, 2 * tread));
        double[] weights = IntStream.rangeClosed(0, (int) Math.ceil(3 * sigma))
                .mapToDouble(i -> Math.exp(-i * i / (2 * sigma * sigma)))
                .toArray();
        int first = Math.max(0, left - weights.length);
        int upper = Math.max(0, top - weights.length);
        int columns = Math.min(stored.width(), left + width + weights.length) - first;
        int rows = Math.min(stored.height(), top + height + weights.length) - upper;
        GreyImage raw = stored.source().read(first, upper, columns, rows);
        GreyImage across =
                GreyImage.of(columns, rows, (x, y) -> fitted(i -> raw.at(i, (int) y), (int) x, columns, weights));
        return GreyImage.of(width, height, (x, y) -> {
            int column = (int) x + left - first;
            int row = (int) y + top - upper;
            double smooth = fitted(i -> across.at(column, i), row, rows, weights);
            return Math.max(raw.at(column, row) - step / 2, Math.min(raw.at(column, row) + step / 2, smooth));
        });
    }

    /** The weighted least-squares line through the known neighbours, which unlike their mean is true at an edge. */
    private static double fitted(IntToDoubleFunction line, int at, int length, double[] weights) {
        double[] moments = new double[3];
        double sum = 0;
        double leaning = 0;
        for (int i = Math.max(0, at - weights.length + 1); i < Math.min(length, at + weights.length); i++) {
            double height = line.applyAsDouble(i);
            if (!Double.isNaN(height)) {
                double weight = weights[Math.abs(i - at)];
                moments[0] += weight;
                moments[1] += weight * (i - at);
                moments[2] += weight * (i - at) * (i - at);
                sum += weight * height;
                leaning += weight * height * (i - at);
            }
        }
        return moments[2] == 0 || Double.isNaN(line.applyAsDouble(at))
                ? line.applyAsDouble(at)
                : (moments[2] * sum - moments[1] * leaning) / (moments[0] * moments[2] - moments[1] * moments[1]);
    }
}
