package org.alight.datasets.scoring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.datasets.labels.Label;
import org.alight.datasets.labels.LabelledImage;
import org.alight.files.Numbers;

/** Says why labels and detections all but never meet, by trying the usual slips on the detections. */
public final class Mismatch {
    /** Under this share of the possible pairs, those that are made may be chance. */
    private static final double CHANCE = 0.05;

    private static final double CONVINCING = 0.3;
    private static final int MOST_IMAGES = 50;
    private static final Rules RULES = new Rules(Protocol.CIRCLE, Double.NEGATIVE_INFINITY, 0, Rules.NO_CAP);

    private final List<LabelledImage> images;
    private final List<List<Label>> found;

    private record Slip(String cause, BiFunction<Label, LabelledImage, Label> undo) {}

    private Mismatch(List<LabelledImage> images, List<List<Label>> found) {
        this.images = images;
        this.found = found;
    }

    /** Nothing where they do meet, or no label counts. {@code found} has each image's detections. */
    public static Optional<String> explain(Score score, List<List<Label>> found) {
        Figures all = score.overall();
        int labels = all.hits() + all.misses();
        if (labels == 0 || all.hits() > CHANCE * Math.min(labels, all.hits() + all.falseAlarms())) {
            return Optional.empty();
        }
        if (found.stream().allMatch(List::isEmpty)) {
            return Optional.of(
                    "there are no detections; check that they are of these images, and of the class of craters");
        }
        if (all.hits() == 0 && !score.curve().isEmpty()) {
            return Optional.of("no detection that matches a label reaches the threshold; lower --threshold");
        }
        Mismatch mismatch =
                new Mismatch(score.images().stream().map(ImageScore::image).toList(), found);
        String lead = all.hits() == 0 ? "no detection meets a label" : "hardly a detection meets a label";
        return mismatch.likeliest()
                .map(slip -> lead + ", but many would if " + slip.cause())
                .or(() -> all.hits() == 0 ? Optional.of(lead + mismatch.contrast()) : Optional.empty());
    }

    private Optional<Slip> likeliest() {
        double possible = sample().map(i ->
                        Math.min(found.get(i).size(), images.get(i).labels().size()))
                .sum();
        return slips().max(Comparator.comparingInt(this::hits)).filter(slip -> hits(slip) > CONVINCING * possible);
    }

    private Stream<Slip> slips() {
        double zoom = median(labels(), Label::x) / median(detections(), Label::x);
        return Stream.of(
                new Slip(
                        "their sizes were doubled: one side seems to give radii as diameters",
                        (box, image) -> changed(box, box.x(), box.y(), 2)),
                new Slip(
                        "their sizes were halved: the labels seem to give radii; see --radius",
                        (box, image) -> changed(box, box.x(), box.y(), 0.5)),
                new Slip(
                        "x and y were swapped: one side seems to give the row first",
                        (box, image) -> changed(box, box.y(), box.x(), 1)),
                new Slip(
                        "y were counted from the bottom: it must run down from the top",
                        (box, image) -> changed(box, box.x(), image.height() - box.y(), 1)),
                new Slip(
                        "they moved by half their size: the detections seem to give a corner as the centre, or the labels a centre as the corner",
                        (box, image) -> changed(box, box.x() + box.width() / 2, box.y() + box.height() / 2, 1)),
                new Slip(
                        "they moved by half their size: the detections seem to give a centre as the corner, or the labels a corner as the centre",
                        (box, image) -> changed(box, box.x() - box.width() / 2, box.y() - box.height() / 2, 1)),
                new Slip(
                        "they were scaled by " + Numbers.plain(zoom, 3)
                                + ": one side seems to be of a resized image, or in another unit",
                        (box, image) -> changed(box, box.x() * zoom, box.y() * zoom, zoom)));
    }

    private int hits(Slip slip) {
        return sample().map(i -> {
                    LabelledImage image = images.get(i);
                    List<Label> moved = found.get(i).stream()
                            .map(box -> slip.undo().apply(box, image))
                            .filter(box -> Double.isFinite(box.x() + box.y() + box.diameter()))
                            .toList();
                    return Matching.of(moved, image.labels(), RULES, 0.5, Matching.Order.FALLING_SCORE)
                            .hits()
                            .size();
                })
                .sum();
    }

    private String contrast() {
        return ": the median label is " + describe(labels()) + ", and the median detection " + describe(detections())
                + "; check that both are of these images, and in pixels from the top-left corner";
    }

    private static String describe(List<Label> boxes) {
        return Numbers.plain(median(boxes, Label::diameter), 1) + " px wide at "
                + Numbers.plain(median(boxes, Label::x), 1) + ", " + Numbers.plain(median(boxes, Label::y), 1);
    }

    private IntStream sample() {
        return IntStream.range(0, images.size())
                .filter(i -> !found.get(i).isEmpty())
                .limit(MOST_IMAGES);
    }

    private List<Label> labels() {
        return images.stream().flatMap(image -> image.labels().stream()).toList();
    }

    private List<Label> detections() {
        return found.stream().flatMap(List::stream).toList();
    }

    private static double median(List<Label> boxes, ToDoubleFunction<Label> measure) {
        return boxes.stream()
                .mapToDouble(measure)
                .sorted()
                .skip(boxes.size() / 2)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static Label changed(Label box, double x, double y, double zoom) {
        return new Label(x, y, box.width() * zoom, box.height() * zoom, box.score(), box.role());
    }
}
