package org.alight.datasets.labels;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.alight.calibration.camera.Pixel;
import org.alight.files.BadInputException;
import org.alight.files.TextRows;

/** GeoJSON: rims as polygons or closed lines, or centres as points with a diameter among their properties. */
final class GeoJsonLabels {
    private final Path file;
    private final Warnings warnings;
    private final List<Sheet.Mark> marks = new ArrayList<>();
    /** One for each size that was given as a number. */
    private final List<Boolean> statedUnits = new ArrayList<>();

    private GeoJsonLabels(Path file, Warnings warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    static boolean fits(JsonNode root) {
        return (root.isArray() ? root.path(0) : root).path("type").asText().matches("Feature(Collection)?");
    }

    static Sheet read(Path file, JsonNode root, Warnings warnings) {
        List<JsonNode> features = root.path("type").asText().equals("Feature")
                ? List.of(root)
                : (root.isArray() ? root : root.path("features")).valueStream().toList();
        GeoJsonLabels labels = new GeoJsonLabels(file, warnings);
        for (int i = 0; i < features.size(); i++) {
            labels.add(file + ": feature " + (i + 1) + " of " + features.size(), features.get(i));
        }
        return labels.sheet(root.path("crs").path("properties").path("name").asText(""));
    }

    private Sheet sheet(String system) {
        if (statedUnits.contains(true) && statedUnits.contains(false)) {
            throw new BadInputException(
                    file, "gives some diameters a unit and others none; call them all diameter_m or diameter_km");
        }
        Sheet.Units units = new Sheet.Units(Sheet.Space.SOME_MAP, system, statedUnits.contains(false) ? Double.NaN : 1);
        return new Sheet(file, Sheet.Format.GEOJSON, Sheet.ImageName.NONE, marks, Map.of(), units);
    }

    private void add(String place, JsonNode feature) {
        Map<String, JsonNode> properties = new TreeMap<>();
        feature.path("properties").properties().stream()
                .filter(property -> !property.getValue().isNull())
                .forEach(property ->
                        properties.put(property.getKey().strip().toLowerCase(Locale.ROOT), property.getValue()));
        String className =
                property(properties, Columns.Field.CLASS).map(JsonNode::asText).orElse("");
        double score = property(properties, Columns.Field.SCORE)
                .map(value -> JsonFile.number(place, "score", value))
                .orElse(1.0);
        Label.Role role = property(properties, Columns.Field.DOUBTFUL)
                        .filter(JsonFile::isSet)
                        .isPresent()
                ? Label.Role.DOUBTFUL
                : Label.Role.COUNTS;
        String kind = feature.path("geometry").path("type").asText("none");
        JsonNode coordinates = feature.path("geometry").path("coordinates");
        if (kind.equals("Point") || (kind.equals("MultiPoint") && coordinates.size() == 1)) {
            Pixel centre =
                    JsonFile.point(place, "coordinates", kind.equals("Point") ? coordinates : coordinates.path(0));
            double diameter = diameter(place, properties);
            marks.add(new Sheet.Mark(
                    place, className, new Label(centre.x(), centre.y(), diameter, diameter, score, role)));
            return;
        }
        List<Pixel> rim = rings(kind, coordinates)
                .flatMap(ring -> JsonFile.points(place, "coordinates", ring).stream())
                .toList();
        if (rim.size() < 3) {
            warnings.count(
                    "shapes of the kind '" + TextRows.shortened(kind) + "' that bound no crater, left out", place);
        } else {
            marks.add(new Sheet.Mark(place, className, Outlines.around(rim, score, role), Sheet.Mark.NO_VOTES, rim));
        }
    }

    private static Stream<JsonNode> rings(String kind, JsonNode coordinates) {
        return switch (kind) {
            case "Polygon", "MultiLineString" ->
                Stream.of(coordinates.path(0)).filter(ring -> kind.equals("Polygon") || isClosed(ring));
            case "MultiPolygon" -> coordinates.valueStream().map(polygon -> polygon.path(0));
            case "LineString" -> Stream.of(coordinates).filter(GeoJsonLabels::isClosed);
            default -> Stream.empty();
        };
    }

    private static boolean isClosed(JsonNode line) {
        return line.path(0).equals(line.path(line.size() - 1));
    }

    /** In metres, if its name has a unit. */
    private double diameter(String place, Map<String, JsonNode> properties) {
        String key = properties.keySet().stream()
                .filter(name -> Quantities.size(name).isPresent())
                .min(Comparator.comparing(
                        name -> !Quantities.size(name).orElseThrow().statesUnit()))
                .orElseThrow(() -> new BadInputException(
                        place + ": it is a point with no size; give it the property diameter_m or diameter_km"));
        Quantities.Size size = Quantities.size(key).orElseThrow();
        statedUnits.add(size.statesUnit());
        return JsonFile.number(place, key, Objects.requireNonNull(properties.get(key)))
                * size.toDiameter()
                * (size.statesUnit() ? size.metresPerUnit() : 1);
    }

    private static Optional<JsonNode> property(Map<String, JsonNode> properties, Columns.Field field) {
        return properties.entrySet().stream()
                .filter(entry -> field.isCalled(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
