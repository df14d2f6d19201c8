package org.alight.datasets.labels;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.alight.datasets.xml.XmlElement;

/** Pascal VOC. An object's {@code confidence} is the number of people who marked it, as in the ORBYTS survey. */
final class VocLabels {
    private VocLabels() {}

    static List<Sheet> read(Path file, XmlElement root) {
        Sheet.ImageName image = new Sheet.ImageName(
                root.find("filename").map(XmlElement::text).orElse(""), "", side(root, "width"), side(root, "height"));
        List<Sheet.Mark> marks = root.children("object").stream()
                .map(object -> mark(file, object))
                .toList();
        return List.of(new Sheet(file, Sheet.Format.VOC, image, marks, Map.of()));
    }

    private static double side(XmlElement root, String name) {
        return root.find("size")
                .flatMap(size -> size.find(name))
                .map(XmlElement::number)
                .orElse(0.0);
    }

    private static Sheet.Mark mark(Path file, XmlElement object) {
        boolean difficult = object.find("difficult")
                .filter(flag -> flag.text().matches("(?i)1(\\.0*)?|true|yes"))
                .isPresent();
        double confidence = object.find("confidence").map(XmlElement::number).orElse(Sheet.Mark.NO_VOTES);
        boolean isScore = confidence > 0 && confidence < 1;
        Label label = label(object, isScore ? confidence : 1, difficult ? Label.Role.DOUBTFUL : Label.Role.COUNTS);
        return new Sheet.Mark(
                file + ":" + object.line(),
                object.find("name").map(XmlElement::text).orElse(""),
                label,
                isScore ? Sheet.Mark.NO_VOTES : confidence);
    }

    /** roLabelImg and its like give a turned box by its centre. */
    private static Label label(XmlElement object, double score, Label.Role role) {
        XmlElement turned = object.find("robndbox").orElse(null);
        if (turned != null) {
            return Outlines.turned(
                    new Label(
                            turned.get("cx").number(),
                            turned.get("cy").number(),
                            turned.get("w").number(),
                            turned.get("h").number(),
                            score,
                            role),
                    turned.get("angle").number());
        }
        XmlElement box = object.get("bndbox");
        double left = box.get("xmin").number();
        double top = box.get("ymin").number();
        return Label.fromCorner(
                left, top, box.get("xmax").number() - left, box.get("ymax").number() - top, score, role);
    }
}
