package org.alight.mission.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.alight.files.BadInputException;
import org.alight.files.Resources;
import org.alight.files.Setting;
import org.alight.files.Settings;

/** Finds a scenario's settings: built in, or in a file laid over a built-in one. */
public final class Scenarios {
    public static final List<String> NAMES = List.of("demo", "serenitatis", "apollo-approach", "argonaut", "peregrine");

    private static final int FORMAT = 1;
    /** The one that lists every key; the others hold only their differences from it. */
    private static final String FULL = "serenitatis";

    private static final Settings DEFAULTS = parse(FULL);
    private static final List<String> KEYS =
            DEFAULTS.all().stream().map(Setting::key).toList();

    private Scenarios() {}

    public static Settings load(String nameOrFile) {
        if (NAMES.contains(nameOrFile)) {
            return builtIn(nameOrFile);
        }
        Path file = Path.of(nameOrFile);
        if (!Files.exists(file)) {
            throw new BadInputException(
                    file,
                    "is neither a file nor a built-in scenario; name a YAML file, or one of "
                            + String.join(", ", NAMES));
        }
        Settings own = Settings.read(file);
        if (own.all().isEmpty()) {
            throw new BadInputException(file, "holds no keys; 'alight scenario demo' prints a scenario to start from");
        }
        checkKeys(own);
        Settings base = builtIn(own.find("base").map(name -> name.choice(NAMES)).orElse(FULL));
        return base.with(nameOrFile, "description", "").overriddenBy(own);
    }

    /** The settings as a whole, commented scenario file. */
    public static String print(Settings settings) {
        return ScenarioText.fill(text(FULL), settings);
    }

    public static List<String> lawNames() {
        return GuidanceLaws.names();
    }

    public static List<String> policyNames() {
        return Policies.NAMES;
    }

    static boolean isDefault(Setting numbers) {
        return Arrays.equals(numbers.numbers(), DEFAULTS.get(numbers.key()).numbers());
    }

    static void checkKeys(Settings settings) {
        settings.allowOnly(FORMAT, KEYS);
    }

    private static Settings builtIn(String name) {
        return DEFAULTS.overriddenBy(parse(name)).with(name, "base", name);
    }

    private static Settings parse(String name) {
        return Settings.parse(name, Path.of(""), text(name));
    }

    private static String text(String name) {
        return Resources.text(Scenarios.class, name + ".yaml");
    }
}
