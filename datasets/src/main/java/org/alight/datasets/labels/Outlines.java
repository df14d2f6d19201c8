package org.alight.datasets.labels;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.alight.calibration.camera.Pixel;

/** The box that stands for a polygon, or for a box that is turned. */
final class Outlines {
    /** How far a turned box's diagonals may miss each other's middle, as a share of their length. */
    private static final double SKEW = 0.1;

    private Outlines() {}

    /** From x, y, x, y and so on. */
    static List<Pixel> points(double[] coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Pixel(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }

    /** Four corners of a parallelogram are a turned box, which keeps its own sides; anything else gets an upright one. */
    static Label label(List<Pixel> outline, double score, Label.Role role) {
        boolean isClosed = outline.size() == 5 && outline.get(0).equals(outline.get(4));
        if (outline.size() == 4 || isClosed) {
            Pixel a = outline.get(0);
            Pixel b = outline.get(1);
            Pixel c = outline.get(2);
            Pixel d = outline.get(3);
            double miss = Math.hypot(a.x() + c.x() - b.x() - d.x(), a.y() + c.y() - b.y() - d.y()) / 2;
            if (miss < SKEW * distance(a, c)) {
                return turned(
                        new Label(
                                (a.x() + b.x() + c.x() + d.x()) / 4,
                                (a.y() + b.y() + c.y() + d.y()) / 4,
                                (distance(a, b) + distance(c, d)) / 2,
                                (distance(b, c) + distance(d, a)) / 2,
                                score,
                                role),
                        Math.atan2(b.y() - a.y(), b.x() - a.x()));
            }
        }
        return around(outline, score, role);
    }

    static Label around(List<Pixel> points, double score, Label.Role role) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Pixel::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Pixel::y).summaryStatistics();
        return Label.fromCorner(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin(), score, role);
    }

    /** A box turned about its centre, set upright by the least turn. */
    static Label turned(Label box, double radians) {
        return Math.abs(Math.tan(radians)) > 1
                ? new Label(
                        box.x(), box.y(), /* width= */ box.height(), /* height= */ box.width(), box.score(), box.role())
                : box;
    }

    static double distance(Pixel one, Pixel other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }
}
