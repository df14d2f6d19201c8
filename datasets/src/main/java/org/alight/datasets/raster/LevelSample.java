package org.alight.datasets.raster;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;

/**
 * A glance at a height model's stored values, from patches spread over it. All is NaN if none is valid.
 *
 * @param steep the step between neighbours that one in a hundred exceeds
 * @param quantum what the differences between whole values are all multiples of
 */
record LevelSample(double median, double meanStep, double steep, double steepest, long quantum) {
    private static final int PATCH = 32;
    private static final int PATCHES_ACROSS = 8;

    static LevelSample of(Raster raster) {
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder steps = DoubleStream.builder();
        int width = Math.min(PATCH, raster.width());
        int height = Math.min(PATCH, raster.height());
        int found = 0;
        for (int top : starts(raster.height(), height)) {
            for (int left : starts(raster.width(), width)) {
                found += gather(raster, left, top, width, height, values, steps);
            }
        }
        // The patches can all miss a small island of data.
        for (int top = 0; top < raster.height() && found == 0; top += height) {
            found = gather(raster, 0, top, raster.width(), Math.min(height, raster.height() - top), values, steps);
        }
        double[] sortedSteps = steps.build().sorted().toArray();
        double[] sorted = values.build().sorted().toArray();
        double median = at(sorted, 0.5);
        // A decoder clips what falls outside the type's range, which takes the extremes off their steps.
        long quantum = Arrays.stream(sorted)
                .filter(value -> value != sorted[0] && value != sorted[sorted.length - 1])
                .mapToLong(value -> (int) (value - median))
                .reduce(0, ArithmeticUtils::gcd);
        return new LevelSample(
                median,
                Arrays.stream(sortedSteps).average().orElse(Double.NaN),
                at(sortedSteps, 0.99),
                at(sortedSteps, 1),
                quantum);
    }

    private static int[] starts(int length, int patch) {
        int count = Math.min(PATCHES_ACROSS, (length + patch - 1) / patch);
        return IntStream.range(0, count)
                .map(i -> (length - patch) * i / Math.max(1, count - 1))
                .toArray();
    }

    private static int gather(
            Raster raster,
            int left,
            int top,
            int width,
            int height,
            DoubleStream.Builder values,
            DoubleStream.Builder steps) {
        int found = 0;
        double[] above = null;
        for (int row = top; row < top + height; row++) {
            double[] line = raster.levels(row, left, width);
            for (int i = 0; i < width; i++) {
                if (!Double.isNaN(line[i])) {
                    found++;
                    values.add(line[i]);
                    double step = i == 0 || above == null
                            ? Double.NaN
                            : Math.hypot(line[i] - line[i - 1], line[i] - above[i]);
                    if (!Double.isNaN(step)) {
                        steps.add(step);
                    }
                }
            }
            above = line;
        }
        return found;
    }

    private static double at(double[] sorted, double share) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) (share * (sorted.length - 1))];
    }
}
