package org.alight.datasets.labels;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.alight.calibration.camera.Pixel;

/** One image's predictions as Ultralytics' {@code to_json} lists them: each with a name, and a box of two or four corners. */
final class UltralyticsResults {
    private UltralyticsResults() {}

    static Sheet read(Path file, JsonNode list) {
        List<Sheet.Mark> marks = IntStream.range(0, list.size())
                .mapToObj(i -> mark(file + ": prediction " + (i + 1) + " of " + list.size(), list.get(i)))
                .toList();
        boolean areFractions = marks.stream()
                .allMatch(mark -> Math.max(mark.label().x(), mark.label().y()) <= 1);
        return new Sheet(
                file,
                Sheet.Format.ULTRALYTICS,
                Sheet.ImageName.NONE,
                marks,
                Map.of(),
                Sheet.Units.of(areFractions ? Sheet.Space.FRACTIONS : Sheet.Space.PIXELS));
    }

    private static Sheet.Mark mark(String place, JsonNode prediction) {
        JsonNode box = prediction.path("box");
        List<Pixel> corners = IntStream.rangeClosed(1, box.has("x3") ? 4 : 2)
                .mapToObj(i -> new Pixel(
                        JsonFile.number(place, "x" + i, box.path("x" + i)),
                        JsonFile.number(place, "y" + i, box.path("y" + i))))
                .toList();
        return new Sheet.Mark(
                place,
                prediction.path("name").asText(prediction.path("class").asText("")),
                Outlines.label(corners, JsonFile.score(place, prediction, "confidence"), Label.Role.COUNTS),
                Sheet.Mark.NO_VOTES,
                corners);
    }
}
