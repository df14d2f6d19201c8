package org.alight.mission.papers;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.files.Curves;

/** A plot of the kind that a paper shows. Each series is in rising order of x. */
public record Plot(String title, String horizontalLabel, String verticalLabel, List<Series> series) {
    private static final int MOST_POINTS = 1000;
    private static final int BINS = 40;

    public enum Kind {
        LINE,
        STEPS,
        POINTS,
        BARS
    }

    public record Point(double x, double y) {}

    public record Series(String name, Kind kind, List<Point> points) {}

    static Plot of(String title, String horizontalLabel, String verticalLabel) {
        return new Plot(title, horizontalLabel, verticalLabel, List.of());
    }

    static <T> Plot histogram(String title, String label, List<T> runs, ToDoubleFunction<T> value) {
        DoubleSummaryStatistics span = runs.stream().mapToDouble(value).summaryStatistics();
        double width = Math.max(1e-9, span.getMax() - span.getMin()) / BINS;
        int[] counts = new int[BINS];
        runs.forEach(run -> counts[(int) Math.min(BINS - 1, (value.applyAsDouble(run) - span.getMin()) / width)]++);
        List<Integer> bins = IntStream.range(0, BINS).boxed().toList();
        return of(title, label, "runs")
                .with("runs", Kind.BARS, bins, bin -> span.getMin() + (bin + 0.5) * width, bin -> counts[bin]);
    }

    <T> Plot line(String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return with(name, Kind.LINE, items, x, y);
    }

    /** A line is thinned to a size that a page can hold. */
    <T> Plot with(String name, Kind kind, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        List<Point> points = (kind == Kind.LINE ? Curves.thinned(items, MOST_POINTS) : items)
                .stream()
                        .map(item -> new Point(x.applyAsDouble(item), y.applyAsDouble(item)))
                        .sorted(Comparator.comparingDouble(Point::x))
                        .toList();
        return new Plot(
                title,
                horizontalLabel,
                verticalLabel,
                Stream.concat(series.stream(), Stream.of(new Series(name, kind, points)))
                        .toList());
    }

    /** One line for each of the first few runs of a campaign. */
    <T> Plot runs(List<List<T>> runs, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        Plot plot = this;
        for (int i = 0; i < runs.size(); i++) {
            plot = plot.line("run " + (i + 1), runs.get(i), x, y);
        }
        return plot;
    }
}
