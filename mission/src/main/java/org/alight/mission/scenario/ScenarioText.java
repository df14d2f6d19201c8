package org.alight.mission.scenario;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
        List<String> names = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (String line : template.lines().toList()) {
            Matcher match = LINE.matcher(line);
            if (!match.matches()) {
                text.append(line).append('\n');
                continue;
            }
            String name = match.group(2);
            names.subList(match.group(1).length() / 2, names.size()).clear();
            names.add(name);
            String value = settings.find(String.join(".", names))
                    .map(setting -> " " + value(name, setting))
                    .orElse("");
            String entry = match.group(1) + name + ":" + value;
            text.append(entry);
            if (match.group(3) != null) {
                text.append(" ".repeat(Math.max(0, COMMENT_COLUMN - entry.length()) + 1))
                        .append(match.group(3));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static String value(String name, Setting setting) {
        if (PATHS.contains(name)) {
            return scalar(setting.path().toAbsolutePath().normalize().toString());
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
