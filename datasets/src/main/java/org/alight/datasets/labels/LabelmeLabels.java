package org.alight.datasets.labels;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.alight.calibration.camera.Pixel;
import org.alight.files.BadInputException;
import org.alight.files.TextRows;

/** The file that labelme, or a tool that copies its format, saves beside each image. */
final class LabelmeLabels {
    private LabelmeLabels() {}

    static Sheet read(Path file, JsonNode root, Warnings warnings) {
        JsonNode shapes = root.path("shapes");
        List<Sheet.Mark> marks = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            String place = file + ": shape " + (i + 1) + " of " + shapes.size();
            JsonNode shape = shapes.get(i);
            String kind = shape.path("shape_type").asText("polygon").strip().toLowerCase(Locale.ROOT);
            if (kind.matches("circle|rectangle|mask|polygon|oriented_rectangle|rotation")) {
                marks.add(new Sheet.Mark(place, shape.path("label").asText(""), label(place, kind, shape)));
            } else {
                warnings.count(
                        "shapes of the kind '" + TextRows.shortened(kind) + "', which bounds no crater, left out",
                        place);
            }
        }
        Sheet.ImageName image = new Sheet.ImageName(
                root.path("imagePath").asText(""),
                "",
                root.path("imageWidth").asDouble(),
                root.path("imageHeight").asDouble());
        return new Sheet(file, Sheet.Format.LABELME, image, marks, Map.of());
    }

    private static Label label(String place, String kind, JsonNode shape) {
        List<Pixel> points = JsonFile.points(place, "points", shape.path("points"));
        boolean isCircle = kind.equals("circle");
        boolean isBox = kind.matches("rectangle|mask");
        if (isCircle ? points.size() != 2 : points.size() < (isBox ? 2 : 3)) {
            throw new BadInputException(
                    place + ": a " + kind + " cannot have " + points.size() + " points; draw it again");
        }
        double score = JsonFile.score(place, shape, "score");
        Label.Role role = JsonFile.isSet(shape.path("difficult"))
                        || JsonFile.isSet(shape.path("flags").path("difficult"))
                ? Label.Role.DOUBTFUL
                : Label.Role.COUNTS;
        if (isCircle) {
            double diameter = 2 * Outlines.distance(points.get(0), points.get(1));
            return new Label(points.get(0).x(), points.get(0).y(), diameter, diameter, score, role);
        }
        return isBox || kind.equals("polygon")
                ? Outlines.around(points, score, role)
                : Outlines.label(points, score, role);
    }
}
