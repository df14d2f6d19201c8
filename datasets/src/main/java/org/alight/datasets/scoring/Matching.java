package org.alight.datasets.scoring;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.datasets.labels.Label;

/**
 * Detections paired one to one with labels. Except under {@code coco}, the result does not depend on the order of either.
 *
 * @param taken the detections, in the order in which they were taken
 */
public record Matching(List<Hit> hits, List<Label> falseAlarms, List<Label> misses, List<Label> taken) {
    static final Comparator<Label> BY_FALLING_SCORE = Comparator.comparingDouble((Label label) -> -label.score())
            .thenComparingDouble(Label::y)
            .thenComparingDouble(Label::x)
            .thenComparingDouble(Label::width)
            .thenComparingDouble(Label::height);

    public Matching(List<Hit> hits, List<Label> falseAlarms, List<Label> misses) {
        this(hits, falseAlarms, misses, List.of());
    }

    /** A detection with the label that it found. */
    public record Hit(Label detection, Label label) {}

    /** Which pairs are made first. Within one rank, labels that count come first, and then the closest fit. */
    enum Order {
        FALLING_SCORE,
        NEAREST_FIRST,
        /** As pycocotools: one detection at a time, and of two labels that fit equally, the later. */
        AS_LISTED
    }

    private record Pair(int detection, int label, double rank, boolean counts, double misfit) {}

    static Matching of(List<Label> detections, List<Label> labels, Rules rules, double leastIou, Order order) {
        List<Label> found = order == Order.AS_LISTED
                ? detections
                : detections.stream().sorted(BY_FALLING_SCORE).toList();
        List<Label> truth = order == Order.AS_LISTED
                ? IntStream.range(0, labels.size())
                        .mapToObj(i -> labels.get(labels.size() - 1 - i))
                        .toList()
                : labels.stream().sorted(BY_FALLING_SCORE).toList();
        BitSet matched = new BitSet();
        BitSet taken = new BitSet();
        List<Hit> hits = new ArrayList<>();
        for (Pair pair : possiblePairs(found, truth, rules, leastIou, order)) {
            Label label = truth.get(pair.label());
            if (!matched.get(pair.detection()) && !taken.get(pair.label())) {
                matched.set(pair.detection());
                taken.set(pair.label(), !rules.protocol().absorbs(label));
                if (pair.counts()) {
                    hits.add(new Hit(found.get(pair.detection()), label));
                }
            }
        }
        return new Matching(
                hits,
                unpaired(found, matched)
                        .filter(detection -> detection.diameter() >= rules.minDiameter())
                        .toList(),
                unpaired(truth, taken).filter(rules::counts).toList(),
                found);
    }

    private static List<Pair> possiblePairs(
            List<Label> found, List<Label> truth, Rules rules, double leastIou, Order order) {
        NavigableMap<Double, List<Integer>> byRow = IntStream.range(0, found.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> Math.rint(found.get(i).y()), TreeMap::new, Collectors.toList()));
        List<Pair> pairs = new ArrayList<>();
        for (int index = 0; index < truth.size(); index++) {
            Label label = truth.get(index);
            // Under every protocol a match lies within the label's longer side.
            double reach = Math.max(label.width(), label.height()) + 1;
            for (List<Integer> row :
                    byRow.subMap(label.y() - reach, label.y() + reach).values()) {
                for (int i : row) {
                    Label detection = found.get(i);
                    double misfit = Math.abs(detection.x() - label.x()) > reach
                            ? Double.NaN
                            : rules.protocol().misfit(detection, label, leastIou);
                    if (!Double.isNaN(misfit)) {
                        double rank = switch (order) {
                            case FALLING_SCORE -> -detection.score();
                            case NEAREST_FIRST -> 0;
                            case AS_LISTED -> i;
                        };
                        pairs.add(new Pair(i, index, rank, rules.counts(label), misfit));
                    }
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::rank)
                .thenComparing(pair -> !pair.counts())
                .thenComparingDouble(Pair::misfit));
        return pairs;
    }

    private static Stream<Label> unpaired(List<Label> all, BitSet paired) {
        return IntStream.range(0, all.size()).filter(i -> !paired.get(i)).mapToObj(all::get);
    }

    /** The part about craters of these sizes: a hit goes by its label's diameter, a false alarm by its own. */
    Matching within(SizeRange sizes) {
        return new Matching(
                hits.stream().filter(hit -> sizes.holds(hit.label())).toList(),
                falseAlarms.stream().filter(sizes::holds).toList(),
                misses.stream().filter(sizes::holds).toList(),
                taken);
    }

    public int errors() {
        return falseAlarms.size() + misses.size();
    }
}
