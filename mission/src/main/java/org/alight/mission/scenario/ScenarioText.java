package org.alight.mission.scenario;

import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alight.files.Setting;
import org.alight.files.Settings;

/** Writes settings into the commented template, which keeps one key to a line and indents by two spaces. */
final class ScenarioText {
    private static final Pattern LINE = Pattern.compile("( *)(\\w+):[^#]*(#.*)?");
    private static final Pattern PLAIN = Pattern.compile("[\\w+.-][\\w+.,'/ -]*");
    private static final Set<String> PATHS = Set.of("image", "labels", "ground", "dem", "model", "file");
    private static final int COMMENT_COLUMN = 33;

    private ScenarioText() {}

    static String fill(String template, Settings settings) {
        return fill(template, settings, key -> true, Optional.empty());
    }

    /** With only some keys, under their sections' headings. A file in {@code folder} is named from there. */
    static String fill(String template, Settings settings, Predicate<String> isWanted, Optional<Path> folder) {
        List<String> wanted =
                settings.all().stream().map(Setting::key).filter(isWanted).toList();
        List<String> names = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (String line : template.lines().toList()) {
            Matcher match = LINE.matcher(line);
            if (!match.matches()) {
                if (line.isEmpty()
                        ? !text.toString().endsWith("\n\n")
                        : line.startsWith("#") || isWanted.test(String.join(".", names))) {
                    text.append(line).append('\n');
                }
                continue;
            }
            String name = match.group(2);
            names.subList(match.group(1).length() / 2, names.size()).clear();
            names.add(name);
            String key = String.join(".", names);
            if (!isWanted.test(key) && wanted.stream().noneMatch(other -> other.startsWith(key + "."))) {
                continue;
            }
            String value = settings.find(key)
                    .map(setting -> " " + value(name, setting, folder))
                    .orElse("");
            String entry = match.group(1) + name + ":" + value;
            text.append(entry);
            if (match.group(3) != null) {
                text.append(" ".repeat(Math.max(0, COMMENT_COLUMN - entry.length()) + 1))
                        .append(match.group(3));
            }
            text.append('\n');
        }
        return text.toString().stripTrailing() + "\n";
    }

    private static String value(String name, Setting setting, Optional<Path> folder) {
        if (PATHS.contains(name)) {
            Path file = setting.path().toAbsolutePath().normalize();
            return scalar(folder.map(path -> path.toAbsolutePath().normalize())
                    .filter(file::startsWith)
                    .map(path -> path.relativize(file))
                    .orElse(file)
                    .toString());
        }
        List<String> items = setting.items().stream().map(ScenarioText::scalar).toList();
        return items.size() == 1 ? items.get(0) : "[" + String.join(", ", items) + "]";
    }

    private static String scalar(String text) {
        String stripped = text.strip();
        return PLAIN.matcher(stripped).matches()
                ? stripped
                : TextNode.valueOf(stripped).toString();
    }
}
