package org.alight.datasets.scoring;

import java.util.Locale;
import java.util.stream.IntStream;
import org.alight.datasets.labels.Label;
import org.alight.vision.crater.Crater;

/** When a detection is the same crater as a label. */
public enum Protocol {
    CIRCLE("circle IoU of at least 0.5"),
    COCO("box IoU of at least 0.5, and 0.50 to 0.95 for the mean AP"),
    PYCDA("nearest first, within 0.4 of the true diameter in (x, y, diameter)"),
    DEEPMOON("(dx² + dy²)/min(r)² under 1.8 and |dr|/min(r) under 1");

    /** Keeps a pair that is exactly at a limit from being lost to rounding. */
    private static final double ROUNDING = 1e-9;

    private final String rule;

    Protocol(String rule) {
        this.rule = rule;
    }

    public String rule() {
        return rule;
    }

    /** How badly the two fit, for choosing between pairs; NaN where they are no match. */
    double misfit(Label detection, Label label, double leastIou) {
        Crater found = detection.circle();
        Crater truth = label.circle();
        return switch (this) {
            case CIRCLE -> overlapMisfit(found.iou(truth), leastIou);
            case COCO -> {
                double iou = boxIou(detection, label);
                yield iou >= leastIou ? -iou : Double.NaN;
            }
            case PYCDA -> {
                double distance = Math.hypot(found.distanceTo(truth), found.diameter() - truth.diameter());
                yield distance <= 0.4 * truth.diameter() + ROUNDING ? distance : Double.NaN;
            }
            case DEEPMOON -> {
                double radius = Math.min(found.radius(), truth.radius());
                double apart = Math.pow(found.distanceTo(truth) / radius, 2);
                double unlike = Math.abs(found.radius() - truth.radius()) / radius;
                yield apart < 1.8 && unlike < 1 ? apart + unlike * unlike : Double.NaN;
            }
        };
    }

    /** Whether the label takes any number of detections. */
    boolean absorbs(Label label) {
        return this == COCO && label.role() == Label.Role.CROWD;
    }

    /** The overlaps at which AP is measured; the counts are those of the first. */
    double[] overlaps() {
        return IntStream.range(0, this == COCO ? 10 : 1)
                // As NumPy spaces them, to the last bit.
                .mapToDouble(i -> i == 9 ? 0.95 : 0.5 + i * ((0.95 - 0.5) / 9))
                .toArray();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static double overlapMisfit(double iou, double least) {
        return iou >= least - ROUNDING ? 1 - iou : Double.NaN;
    }

    /** Against a crowd, the share of the detection that lies inside it. */
    private double boxIou(Label detection, Label label) {
        double shared = overlap(detection.x(), detection.width(), label.x(), label.width())
                * overlap(detection.y(), detection.height(), label.y(), label.height());
        double area = written(detection.width()) * written(detection.height());
        return shared / (absorbs(label) ? area : area + written(label.width()) * written(label.height()) - shared);
    }

    /** From the corners, as pycocotools does, so that a pair exactly at a limit falls on the same side of it. */
    private static double overlap(double centre, double size, double otherCentre, double otherSize) {
        double start = written(centre - size / 2);
        double otherStart = written(otherCentre - otherSize / 2);
        return Math.max(
                0, Math.min(start + written(size), otherStart + written(otherSize)) - Math.max(start, otherStart));
    }

    /** The decimal that a file held, before arithmetic on it. */
    private static double written(double pixels) {
        return Math.rint(pixels * 1e9) / 1e9;
    }
}
