package org.alight.datasets.labels;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.alight.files.TextRows;

/** DOTA's lines for turned boxes: four corners in pixels, the class's name, and perhaps 1 for difficult. */
final class DotaLabels {
    private static final int COORDINATES = 8;

    private DotaLabels() {}

    static boolean fits(TextRows.Row row) {
        return row.cells().size() <= COORDINATES + 2
                && row.numberCount() == row.cells().size() - 1
                && row.cell(COORDINATES).matches("\\p{L}.*");
    }

    static Sheet read(TextRows text, List<TextRows.Row> rows) {
        return new Sheet(
                text.file(),
                Sheet.Format.DOTA,
                Sheet.ImageName.NONE,
                rows.stream().map(row -> mark(text, row)).toList(),
                Map.of());
    }

    private static Sheet.Mark mark(TextRows text, TextRows.Row row) {
        double[] corners = IntStream.range(0, COORDINATES)
                .mapToDouble(column -> text.number(row, column))
                .toArray();
        boolean isDifficult = row.cells().size() > COORDINATES + 1 && text.number(row, COORDINATES + 1) != 0;
        return new Sheet.Mark(
                text.place(row),
                row.cell(COORDINATES),
                Outlines.label(Outlines.points(corners), 1, isDifficult ? Label.Role.DOUBTFUL : Label.Role.COUNTS));
    }
}
