package org.alight.datasets.labels;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;

/** A COCO dataset, or the bare list that is COCO's form for results. */
final class CocoLabels {
    private CocoLabels() {}

    /** Nothing for JSON of another kind. */
    static List<Sheet> read(Path file, JsonNode root, LabelOptions options) {
        JsonNode annotations = root.isArray() && root.path(0).has("image_id") ? root : root.path("annotations");
        if (!annotations.isArray()) {
            return List.of();
        }
        Map<String, String> classNames = classNames(root.path("categories"), annotations);
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        for (JsonNode image : root.path("images")) {
            String id = id(image.path("id"));
            Sheet.ImageName name = new Sheet.ImageName(
                    image.path("file_name").asText(),
                    id,
                    image.path("width").asDouble(),
                    image.path("height").asDouble());
            if (sheets.put(id, new Sheet(file, Sheet.Format.COCO, name, new ArrayList<>(), classNames)) != null) {
                throw new BadInputException(file, "two images have the id '" + id + "'; give each its own");
            }
        }
        for (int i = 0; i < annotations.size(); i++) {
            String place = file + ": annotation " + (i + 1) + " of " + annotations.size();
            String id = id(annotations.get(i).path("image_id"));
            if (id.isEmpty() || (root.has("images") && !sheets.containsKey(id))) {
                throw new BadInputException(
                        place + ": its image_id '" + id + "' is not among the images; add the image");
            }
            Sheet.ImageName byId =
                    new Sheet.ImageName(annotations.get(i).path("file_name").asText(""), id, 0, 0);
            sheets.computeIfAbsent(id, key -> new Sheet(file, Sheet.Format.COCO, byId, new ArrayList<>(), classNames))
                    .marks()
                    .add(mark(place, annotations.get(i), options));
        }
        return List.copyOf(sheets.values());
    }

    /** Whether the file is the results of a tool that found nothing. */
    static boolean isEmptyList(Path file) {
        JsonNode root = JsonFile.parse(file);
        return root.isArray() && root.isEmpty();
    }

    /** Roboflow puts an empty parent, named for the project, beside the real classes; it is no class. */
    private static Map<String, String> classNames(JsonNode categories, JsonNode annotations) {
        Set<String> used = annotations
                .valueStream()
                .map(each -> id(each.path("category_id")))
                .collect(Collectors.toSet());
        Set<String> parents = categories
                .valueStream()
                .filter(each -> used.contains(id(each.path("id"))))
                .map(each -> each.path("supercategory").asText())
                .collect(Collectors.toSet());
        Map<String, String> names = new HashMap<>();
        categories
                .valueStream()
                .filter(each -> used.contains(id(each.path("id")))
                        || !parents.contains(each.path("name").asText()))
                .forEach(
                        each -> names.put(id(each.path("id")), each.path("name").asText()));
        return names;
    }

    private static Sheet.Mark mark(String place, JsonNode annotation, LabelOptions options) {
        String key = annotation.has("rbox") ? "rbox" : "bbox";
        JsonNode box = annotation.path(key);
        if (!box.isArray() || box.size() != (key.equals("rbox") ? 5 : 4)) {
            throw new BadInputException(place + ": it has no bbox of four numbers; give [left, top, width, height]");
        }
        double[] values = box.valueStream()
                .mapToDouble(value -> JsonFile.number(place, key, value))
                .toArray();
        double score = JsonFile.score(place, annotation, "score");
        boolean isIgnored = JsonFile.isSet(annotation.path("ignore")) && !options.asPycocotools();
        Label.Role role = JsonFile.isSet(annotation.path("iscrowd"))
                ? Label.Role.CROWD
                : isIgnored ? Label.Role.DOUBTFUL : Label.Role.COUNTS;
        // Ultralytics gives a turned box by its centre, its sides and its angle.
        Label label = key.equals("rbox")
                ? Outlines.turned(new Label(values[0], values[1], values[2], values[3], score, role), values[4])
                : Label.fromCorner(values[0], values[1], values[2], values[3], score, role);
        return new Sheet.Mark(place, id(annotation.path("category_id")), label);
    }

    /** The same for 7, 7.0 and "7". */
    private static String id(JsonNode id) {
        return id.isFloatingPointNumber()
                ? Numbers.plain(id.asDouble(), 6)
                : id.asText("").strip();
    }
}
