package org.alight.datasets.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.datasets.labels.Dataset;
import org.alight.datasets.labels.Label;
import org.alight.datasets.labels.LabelOptions;
import org.alight.datasets.labels.LabelledImage;
import org.alight.datasets.labels.Selection;
import org.alight.testkit.Needs;
import org.alight.vision.crater.Crater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScoreTest {
    private static final Label TRUTH = circle(100, 100, 20, 1);

    @Test
    void unitCirclesOverlapAsTheLensFormulaSays() {
        Label unit = circle(0, 0, 2, 1);
        assertThat(1 - Protocol.CIRCLE.misfit(circle(0.5, 0, 2, 1), unit, 0)).isCloseTo(0.520956, within(5e-7));
        assertThat(1 - Protocol.CIRCLE.misfit(circle(1, 0, 2, 1), unit, 0)).isCloseTo(0.243010, within(5e-7));
    }

    /** Against a label 20 across: two squares a third of a side apart have IoU 0.5, and 10·√1.8 is 13.42. */
    @ParameterizedTest
    @CsvSource({
        "CIRCLE, 5, 20, 1",
        "CIRCLE, 5.5, 20, 0",
        "CIRCLE, 0, 14.2, 1",
        "CIRCLE, 0, 14.1, 0",
        "COCO, 6.6, 20, 1",
        "COCO, 6.7, 20, 0",
        "PYCDA, 4.8, 26.4, 1",
        "PYCDA, 4.9, 26.4, 0",
        "DEEPMOON, 13.4, 20, 1",
        "DEEPMOON, 13.5, 20, 0",
        "DEEPMOON, 0, 39.9, 1",
        "DEEPMOON, 0, 40, 0"
    })
    void eachProtocolMatchesUpToItsLimit(Protocol protocol, double shift, double diameter, int hits) {
        assertThat(score(rules(protocol), List.of(TRUTH), List.of(circle(100, 100 + shift, diameter, 1)))
                        .hits())
                .isEqualTo(hits);
    }

    @Test
    void theHigherScoreTakesTheLabelExceptInPycdaWhereTheNearerDoes() {
        List<Label> found = List.of(circle(103, 100, 20, 0.9), circle(101, 100, 20, 0.5));
        assertThat(score(rules(Protocol.CIRCLE), List.of(TRUTH), found)
                        .get(Measure.CENTRE_ERROR_PX)
                        .value())
                .isEqualTo(3);
        assertThat(score(rules(Protocol.PYCDA), List.of(TRUTH), found)
                        .get(Measure.CENTRE_ERROR_PX)
                        .value())
                .isEqualTo(1);
    }

    @Test
    void smallAndDoubtfulLabelsCountNeitherWay() {
        List<Label> labels =
                List.of(TRUTH, circle(102, 100, 20, 1).doubted(), circle(300, 300, 9, 1), circle(400, 400, 9, 1));
        List<Label> found = List.of(
                circle(102, 100, 20, 0.9),
                circle(300, 300, 11, 0.8),
                circle(500, 500, 9, 0.7),
                circle(600, 600, 10, 0.6));
        Figures figures = score(new Rules(Protocol.CIRCLE, 0, 10, Rules.NO_CAP), labels, found);
        assertThat(List.of(figures.hits(), figures.falseAlarms(), figures.misses()))
                .containsExactly(1, 1, 0);
    }

    @Test
    void aCocoCrowdTakesEveryDetectionInsideIt() {
        List<Label> crowd = List.of(new Label(100, 100, 100, 100, 1, Label.Role.CROWD));
        assertThat(score(rules(Protocol.COCO), crowd, List.of(TRUTH, circle(120, 80, 10, 1), circle(152, 100, 10, 1)))
                        .falseAlarms())
                .isEqualTo(1);
    }

    /** Hit, false alarm, hit, of three labels: precision is 1 up to recall 1/3, then 2/3 up to recall 2/3. */
    @Test
    void averagePrecisionTakesEveryScoreAndTheCountsOnlyThoseFromTheThreshold() {
        List<Label> labels = row(3);
        List<Label> found = List.of(circle(0, 0, 20, 0.9), circle(0, 500, 20, 0.8), circle(30, 0, 20, 0.1));
        Figures circles = score(new Rules(Protocol.CIRCLE, 0.5, 0, Rules.NO_CAP), labels, found);
        assertThat(circles.get(Measure.AP50).value()).isCloseTo(1 / 3.0 + 2 / 9.0, within(1e-12));
        assertThat(circles.get(Measure.F1).value()).isEqualTo(0.4);
        assertThat(score(rules(Protocol.COCO), labels, found).get(Measure.AP).value())
                .isCloseTo((34 + 33 * 2 / 3.0) / 101, within(1e-12));
    }

    @Test
    void onlyACapLimitsACrowdedImage() {
        assertThat(score(rules(Protocol.CIRCLE), row(150), row(150)).hits()).isEqualTo(150);
        assertThat(score(new Rules(Protocol.COCO, 0, 0, 100), row(150), row(150))
                        .hits())
                .isEqualTo(100);
    }

    @ParameterizedTest
    @EnumSource(names = "COCO", mode = EnumSource.Mode.EXCLUDE)
    void equalScoresGiveOneResultInAnyOrder(Protocol protocol) {
        Random random = new Random(1);
        Supplier<List<Label>> scatter =
                () -> Stream.generate(() -> circle(random.nextInt(60), random.nextInt(60), 14 + random.nextInt(6), 1))
                        .limit(60)
                        .collect(Collectors.toList());
        List<Label> labels = scatter.get();
        List<Label> found = scatter.get();
        Rules rules = new Rules(protocol, 0, 0, 50);
        Figures first = score(rules, labels, found);
        Collections.shuffle(labels, random);
        Collections.shuffle(found, random);
        assertThat(score(rules, labels, found)).isEqualTo(first);
        assertThat(first.hits()).isBetween(10, 49);
    }

    /** With 100 images of one label, half of them found, recall is binomial: 0.5 ± 1.96 × 0.05. */
    @Test
    void theIntervalComesFromResamplingImages() {
        Rules rules = rules(Protocol.CIRCLE);
        List<ImageScore> images = IntStream.range(0, 100)
                .mapToObj(i -> rules.judge(image(row(1)), row(i % 2)))
                .toList();
        Score score = Score.of(rules, images, 1000, 1);
        Estimate recall = score.overall().get(Measure.RECALL);
        assertThat(new double[] {recall.low(), recall.value(), recall.high()})
                .containsExactly(new double[] {0.4, 0.5, 0.6}, within(0.015));
        assertThat(score.bySize()).singleElement().matches(part -> part.sizes().equals(new SizeRange(16, 32)));
    }

    @ParameterizedTest
    @CsvSource({
        "chandrayaan2-ohrc, , 1, 59, 4124",
        "lroc-nac-change4, test, 1, 2, 2660",
        "lroc-wac-robbins, valid, 1, 261, 9042",
        "mars-ctx-orbyts, , 3, 12, 2685",
        "mars-hrsc-nanedi, , 1, 2, 2108"
    })
    void aPublishedSetScoresOneAgainstItself(String name, String split, int votes, int imageCount, int labelCount) {
        Path root = Needs.data("labelled/" + name);
        Dataset dataset =
                Dataset.read(root, new Selection(null, split, false), new LabelOptions(votes, false, List.of()));
        List<List<Label>> found = dataset.detections(root, warning -> {});
        assertThat(dataset.images()).hasSize(imageCount);
        for (Protocol protocol : Protocol.values()) {
            Rules rules = rules(protocol);
            List<ImageScore> images = IntStream.range(0, imageCount)
                    .mapToObj(i -> rules.judge(dataset.images().get(i), found.get(i)))
                    .toList();
            Figures all = Score.of(rules, images, 0, 1).overall();
            assertThat(List.of(all.hits(), all.falseAlarms(), all.misses())).containsExactly(labelCount, 0, 0);
        }
    }

    private static Rules rules(Protocol protocol) {
        return new Rules(protocol, 0, 0, Rules.NO_CAP);
    }

    private static Figures score(Rules rules, List<Label> labels, List<Label> found) {
        return Score.of(rules, List.of(rules.judge(image(labels), found)), 0, 1).overall();
    }

    private static LabelledImage image(List<Label> labels) {
        return new LabelledImage(Path.of("a.png"), 5000, 1000, labels);
    }

    private static List<Label> row(int count) {
        return IntStream.range(0, count).mapToObj(i -> circle(30 * i, 0, 20, 1)).toList();
    }

    private static Label circle(double x, double y, double diameter, double score) {
        return Label.of(new Crater(x, y, diameter, score));
    }
}
