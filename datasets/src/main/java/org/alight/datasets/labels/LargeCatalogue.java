package org.alight.datasets.labels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.files.TextRows;

/**
 * A whole body's catalogue, such as Robbins' 1.3 million craters, read a line at a time. Unlike a small table it must be
 * as a program writes it: a header on its first line, and decimal points.
 */
final class LargeCatalogue {
    private static final long LEAST_BYTES = 16 << 20;
    private static final long MOST_BYTES = 1 << 30;
    private static final int MOST_ROWS = 5_000_000;
    private static final int LONGEST_LINE = 1 << 16;

    private final Path file;
    private final String delimiter;
    private final CatalogueColumns columns;

    private LargeCatalogue(Path file, String delimiter, CatalogueColumns columns) {
        this.file = file;
        this.delimiter = delimiter;
        this.columns = columns;
    }

    /** Empty for a file that is small, or is no such catalogue. */
    static Optional<LargeCatalogue> of(Path file) {
        if (file.toFile().length() < LEAST_BYTES) {
            return Optional.empty();
        }
        try (Reader in = Files.newBufferedReader(file, ISO_8859_1)) {
            char[] head = new char[LONGEST_LINE];
            String header = new String(head, 0, Math.max(0, in.read(head)))
                    .lines()
                    .findFirst()
                    .orElse("");
            return Stream.of(",", "\t")
                    .filter(delimiter -> header.indexOf('\0') < 0
                            && Columns.named(List.of(header.split(delimiter, -1)))
                                    .isEmpty())
                    .flatMap(delimiter -> CatalogueColumns.named(List.of(header.split(delimiter, -1)), false)
                            .map(columns -> new LargeCatalogue(file, delimiter, columns))
                            .stream())
                    .findFirst();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    Sheet read() {
        if (file.toFile().length() > MOST_BYTES) {
            throw tooLarge();
        }
        List<Sheet.Mark> marks = new ArrayList<>();
        try (BufferedReader in = Files.newBufferedReader(file, ISO_8859_1)) {
            int width = String.valueOf(in.readLine()).split(delimiter, -1).length;
            int number = 1;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (++number > MOST_ROWS) {
                    throw tooLarge();
                }
                if (!line.isBlank()) {
                    marks.add(mark(file + ":" + number, line, width));
                }
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
        return columns.sheet(file, Sheet.Format.CATALOGUE, marks);
    }

    private Sheet.Mark mark(String place, String line, int width) {
        String[] cells = line.split(delimiter, width + 1);
        if (cells.length != width) {
            throw new BadInputException(place + ": its values are not as many as the " + width
                    + " headings; in so large a catalogue, write decimal points, and no delimiter within a value");
        }
        return columns.mark(
                place,
                column -> Numbers.parse(cells[column].replace("\"", ""))
                        .orElseThrow(() -> new BadInputException(place + ": column " + (column + 1) + " is '"
                                + TextRows.shortened(cells[column]) + "'; give a plain number")));
    }

    private BadInputException tooLarge() {
        return new BadInputException(
                file,
                "is over the limit of " + MOST_BYTES + " bytes and " + MOST_ROWS
                        + " rows; keep the rows near the images");
    }
}
