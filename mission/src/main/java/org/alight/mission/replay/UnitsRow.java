package org.alight.mission.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.alight.files.TextRows;

/** A row of units under a table's header, which must agree with the units that end the columns' names. */
final class UnitsRow {
    private static final Map<String, String> SPELLINGS = Map.of(
            "s",
            "s|secs?|seconds?",
            "m",
            "m|met(er|re)s?",
            "mps",
            "mps|m/s(ec)?|m ?s\\^?[-\u2212]1",
            "deg",
            "°|deg(rees?)?",
            "mps2",
            "mps2|m/s(ec)?\\^?2|m/s/s|m ?s\\^?[-\u2212]2",
            "radps",
            "radps|rad(ians?)?/s(ec)?",
            "kg",
            "kg|kilograms?");

    private UnitsRow() {}

    static boolean fits(TextRows.Row row) {
        return row.numberCount() == 0 && row.cells().stream().anyMatch(cell -> SPELLINGS.containsKey(unit(cell)));
    }

    /** The {@code known} names that the header means, where it leaves their units to this row. */
    static List<String> names(List<String> header, TextRows table, TextRows.Row units, List<String> known) {
        List<String> names = new ArrayList<>();
        for (String heading : header) {
            String name = known.stream()
                    .filter(each -> withoutUnit(each).equals(heading))
                    .findFirst()
                    .orElse(heading);
            String wanted = name.substring(name.lastIndexOf('_') + 1);
            String given = unit(units.cell(names.size()));
            if (known.contains(name) && SPELLINGS.containsKey(wanted) && !given.isEmpty() && !given.equals(wanted)) {
                throw table.error(
                        units,
                        "gives " + heading + " in '" + TextRows.shortened(given) + "'; convert the column to "
                                + wanted);
            }
            names.add(given.isEmpty() ? heading : name);
        }
        return names;
    }

    static String withoutUnit(String name) {
        return name.replaceFirst("_[a-z0-9]+$", "");
    }

    private static String unit(String cell) {
        String text = cell.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]]", "").strip();
        return SPELLINGS.entrySet().stream()
                .filter(spelling -> text.matches(spelling.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(text.equals("-") ? "" : text);
    }
}
