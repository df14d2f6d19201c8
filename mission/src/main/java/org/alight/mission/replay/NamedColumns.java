package org.alight.mission.replay;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alight.files.BadInputException;
import org.alight.files.Spelling;
import org.alight.files.TextRows;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A table of numbers whose columns are found by name, in any order, under a header and perhaps a row of units. */
final class NamedColumns {

    private final TextRows table;
    private final List<String> required;
    private final List<String> optional;
    private final List<String> columns;
    private final List<TextRows.Row> rows;

    /** {@code what} names the rows in errors, such as "poses". */
    NamedColumns(Path file, String what, List<String> required, List<String> optional, Consumer<String> warn) {
        this.required = required;
        this.optional = optional;
        table = new TextRows(file, this::isHeader);
        List<TextRows.Row> all =
                table.rows().stream().dropWhile(row -> !isHeader(row.cells())).toList();
        if (all.isEmpty()) {
            throw new BadInputException(
                    file, "has no " + what + " under a header; give the columns " + String.join(",", required));
        }
        List<String> header = names(all.get(0).cells());
        boolean hasUnits = all.size() > 1 && UnitsRow.fits(all.get(1));
        List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
        columns = hasUnits ? UnitsRow.names(header, table, all.get(1), known) : header;
        rows = all.stream()
                .skip(hasUnits ? 2 : 1)
                .filter(row -> !row.isComment())
                .toList();
        checkColumns(all.get(0), warn);
    }

    /** Refuses them unless time_s never falls. */
    List<TextRows.Row> rowsInTime() {
        for (int i = 1; i < rows.size(); i++) {
            if (time(rows.get(i)) < time(rows.get(i - 1))) {
                throw error(rows.get(i), "time_s is earlier than in the row above; sort the rows by time");
            }
        }
        return rows;
    }

    /** For a table whose order does not matter. */
    List<TextRows.Row> rows() {
        return rows;
    }

    double time(TextRows.Row row) {
        return number(row, "time_s").orElseThrow();
    }

    /** Empty if the table has no such column. */
    String text(TextRows.Row row, String column) {
        return row.cell(columns.indexOf(column));
    }

    Optional<Double> number(TextRows.Row row, String column) {
        return columns.contains(column) ? Optional.of(table.number(row, columns.indexOf(column))) : Optional.empty();
    }

    Optional<Vector3D> vector(TextRows.Row row, String x, String y, String z) {
        return columns.containsAll(List.of(x, y, z))
                ? Optional.of(new Vector3D(Stream.of(x, y, z)
                        .mapToDouble(name -> table.number(row, columns.indexOf(name)))
                        .toArray()))
                : Optional.empty();
    }

    String place(TextRows.Row row) {
        return table.place(row);
    }

    BadInputException error(TextRows.Row row, String problem) {
        return table.error(row, problem);
    }

    private static List<String> names(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9]+", " ")
                        .strip()
                        .replace(' ', '_'))
                .toList();
    }

    /** It has two of the required names, or all of them without their units. */
    private boolean isHeader(List<String> cells) {
        return names(cells).stream().filter(required::contains).count() >= Math.min(2, required.size())
                || names(cells)
                        .containsAll(
                                required.stream().map(UnitsRow::withoutUnit).toList());
    }

    private void checkColumns(TextRows.Row header, Consumer<String> warn) {
        for (String name : required) {
            if (!columns.contains(name)) {
                throw error(header, "the column " + name + " is missing; give " + String.join(",", required));
            }
        }
        for (String name : columns) {
            if (!name.isEmpty() && columns.indexOf(name) != columns.lastIndexOf(name)) {
                throw error(header, "the column " + name + " stands twice; keep one");
            }
            if (!name.isEmpty() && !required.contains(name) && !optional.contains(name)) {
                warn.accept(place(header) + ": the column " + name + " is not used"
                        + (optional.isEmpty() ? "" : "; did you mean " + Spelling.nearest(name, optional) + "?"));
            }
        }
    }
}
