package org.alight.app.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.datasets.labels.Label;
import org.alight.datasets.scoring.CurvePoint;
import org.alight.datasets.scoring.Figures;
import org.alight.datasets.scoring.ImageScore;
import org.alight.datasets.scoring.Matching;
import org.alight.datasets.scoring.Measure;
import org.alight.datasets.scoring.Score;
import org.alight.datasets.scoring.SizeRange;
import org.alight.files.Curves;

/** The plots of a score. */
record ScoreCharts(Score score) {
    private static final int MOST_POINTS = 300;

    Html html() {
        return Html.grid(List.of(precisionRecall(), recallBySize(), sizeFrequency(), byThreshold()));
    }

    private Html precisionRecall() {
        Figures all = score.overall();
        return new Chart("Precision against recall", "recall", "precision")
                .series(
                        "over all scores",
                        Chart.Style.LINE,
                        Curves.thinned(score.curve(), MOST_POINTS),
                        CurvePoint::recall,
                        CurvePoint::precision)
                .series(
                        "at the threshold",
                        Chart.Style.POINTS,
                        List.of(all).subList(0, all.hits() > 0 ? 1 : 0),
                        figures -> figures.get(Measure.RECALL).value(),
                        figures -> figures.get(Measure.PRECISION).value())
                .rangeX(0, 1)
                .rangeY(0, 1.02)
                .html();
    }

    private Html recallBySize() {
        List<Figures> parts = score.bySize().stream()
                .filter(part -> part.hits() + part.misses() > 0)
                .toList();
        ToDoubleFunction<Figures> middle = part -> {
            SizeRange sizes = part.sizes();
            return sizes.least() == 0
                    ? sizes.limit() / Math.sqrt(2)
                    : Math.sqrt(sizes.least() * Math.min(sizes.limit(), 2 * sizes.least()));
        };
        return new Chart("Recall by size", "diameter, px", "recall")
                .series(
                        "recall",
                        Chart.Style.LINE,
                        parts,
                        middle,
                        part -> part.get(Measure.RECALL).value())
                .series(
                        "each size range",
                        Chart.Style.POINTS,
                        parts,
                        middle,
                        part -> part.get(Measure.RECALL).value())
                .series(
                        "95 % low",
                        Chart.Style.DASHED,
                        parts,
                        middle,
                        part -> part.get(Measure.RECALL).low())
                .series(
                        "95 % high",
                        Chart.Style.DASHED,
                        parts,
                        middle,
                        part -> part.get(Measure.RECALL).high())
                .logX()
                .rangeX(4, 256)
                .rangeY(0, 1.02)
                .html();
    }

    private Html sizeFrequency() {
        Chart chart = new Chart("Size-frequency distribution", "diameter, px", "craters at least this large")
                .logX()
                .logY();
        addCumulative(chart, "labels", Matching.Hit::label, Matching::misses);
        addCumulative(chart, "detections", Matching.Hit::detection, Matching::falseAlarms);
        return chart.html();
    }

    private void addCumulative(
            Chart chart, String name, Function<Matching.Hit, Label> side, Function<Matching, List<Label>> rest) {
        double[] diameters = score.images().stream()
                .map(ImageScore::reported)
                .flatMap(matching -> Stream.concat(matching.hits().stream().map(side), rest.apply(matching).stream()))
                .mapToDouble(Label::diameter)
                .sorted()
                .toArray();
        // One point for each step of 2 % in diameter is as many as a logarithmic axis shows.
        List<Integer> steps = IntStream.range(0, diameters.length)
                .filter(i ->
                        i == 0 || Math.floor(50 * Math.log(diameters[i])) > Math.floor(50 * Math.log(diameters[i - 1])))
                .boxed()
                .toList();
        chart.series(name, Chart.Style.LINE, steps, i -> diameters[i], i -> diameters.length - i);
    }

    private Html byThreshold() {
        List<CurvePoint> points = new ArrayList<>(Curves.thinned(score.curve(), MOST_POINTS));
        Collections.reverse(points);
        Chart.Style style = points.size() > 1 ? Chart.Style.LINE : Chart.Style.POINTS;
        Chart chart = new Chart("If the threshold were moved", "score", "")
                .series("F1", style, points, CurvePoint::score, CurvePoint::f1)
                .series("precision", style, points, CurvePoint::score, CurvePoint::precision)
                .series("recall", style, points, CurvePoint::score, CurvePoint::recall)
                .rangeY(0, 1.02);
        if (Double.isFinite(score.rules().threshold())) {
            chart.mark(score.rules().threshold(), "threshold");
        }
        return chart.html();
    }
}
