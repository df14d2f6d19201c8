package org.alight.datasets.labels;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.files.TextFile;
import org.alight.files.TextRows;

/** The .diam and .scc files of craterstats, whose table {@code crater = {…}} is in kilometres and degrees east. */
final class CraterCounts {
    private static final int MOST_BYTES = 64 << 20;
    private static final Pattern OPENING = Pattern.compile("(?i)craters?\\s*+=\\s*+\\{(.*)");

    private CraterCounts() {}

    static Sheet read(Path file) {
        List<String> lines = TextFile.read(file, MOST_BYTES)
                .lines()
                .map(line -> line.replace('\u00A0', ' ')
                        .replace("\"", "")
                        .replaceFirst("#.*", "")
                        .strip())
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher opening = OPENING.matcher(lines.get(i));
            if (opening.matches()) {
                return table(file, lines, i, List.of(opening.group(1).strip().split("[,;\\s]++", 0)));
            }
        }
        throw new BadInputException(file, "has no table that begins 'crater = {'; export the count again");
    }

    private static Sheet table(Path file, List<String> lines, int header, List<String> names) {
        CatalogueColumns columns = CatalogueColumns.named(names, false)
                .orElseThrow(() -> new BadInputException(
                        file,
                        header + 1,
                        "does not say where its craters are; export the count with the columns diameter, lon and lat"));
        List<Sheet.Mark> marks = new ArrayList<>();
        for (int i = header + 1; i < lines.size(); i++) {
            int end = lines.get(i).indexOf('}');
            String row = end < 0 ? lines.get(i) : lines.get(i).substring(0, end).strip();
            if (!row.isEmpty()) {
                marks.add(mark(file + ":" + (i + 1), row, names.size(), columns));
            }
            if (end >= 0) {
                return columns.sheet(file, Sheet.Format.CRATERSTATS, marks);
            }
        }
        throw new BadInputException(
                file,
                lines.size(),
                "ends before the '}' that closes its craters; it may be cut short, so copy it again");
    }

    private static Sheet.Mark mark(String place, String row, int width, CatalogueColumns columns) {
        // Where spaces alone part the values, a comma is a decimal mark.
        String[] spaced = row.split(",?[;\\s]++", 0);
        String[] cells = spaced.length == width ? spaced : row.split("[,;\\s]++", 0);
        if (cells.length != width) {
            throw new BadInputException(
                    place + ": has " + spaced.length + " values under " + width + " headings; give one for each");
        }
        return columns.mark(
                place,
                column -> Numbers.parse(cells[column].replace(',', '.'))
                        .orElseThrow(() -> new BadInputException(place + ": column " + (column + 1) + " is '"
                                + TextRows.shortened(cells[column]) + "'; give a plain number")));
    }
}
