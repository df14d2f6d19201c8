package org.alight.datasets.labels;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.alight.calibration.camera.Pixel;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.files.TextRows;

/**
 * Lines of a class and a box, a turned box, a polygon, or a box with keypoints, in fractions of the image. A tool's lines
 * end in a score.
 */
final class YoloLabels {
    /** How far outside 0 to 1 rounding can put a value. */
    private static final double ROUNDING = 0.005;
    /** How far outside a slip of the hand can put a crater. */
    private static final double SLACK = 0.05;

    private final TextRows text;
    private final Warnings warnings;

    private YoloLabels(TextRows text, Warnings warnings) {
        this.text = text;
        this.warnings = warnings;
    }

    static Sheet read(TextRows text, List<TextRows.Row> rows, Warnings warnings) {
        YoloLabels labels = new YoloLabels(text, warnings);
        List<double[]> lines = rows.stream().map(labels::numbers).toList();
        YoloTail tail = YoloTail.of(lines, text.file(), warnings);
        List<Sheet.Mark> marks = IntStream.range(0, rows.size())
                .mapToObj(i -> labels.mark(rows.get(i), lines.get(i), tail))
                .toList();
        return new Sheet(
                text.file(),
                Sheet.Format.YOLO,
                Sheet.ImageName.NONE,
                marks,
                Map.of(),
                Sheet.Units.of(Sheet.Space.FRACTIONS));
    }

    private double[] numbers(TextRows.Row row) {
        int count = row.cells().size();
        if (count < 5) {
            throw text.error(row, "has " + count + " values; a YOLO line is: class cx cy w h");
        }
        double number = text.number(row, 0);
        if (number < 0 || number != Math.rint(number)) {
            throw text.error(
                    row, "begins with '" + row.cell(0) + "', not a class number; a YOLO line is: class cx cy w h");
        }
        return IntStream.range(0, count)
                .mapToDouble(column -> text.number(row, column))
                .toArray();
    }

    private Sheet.Mark mark(TextRows.Row row, double[] line, YoloTail tail) {
        double[] values = IntStream.rangeClosed(1, tail.coordinates(line))
                .mapToDouble(column -> fraction(row, column, line[column]))
                .toArray();
        List<Pixel> outline = values.length == 4 ? List.of() : Outlines.points(values);
        Label label = outline.isEmpty()
                ? new Label(values[0], values[1], values[2], values[3], tail.score(line), Label.Role.COUNTS)
                : Outlines.around(outline, tail.score(line), Label.Role.COUNTS);
        double gap =
                Math.max(Math.abs(label.x() - 0.5) - label.width() / 2, Math.abs(label.y() - 0.5) - label.height() / 2)
                        - 0.5;
        if (gap > SLACK) {
            throw outside(
                    row, Arrays.stream(values).anyMatch(value -> value < 0) ? "a crater below 0" : "a crater above 1");
        }
        return new Sheet.Mark(text.place(row), Numbers.plain(line[0], 0), label, Sheet.Mark.NO_VOTES, outline);
    }

    /** A crater that the image's edge cuts can have its centre or its corners well outside. */
    private double fraction(TextRows.Row row, int column, double value) {
        if (value < -1 || value > 2) {
            throw outside(row, "the YOLO coordinate " + row.cell(column));
        }
        double clipped = Math.max(0, Math.min(1, value));
        if (clipped == value || Math.abs(clipped - value) > ROUNDING) {
            return value;
        }
        warnings.count("YOLO coordinates just outside 0 to 1, clipped", text.place(row));
        return clipped;
    }

    private BadInputException outside(TextRows.Row row, String what) {
        return text.error(
                row,
                "has " + what + ", outside 0 to 1; divide by the image's size, or give a table in pixels a header");
    }
}
