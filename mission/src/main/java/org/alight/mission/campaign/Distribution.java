package org.alight.mission.campaign;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.StreamingStatistics;

/** One measurement over a campaign's runs. It takes every value twice: for its range, then for its histogram. */
public final class Distribution {
    private static final int BINS = 30;

    private final StreamingStatistics statistics = new StreamingStatistics();
    private final long[] counts = new long[BINS];

    Distribution() {}

    void measure(double value) {
        statistics.addValue(value);
    }

    void count(double value) {
        counts[(int) Math.min(BINS - 1, (value - statistics.getMin()) / binWidth())]++;
    }

    public double mean() {
        return statistics.getMean();
    }

    public double deviation() {
        return statistics.getStandardDeviation();
    }

    public double max() {
        return statistics.getMax();
    }

    public double[] binCentres() {
        return IntStream.range(0, BINS)
                .mapToDouble(bin -> statistics.getMin() + (bin + 0.5) * binWidth())
                .toArray();
    }

    public double[] binCounts() {
        return Arrays.stream(counts).asDoubleStream().toArray();
    }

    private double binWidth() {
        return Math.max(1e-4, (statistics.getMax() - statistics.getMin()) / BINS);
    }
}
