package org.alight.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final String CLEAN =
            "# Mare Tranquillitatis, 8.5°N\nvehicle:\n  mass_kg: 500\nstart: [1, 2.5, -3]\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void fileAsWindowsSavesItReadsLikeTheCleanOne(String charset, boolean marked) throws IOException {
        Path file = Files.write(
                folder.resolve("a.yaml"), ((marked ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n")).getBytes(charset));
        Settings settings = Settings.read(file);
        assertThat(settings.get("vehicle.mass_kg").number()).isEqualTo(500);
        assertThat(settings.get("start").numbers(3)).containsExactly(1, 2.5, -3);
        assertThat(settings.get("start").place()).isEqualTo(file + ":4");
    }

    @Test
    void jsonIndentedWithTabsIsRead() {
        assertThat(parse("{\n\t\"a\": {\n\t\t\"b\":\t[1e3, 2]\n\t}\n}")
                        .get("a.b")
                        .numbers(2))
                .containsExactly(1000, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a: !!java.io.File [x] | s:1: ",
                "a: !thing 1 | s:1: the tag !thing is not allowed",
                "a: 1\\na: 2 | s:2: a was already set at s:1",
                "a: &x {b: *x} | s:1: sections are nested more than 8 deep",
                "a: [1, 2\\nb: 3 | s:2: ",
                "- 1 | s:1: expected lines of the form 'key: value'"
            })
    void badYamlIsRefusedAtItsLine(String yaml, String message) {
        assertThatThrownBy(() -> parse(yaml.replace("\\n", "\n")))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aliasBombIsNotExpanded() {
        StringBuilder bomb = new StringBuilder("a0: &a0 {x: 1}\n");
        for (int i = 1; i < 12; i++) {
            int below = i - 1;
            bomb.append("a" + i + ": &a" + i
                    + IntStream.range(0, 9)
                            .mapToObj(k -> "k" + k + ": *a" + below)
                            .collect(Collectors.joining(", ", " {", "}\n")));
        }
        assertThatThrownBy(() -> parse(bomb.toString()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("aliases");
    }

    @Test
    void newerFormatAsksForAnUpgrade() {
        assertThatThrownBy(() -> parse("format: 2\nnovel: 1").allowOnly(1, List.of("a")))
                .hasMessageContaining("upgrade");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "3d", "0x10", "1e999", "500 kg", ".inf"})
    void onlyAPlainFiniteDecimalIsANumber(String text) {
        assertThatThrownBy(() -> parse("a: " + text).get("a").number()).hasMessageContaining("not a finite number");
    }

    @Property(seed = "1", tries = 500)
    void mangledTextGivesOurErrorOrAValue(
            @ForAll @IntRange(max = 65) int place, @ForAll @IntRange(max = 127) int character) {
        try {
            Settings settings = parse(
                    new StringBuilder(CLEAN).insert(place, (char) character).toString());
            assertThat(settings.get("start").numbers(3)).hasSize(3);
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageStartingWith("s:");
        }
    }

    private static Settings parse(String yaml) {
        return Settings.parse("s", Path.of(""), yaml);
    }

    @Test
    void valueInALegacyCodePageIsRefusedRatherThanGuessed() throws IOException {
        Path file = Files.write(folder.resolve("a.yaml"), "a: 1\nimage: Луна.png\n".getBytes("windows-1251"));
        assertThatThrownBy(() -> Settings.read(file))
                .hasMessageContaining("a.yaml:2: ")
                .hasMessageContaining("save the file as UTF-8");
    }

    @Test
    void accentsInADescriptionAndInCommentsLoadFromWindows1252() throws IOException {
        String yaml = "description: Mare Serenitatis – côté est\nslope_deg:\u00A010 # 10° à peu près\n";
        Settings settings = Settings.read(Files.write(folder.resolve("a.yaml"), yaml.getBytes("windows-1252")));
        assertThat(settings.get("description").text()).isEqualTo("Mare Serenitatis – côté est");
        assertThat(settings.get("slope_deg").number()).isEqualTo(10);
    }
}
