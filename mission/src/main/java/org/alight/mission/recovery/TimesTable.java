package org.alight.mission.recovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.alight.files.BadInputException;
import org.alight.files.TextRows;
import org.alight.mission.locate.FrameNames;

/** A table of when each frame was taken: a column time_s, and a column frame unless the rows are in the frames' order. */
public final class TimesTable {
    private static final List<String> TIME_COLUMNS = List.of("time_s", "time", "t", "t_s", "seconds", "timestamp");
    private static final List<String> FRAME_COLUMNS = List.of("frame", "name", "file", "filename", "image");

    private final Path file;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String frame, double time, String place) {}

    private TimesTable(Path file) {
        this.file = file;
    }

    public static TimesTable read(Path file) {
        TextRows table = new TextRows(file, cells -> column(cells, TIME_COLUMNS) >= 0);
        List<TextRows.Row> rows = table.rows().stream()
                .dropWhile(row -> column(row.cells(), TIME_COLUMNS) < 0)
                .toList();
        if (rows.size() < 2) {
            throw new BadInputException(file, "has no times under a header; give the columns frame,time_s");
        }
        int time = column(rows.get(0).cells(), TIME_COLUMNS);
        int frame = column(rows.get(0).cells(), FRAME_COLUMNS);
        TimesTable times = new TimesTable(file);
        rows.stream()
                .skip(1)
                .filter(row -> !row.isComment())
                .forEach(row ->
                        times.entries.add(new Entry(row.cell(frame), table.number(row, time), table.place(row))));
        return times;
    }

    /** The turn of a frame's row, by which a video made from named pictures can be asked for one of them. */
    OptionalInt rowOf(String frame) {
        return IntStream.range(0, entries.size())
                .filter(i -> entries.get(i).frame().equals(frame))
                .findFirst();
    }

    /** The time of each frame. Rows may name frames that are gone; rows that name none of them are taken in order. */
    List<Double> timesOf(List<String> frames, FrameNames names) {
        Map<Integer, Entry> byFrame = new HashMap<>();
        for (Entry entry : entries) {
            names.numberOf(entry.frame()).ifPresent(number -> {
                if (byFrame.put(number, entry) != null) {
                    throw new BadInputException(
                            entry.place() + ": the frame " + entry.frame() + " has a row already; keep one");
                }
            });
        }
        if (byFrame.isEmpty() && entries.size() != frames.size()) {
            throw new BadInputException(
                    file,
                    "has " + entries.size() + " rows for " + frames.size()
                            + " frames, and names none of them; in a column 'frame', give each picture's name or its number from 0");
        }
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < frames.size(); i++) {
            Entry entry = byFrame.isEmpty() ? entries.get(i) : byFrame.get(i);
            if (entry == null) {
                throw new BadInputException(file, "has no row for the frame " + frames.get(i) + "; add one");
            }
            if (i > 0 && entry.time() < times.get(i - 1)) {
                throw new BadInputException(
                        entry.place() + ": the frame " + frames.get(i) + " is earlier than " + frames.get(i - 1)
                                + ", which comes before it; correct the time, or name the frames so that they sort by time");
            }
            times.add(entry.time());
        }
        return times;
    }

    private static int column(List<String> cells, List<String> names) {
        List<String> plain = cells.stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9]+", " ")
                        .strip()
                        .replace(' ', '_'))
                .toList();
        return names.stream()
                .mapToInt(plain::indexOf)
                .filter(at -> at >= 0)
                .findFirst()
                .orElse(-1);
    }
}
