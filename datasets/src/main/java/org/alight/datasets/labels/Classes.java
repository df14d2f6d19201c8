package org.alight.datasets.labels;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alight.files.BadInputException;
import org.alight.files.TextRows;

/** Which of the classes in some label files are craters. */
final class Classes {
    private static final Pattern CRATER = Pattern.compile("(?!no[nt]?[ _-]?crater).*crater.*");

    private final Map<String, String> names;
    private final Set<String> craters;

    /** {@code names} gives names to the class numbers of files that do not name their own. */
    Classes(Collection<Sheet> sheets, Map<String, String> names, List<String> chosen, Warnings warnings) {
        this.names = names;
        Set<String> wanted = chosen.stream().map(Classes::plain).collect(Collectors.toSet());
        Set<String> used = new TreeSet<>();
        Set<String> declared = new HashSet<>(names.values());
        Set<String> asked = new HashSet<>();
        for (Sheet sheet : sheets) {
            declared.addAll(sheet.classNames().values());
            for (Sheet.Mark mark : sheet.marks()) {
                String name = nameOf(sheet, mark);
                used.add(name);
                if (wanted.contains(name) || wanted.contains(plain(mark.className()))) {
                    asked.add(name);
                }
            }
        }
        used.remove("");
        if (!wanted.isEmpty() && !asked.isEmpty()) {
            craters = asked;
        } else if (!wanted.isEmpty() && !used.isEmpty()) {
            throw new BadInputException("--class: no label is of that class; choose from " + String.join(", ", used));
        } else if (used.isEmpty()
                || Stream.concat(used.stream(), declared.stream()).anyMatch(Classes::soundsLikeCrater)) {
            craters = used.stream().filter(Classes::soundsLikeCrater).collect(Collectors.toSet());
        } else if (used.size() == 1 || used.contains("0")) {
            String first = used.contains("0") ? "0" : used.iterator().next();
            craters = Set.of(first);
            if (used.size() > 1 || !first.matches("\\d+")) {
                warnings.add("no class is called crater, so class '" + first + "' is taken; choose with --class");
            }
        } else {
            throw new BadInputException(
                    sheets.iterator().next().file(),
                    "none of the classes " + TextRows.shortened(String.join(", ", used))
                            + " is called crater; choose with --class");
        }
    }

    boolean isCrater(String name) {
        return name.isEmpty() || craters.contains(name);
    }

    String nameOf(Sheet sheet, Sheet.Mark mark) {
        return plain(sheet.classNames()
                .getOrDefault(mark.className(), names.getOrDefault(mark.className(), mark.className())));
    }

    private static boolean soundsLikeCrater(String name) {
        return CRATER.matcher(plain(name)).matches();
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }
}
