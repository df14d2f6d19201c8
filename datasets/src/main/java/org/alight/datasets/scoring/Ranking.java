package org.alight.datasets.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.alight.datasets.labels.Label;

/**
 * The scored detections of all images by falling score. Equal scores are one step, so their order cannot matter, except
 * to COCO's AP: that takes them image by image, as they were listed.
 */
final class Ranking {
    private static final int RECALL_POINTS = 101;

    private final int[] labelCounts;
    private final int[] images;
    private final double[] scores;
    private final boolean[] isHit;

    private record Entry(int image, int turn, double score, boolean isHit) {}

    Ranking(List<Matching> matchings) {
        labelCounts = matchings.stream()
                .mapToInt(matching -> matching.hits().size() + matching.misses().size())
                .toArray();
        List<Entry> entries = new ArrayList<>();
        for (int image = 0; image < matchings.size(); image++) {
            IdentityHashMap<Label, Integer> turns = new IdentityHashMap<>();
            matchings.get(image).taken().forEach(detection -> turns.putIfAbsent(detection, turns.size()));
            for (Matching.Hit hit : matchings.get(image).hits()) {
                entries.add(new Entry(
                        image,
                        turns.getOrDefault(hit.detection(), 0),
                        hit.detection().score(),
                        true));
            }
            for (Label alarm : matchings.get(image).falseAlarms()) {
                entries.add(new Entry(image, turns.getOrDefault(alarm, 0), alarm.score(), false));
            }
        }
        entries.sort(Comparator.comparingDouble((Entry entry) -> -entry.score())
                .thenComparingInt(Entry::image)
                .thenComparingInt(Entry::turn));
        images = entries.stream().mapToInt(Entry::image).toArray();
        scores = entries.stream().mapToDouble(Entry::score).toArray();
        isHit = new boolean[entries.size()];
        IntStream.range(0, isHit.length).forEach(i -> isHit[i] = entries.get(i).isHit());
    }

    /** A point for each score at which recall rises, with each image counted {@code copies} times. */
    List<CurvePoint> curve(int[] copies) {
        return curve(copies, false);
    }

    private List<CurvePoint> curve(int[] copies, boolean partsTies) {
        double labels = labels(copies);
        List<CurvePoint> curve = new ArrayList<>();
        long hits = 0;
        long all = 0;
        long hitsBefore = 0;
        for (int i = 0; i < scores.length; i++) {
            all += copies[images[i]];
            hits += isHit[i] ? copies[images[i]] : 0;
            if (hits > hitsBefore && (partsTies || i + 1 == scores.length || scores[i + 1] != scores[i])) {
                curve.add(new CurvePoint(scores[i], (double) hits / all, hits / labels));
                hitsBefore = hits;
            }
        }
        return curve;
    }

    /** The area under the best precision at each recall or beyond; COCO samples that at 0, 0.01, … 1. */
    double averagePrecision(int[] copies, Protocol protocol) {
        List<CurvePoint> curve = curve(copies, protocol == Protocol.COCO);
        double best = 0;
        double area = 0;
        int sample = RECALL_POINTS - 1;
        for (int i = curve.size() - 1; i >= 0; i--) {
            best = Math.max(best, curve.get(i).precision());
            double from = i == 0 ? 0 : curve.get(i - 1).recall();
            if (protocol != Protocol.COCO) {
                area += best * (curve.get(i).recall() - from);
                continue;
            }
            for (; sample >= 0 && (i == 0 || sample * 0.01 > from); sample--) {
                area += sample * 0.01 <= curve.get(i).recall() ? best : 0;
            }
        }
        return labels(copies) == 0 ? Double.NaN : protocol == Protocol.COCO ? area / RECALL_POINTS : area;
    }

    private double labels(int[] copies) {
        return IntStream.range(0, copies.length)
                .mapToDouble(i -> (double) copies[i] * labelCounts[i])
                .sum();
    }
}
