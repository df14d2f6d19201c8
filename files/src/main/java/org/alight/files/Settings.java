package org.alight.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The values of a YAML or JSON file under their dotted keys, such as {@code vehicle.mass_kg}. */
public final class Settings {
    private static final int MAX_BYTES = 1 << 20;

    private final String source;
    private final Map<String, Setting> values;

    private Settings(String source, Map<String, Setting> values) {
        this.source = source;
        this.values = values;
    }

    public static Settings read(Path file) {
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        String text = TextFile.read(file, MAX_BYTES);
        boolean isGuessed = !text.equals(TextFile.readWithoutGuessing(file, MAX_BYTES));
        String source = file.toString();
        // Text that was copied from a web page has no-break spaces.
        return new Settings(source, new YamlFlattener(source, folder, isGuessed).flatten(text.replace('\u00A0', ' ')));
    }

    /** Reads text that {@code source} names in errors, and whose relative paths start in {@code folder}. */
    public static Settings parse(String source, Path folder, String yaml) {
        return new Settings(source, new YamlFlattener(source, folder, false).flatten(yaml));
    }

    /** These settings with one value given on the command line by {@code flag}. */
    public Settings with(String flag, String key, String value) {
        String text = value.strip();
        boolean isList = text.startsWith("[") && text.endsWith("]");
        List<String> items = text.isEmpty() || text.equals("null") || text.equals("[]")
                ? List.of()
                : isList ? List.of(text.substring(1, text.length() - 1).split(",", -1)) : List.of(text);
        return with(new Setting(key, flag, Path.of(""), items));
    }

    /** The same, for one number or a list of them, to six decimals. */
    public Settings with(String flag, String key, double... numbers) {
        List<String> items = Arrays.stream(numbers)
                .mapToObj(number -> Numbers.plain(number, 6))
                .toList();
        return with(new Setting(key, flag, Path.of(""), items));
    }

    public Settings overriddenBy(Settings overrides) {
        Map<String, Setting> merged = new LinkedHashMap<>(values);
        // Removed first, so that the values stay in the order in which they were given.
        merged.keySet().removeAll(overrides.values.keySet());
        merged.putAll(overrides.values);
        return new Settings(overrides.source, merged);
    }

    /** Every value in the order given, the empty ones too. */
    public List<Setting> all() {
        return List.copyOf(values.values());
    }

    /** Refuses any other key, naming the nearest valid one, and a {@code format} newer than {@code format}. */
    public void allowOnly(int format, Collection<String> keys) {
        Optional<Setting> version = find("format");
        if (version.isPresent() && version.get().wholeBetween(1, Integer.MAX_VALUE) > format) {
            throw version.get().error("is " + version.get().text() + ", newer than this release reads; upgrade Alight");
        }
        for (Setting setting : values.values()) {
            String key = setting.key();
            boolean isEmptySection = setting.items().isEmpty() && keys.stream().anyMatch(k -> k.startsWith(key + "."));
            if (!key.equals("format") && !keys.contains(key) && !isEmptySection) {
                throw setting.error("is not a known key; did you mean " + Spelling.nearest(key, keys) + "?");
            }
        }
    }

    /** The value, unless it is missing or left empty. */
    public Optional<Setting> find(String key) {
        return Optional.ofNullable(values.get(key))
                .filter(setting -> !setting.items().isEmpty());
    }

    public Setting get(String key) {
        return find(key).orElseThrow(() -> {
            Setting empty = values.get(key);
            return empty == null
                    ? new BadInputException(source + ": " + key + " is missing; add it")
                    : empty.error("is empty; give it a value");
        });
    }

    /** Of values that clash, the one given last, which is the one that the user wrote if the others are defaults. */
    public Setting lastOf(String... keys) {
        List<String> wanted = List.of(keys);
        return values.values().stream()
                .filter(setting -> wanted.contains(setting.key()))
                .reduce((first, second) -> second)
                .orElseThrow();
    }

    private Settings with(Setting setting) {
        return overriddenBy(new Settings(source, Map.of(setting.key(), setting)));
    }
}
