package org.alight.datasets.labels;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.alight.datasets.xml.XmlElement;
import org.alight.files.Numbers;
import org.alight.files.TextRows;

/** CVAT's own export, "CVAT for images 1.1". */
final class CvatLabels {
    private CvatLabels() {}

    static List<Sheet> read(Path file, XmlElement root, Warnings warnings) {
        Optional<XmlElement> track = root.children("track").stream().findFirst();
        if (track.isPresent()) {
            throw track.get().error("belongs to CVAT's format for video; export the task as 'CVAT for images 1.1'");
        }
        return root.children("image").stream()
                .map(image -> sheet(file, image, warnings))
                .toList();
    }

    private static Sheet sheet(Path file, XmlElement image, Warnings warnings) {
        List<Sheet.Mark> marks = new ArrayList<>();
        for (XmlElement shape : image.children()) {
            String place = file + ":" + shape.line();
            Optional<Label> label = label(shape);
            label.ifPresent(box -> marks.add(
                    new Sheet.Mark(place, shape.attribute("label"), isDifficult(shape) ? box.doubted() : box)));
            if (label.isEmpty() && !shape.is("tag")) {
                warnings.count(
                        "shapes of the kind '" + TextRows.shortened(shape.name())
                                + "', which bounds no crater, left out",
                        place);
            }
        }
        Sheet.ImageName name = new Sheet.ImageName(
                image.attribute("name"), image.attribute("id"), optional(image, "width"), optional(image, "height"));
        return new Sheet(file, Sheet.Format.CVAT, name, marks, Map.of());
    }

    private static Optional<Label> label(XmlElement shape) {
        Label label = switch (shape.name().toLowerCase(Locale.ROOT)) {
            case "ellipse" ->
                new Label(
                        shape.number("cx"),
                        shape.number("cy"),
                        2 * shape.number("rx"),
                        2 * shape.number("ry"),
                        1,
                        Label.Role.COUNTS);
            case "box" ->
                box(
                        shape.number("xtl"),
                        shape.number("ytl"),
                        shape.number("xbr") - shape.number("xtl"),
                        shape.number("ybr") - shape.number("ytl"));
            case "mask" ->
                box(shape.number("left"), shape.number("top"), shape.number("width"), shape.number("height"));
            case "polygon" -> Outlines.around(Outlines.points(coordinates(shape)), 1, Label.Role.COUNTS);
            default -> null;
        };
        return Optional.ofNullable(label).map(box -> Outlines.turned(box, Math.toRadians(optional(shape, "rotation"))));
    }

    private static Label box(double left, double top, double width, double height) {
        return Label.fromCorner(left, top, width, height, 1, Label.Role.COUNTS);
    }

    private static double[] coordinates(XmlElement polygon) {
        String[] points = polygon.attribute("points").split(";", 0);
        double[] coordinates = Arrays.stream(points)
                .flatMap(point -> Arrays.stream(point.split(",", 2)))
                .flatMapToDouble(text -> Numbers.parse(text).stream())
                .toArray();
        if (points.length < 3 || coordinates.length != 2 * points.length) {
            throw polygon.error("needs three points or more, written x,y;x,y; export the task again");
        }
        return coordinates;
    }

    private static boolean isDifficult(XmlElement shape) {
        return shape.children("attribute").stream()
                .anyMatch(flag -> flag.attribute("name").matches("(?i)difficult|ignore")
                        && flag.text().matches("(?i)1|true|yes"));
    }

    private static double optional(XmlElement element, String attribute) {
        return element.attribute(attribute).isEmpty() ? 0 : element.number(attribute);
    }
}
