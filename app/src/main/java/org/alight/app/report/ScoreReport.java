package org.alight.app.report;

import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.datasets.labels.Label;
import org.alight.datasets.raster.Raster;
import org.alight.datasets.scoring.CurvePoint;
import org.alight.datasets.scoring.Figures;
import org.alight.datasets.scoring.ImageScore;
import org.alight.datasets.scoring.Matching;
import org.alight.datasets.scoring.Measure;
import org.alight.datasets.scoring.Score;
import org.alight.datasets.scoring.SizeRange;
import org.alight.files.BadInputException;

/** One page on how a detector did. */
public final class ScoreReport {
    private static final int WORST_IMAGES = 6;
    private static final int THUMBNAIL_PX = 900;
    private static final int MOST_POINTS = 300;
    private static final Color HIT = new Color(0x51CF66);
    private static final Color MISS = new Color(0x4DABF7);
    private static final Color FALSE_ALARM = new Color(0xFF6B3D);

    private final ScoreText text;
    private final Score score;

    private ScoreReport(ScoreText text) {
        this.text = text;
        this.score = text.score();
    }

    public static String render(ScoreText text, List<String> warnings) {
        return new ScoreReport(text).page(warnings).render();
    }

    private Page page(List<String> warnings) {
        List<Measure> measures = List.copyOf(score.overall().estimates().keySet());
        int firstError = measures.indexOf(Measure.CENTRE_ERROR_PX);
        return new Page(text.title())
                .add(Html.paragraph(text.method()))
                .add(Html.notes(warnings))
                .add(Html.figures(measures.subList(0, firstError).stream()
                        .map(measure -> Html.figure(text.name(measure), ScoreText.value(measure, score.overall())))
                        .toArray(Html[]::new)))
                .add(Html.grid(List.of(precisionRecall(), recallBySize(), sizeFrequency(), byThreshold())))
                .section(
                        "By size",
                        table(measures.subList(0, firstError), true),
                        Html.paragraph("A hit or a miss goes by its label's diameter, and a false alarm by its own. "
                                + text.intervals()))
                .section("Mean errors of the hits", table(measures.subList(firstError, measures.size()), false))
                .section("Images with the most errors", key(), Html.grid(worstImages()));
    }

    private Html precisionRecall() {
        Figures all = score.overall();
        return new Chart("Precision against recall", "recall", "precision")
                .series(
                        "over all scores",
                        Chart.Style.LINE,
                        thinned(score.curve()),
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
        List<CurvePoint> points = thinned(score.curve());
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

    private Html table(List<Measure> measures, boolean withCounts) {
        List<String> headings = new ArrayList<>(List.of("Diameter, px"));
        headings.addAll(withCounts ? List.of("Hits", "False alarms", "Misses") : List.of());
        measures.forEach(measure -> headings.add(text.name(measure)));
        List<List<Object>> rows = new ArrayList<>();
        for (Figures part : Stream.concat(Stream.of(score.overall()), score.bySize().stream())
                .toList()) {
            List<Object> row = new ArrayList<>(List.of(rows.isEmpty() ? "all" : part.sizes()));
            row.addAll(withCounts ? List.of(part.hits(), part.falseAlarms(), part.misses()) : List.of());
            measures.forEach(measure -> row.add(ScoreText.withInterval(measure, part)));
            rows.add(row);
        }
        return Html.table(headings, rows);
    }

    private List<Html> worstImages() {
        return score.images().stream()
                .sorted(Comparator.comparingInt(image -> -image.reported().errors()))
                .limit(WORST_IMAGES)
                .map(this::thumbnail)
                .toList();
    }

    private Html thumbnail(ImageScore image) {
        Matching matching = image.reported();
        Path name = text.dataset().root().relativize(image.image().file());
        try (Raster raster = Raster.open(image.image().file())) {
            Overlay overlay = Overlay.thumbnail(raster.windows(), THUMBNAIL_PX);
            overlay.draw(matching.misses().stream().map(Label::circle).toList(), MISS);
            overlay.draw(matching.falseAlarms().stream().map(Label::circle).toList(), FALSE_ALARM);
            overlay.draw(
                    matching.hits().stream()
                            .map(hit -> hit.detection().circle())
                            .toList(),
                    HIT);
            return Html.of(
                    "<figure><img src=\"%s\" alt=\"%s\"><figcaption>%s: %s hits, %s misses, %s false alarms</figcaption></figure>",
                    overlay.dataUrl(),
                    name,
                    name,
                    matching.hits().size(),
                    matching.misses().size(),
                    matching.falseAlarms().size());
        } catch (BadInputException unreadable) {
            // Another tool's detections are scored from the images' sizes alone, so the figures stand.
            return Html.paragraph(String.valueOf(unreadable.getMessage()));
        }
    }

    private static Html key() {
        return Html.key(List.of(
                Html.swatch(HIT.getRGB(), "hit"),
                Html.swatch(MISS.getRGB(), "miss"),
                Html.swatch(FALSE_ALARM.getRGB(), "false alarm")));
    }

    private static List<CurvePoint> thinned(List<CurvePoint> curve) {
        int stride = curve.size() / MOST_POINTS + 1;
        return IntStream.range(0, curve.size())
                .filter(i -> i % stride == 0 || i == curve.size() - 1)
                .mapToObj(curve::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
