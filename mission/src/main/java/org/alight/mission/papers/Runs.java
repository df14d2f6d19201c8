package org.alight.mission.papers;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** The results of a Monte Carlo campaign. */
record Runs<T>(List<T> results) {

    /** Each run has a stream of its own, so campaigns with one seed meet the same starts. */
    static <T> Runs<T> of(int count, long seed, Function<SplittableRandom, T> run) {
        SplittableRandom streams = new SplittableRandom(seed);
        return new Runs<>(Stream.generate(streams::split).limit(count).map(run).toList());
    }

    DescriptiveStatistics statistics(ToDoubleFunction<T> value) {
        return new DescriptiveStatistics(results.stream().mapToDouble(value).toArray());
    }

    double mean(ToDoubleFunction<T> value) {
        return statistics(value).getMean();
    }

    double deviation(ToDoubleFunction<T> value) {
        return statistics(value).getStandardDeviation();
    }

    double least(ToDoubleFunction<T> value) {
        return statistics(value).getMin();
    }

    double most(ToDoubleFunction<T> value) {
        return statistics(value).getMax();
    }

    double percentile(double percent, ToDoubleFunction<T> value) {
        return statistics(value).getPercentile(percent);
    }

    double percentThat(Predicate<T> holds) {
        return 100.0 * results.stream().filter(holds).count() / results.size();
    }

    /** Three standard errors of the difference between this mean and a paper's, for a quantity with this spread. */
    double meanTolerance(double spread, int papersRuns) {
        return 3 * spread * Math.sqrt(1.0 / results.size() + 1.0 / papersRuns);
    }

    /** The same for the spread itself. */
    double spreadTolerance(double spread, int papersRuns) {
        return meanTolerance(spread, papersRuns) / Math.sqrt(2);
    }

    /** How far the extreme of these runs falls short of that of a paper's larger campaign: σ·√(2·ln n) for each. */
    double shortfall(ToDoubleFunction<T> value, int papersRuns) {
        double reach = Math.sqrt(2 * Math.log(papersRuns)) - Math.sqrt(2 * Math.log(results.size()));
        return deviation(value) * Math.max(0, reach);
    }
}
