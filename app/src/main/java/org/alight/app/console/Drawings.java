package org.alight.app.console;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.alight.app.report.Pictures;
import org.alight.calibration.ground.GroundGrid;
import org.alight.files.Json;
import org.alight.files.Numbers;
import org.alight.vision.crater.Crater;
import org.alight.vision.image.GreyImage;
import org.imgscalr.Scalr;

/** Pictures and places as the pages' scripts take them. */
final class Drawings {
    private static final int LARGEST_PX = 1600;

    private Drawings() {}

    static ObjectNode frame(GreyImage frame, List<Crater> craters) {
        ObjectNode node = Json.result()
                .put("width", frame.width())
                .put("height", frame.height())
                .put("picture", address(Pictures.stretched(frame), "jpeg"));
        ArrayNode circles = node.putArray("craters");
        craters.forEach(crater -> add(circles.addArray(), crater.x(), crater.y(), crater.radius()));
        return node;
    }

    /** A picture with its place in the site frame. */
    static ObjectNode layer(GroundGrid grid, BufferedImage picture, String format) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("left", grid.left())
                .put("top", grid.top())
                .put("width", grid.columns() * grid.spacing())
                .put("height", grid.rows() * grid.spacing())
                .put("picture", address(picture, format));
    }

    static void add(ArrayNode array, double... values) {
        Arrays.stream(values).forEach(value -> array.add(Numbers.round(value, 2)));
    }

    private static String address(BufferedImage picture, String format) {
        boolean isLarge = Math.max(picture.getWidth(), picture.getHeight()) > LARGEST_PX;
        return Pictures.dataUrl(isLarge ? Scalr.resize(picture, Scalr.Method.BALANCED, LARGEST_PX) : picture, format);
    }
}
