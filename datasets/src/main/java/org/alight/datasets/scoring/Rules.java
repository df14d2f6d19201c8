package org.alight.datasets.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.alight.datasets.labels.Label;
import org.alight.datasets.labels.LabelledImage;

/**
 * How detections are judged.
 *
 * @param threshold the score from which a detection enters the counts; AP takes every score
 * @param minDiameter a smaller label counts neither way, and a smaller detection is no false alarm
 * @param cap how many of an image's best detections are taken
 */
public record Rules(Protocol protocol, double threshold, double minDiameter, int cap) {
    public static final int NO_CAP = Integer.MAX_VALUE;

    public boolean counts(Label label) {
        return label.counts() && label.diameter() >= minDiameter;
    }

    public ImageScore judge(LabelledImage image, List<Label> detections) {
        boolean isCoco = protocol == Protocol.COCO;
        Matching.Order order = isCoco ? Matching.Order.AS_LISTED : Matching.Order.FALLING_SCORE;
        List<Label> taken = detections.stream()
                .sorted(
                        isCoco
                                ? Comparator.comparingDouble(detection -> -detection.score())
                                : Matching.BY_FALLING_SCORE)
                .limit(cap)
                .toList();
        Matching reported = Matching.of(
                taken.stream()
                        .filter(detection -> detection.score() >= threshold)
                        .toList(),
                image.labels(),
                this,
                protocol.overlaps()[0],
                protocol == Protocol.PYCDA ? Matching.Order.NEAREST_FIRST : order);
        List<Matching> ranked = Arrays.stream(protocol.overlaps())
                .mapToObj(iou -> Matching.of(taken, image.labels(), this, iou, order))
                .toList();
        return new ImageScore(image, reported, ranked, detections.size() > cap);
    }
}
