package org.alight.datasets.labels;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.alight.calibration.camera.Pixel;
import org.alight.datasets.geo.LonLat;
import org.alight.datasets.level.Cell;
import org.alight.datasets.level.SiteFrame;
import org.alight.datasets.raster.Affine;
import org.alight.datasets.raster.Georeference;
import org.alight.datasets.raster.Raster;
import org.alight.files.CsvTable;
import org.alight.files.Json;
import org.alight.files.Numbers;
import org.alight.vision.crater.Crater;

/** Craters in the forms that other tools read. */
public final class Export {
    private static final int RIM_POINTS = 32;

    private Export() {}

    public static String csv(List<Crater> craters) {
        CsvTable table = new CsvTable("x", "y", "diameter", "score");
        craters.forEach(
                crater -> table.row(pixels(crater.x()), pixels(crater.y()), pixels(crater.diameter()), crater.score()));
        return table.toString();
    }

    /** As YOLO's predictions are saved: class 0, the box in fractions of the image, then the score. */
    public static String yolo(LabelledImage image) {
        return image.labels().stream()
                .map(label -> label.stretched(1.0 / image.width(), 1.0 / image.height()))
                .map(box -> DoubleStream.of(box.x(), box.y(), box.width(), box.height(), box.score())
                        .mapToObj(value -> Numbers.plain(Math.max(0, Math.min(1, value)), 8))
                        .collect(Collectors.joining(" ", "0 ", "\n")))
                .collect(Collectors.joining());
    }

    /** A COCO dataset whose annotations carry scores; the images are given by their {@code file_name}. */
    public static ObjectNode coco(Map<String, LabelledImage> images) {
        ObjectNode root = Json.result();
        root.putObject("info").put("description", "Craters found by Alight");
        root.putArray("categories").addObject().put("id", 1).put("name", "crater");
        ArrayNode entries = root.putArray("images");
        ArrayNode annotations = root.putArray("annotations");
        images.forEach((name, image) -> {
            int id = entries.size() + 1;
            entries.addObject()
                    .put("id", id)
                    .put("file_name", name)
                    .put("width", image.width())
                    .put("height", image.height());
            for (Label label : image.labels()) {
                annotations
                        .addObject()
                        .put("id", annotations.size())
                        .put("image_id", id)
                        .put("category_id", 1)
                        .put("area", pixels(label.width() * label.height()))
                        .put("iscrowd", 0)
                        .put("score", Numbers.round(label.score(), 6))
                        .putArray("bbox")
                        .add(pixels(label.x() - label.width() / 2))
                        .add(pixels(label.y() - label.height() / 2))
                        .add(pixels(label.width()))
                        .add(pixels(label.height()));
            }
        });
        return root;
    }

    /** Each rim as a polygon on the raster's own map; with no map, in pixels with y negated, as a GIS shows the image. */
    public static void geoJson(List<Crater> craters, Raster raster, OutputStream out) throws IOException {
        geoJson(
                craters,
                raster,
                Optional.of(raster).filter(SiteFrame::hasScale).map(scaled -> SiteFrame.of(scaled, Optional.empty())),
                out);
    }

    /** The same, with sizes on the ground from {@code frame}. */
    public static void geoJson(List<Crater> craters, Raster raster, Optional<SiteFrame> frame, OutputStream out)
            throws IOException {
        Affine toMap = raster.georeference().map(Georeference::toMap).orElse(new Affine(0, 1, 0, 0, 0, -1));
        String head = featureCollection(raster.georeference().flatMap(Georeference::projection))
                .toString();
        out.write((head.substring(0, head.length() - 1) + ",\"features\":[").getBytes(UTF_8));
        for (int i = 0; i < craters.size(); i++) {
            out.write(((i == 0 ? "\n" : ",\n") + feature(craters.get(i), toMap, frame)).getBytes(UTF_8));
        }
        out.write("\n]}\n".getBytes(UTF_8));
    }

    /** With no features yet. RFC 7946 knows only the Earth, so the map is named in the older member that GDAL still reads. */
    public static ObjectNode featureCollection(Optional<String> map) {
        ObjectNode collection = JsonNodeFactory.instance
                .objectNode()
                .put("type", "FeatureCollection")
                .put("format", 1);
        collection
                .putObject("crs")
                .put("type", "name")
                .putObject("properties")
                .put("name", map.orElse("LOCAL_CS[\"unnamed\",UNIT[\"unknown\",1]]"));
        return collection;
    }

    private static ObjectNode feature(Crater crater, Affine toMap, Optional<SiteFrame> frame) {
        ObjectNode feature = JsonNodeFactory.instance.objectNode().put("type", "Feature");
        ObjectNode properties = feature.putObject("properties")
                .put("x_px", pixels(crater.x()))
                .put("y_px", pixels(crater.y()))
                .put("diameter_px", pixels(crater.diameter()))
                .put("score", Numbers.round(crater.score(), 6));
        Pixel centre = new Pixel(crater.x(), crater.y());
        Optional<Cell> cell = frame.map(ground -> ground.cell(centre)).filter(ground -> ground.meanSide() > 0);
        cell.ifPresent(ground -> properties.put("diameter_m", Numbers.round(crater.diameter() * ground.meanSide(), 3)));
        frame.flatMap(SiteFrame::geolocation)
                .map(map -> map.lonLat(centre))
                .filter(LonLat::exists)
                .ifPresent(place -> properties
                        .put("lon_deg", Numbers.round(place.longitude(), 9))
                        .put("lat_deg", Numbers.round(place.latitude(), 9)));
        ArrayNode ring = feature.putObject("geometry")
                .put("type", "Polygon")
                .putArray("coordinates")
                .addArray();
        int decimals =
                3 + (int) Math.max(0, -Math.floor(Math.log10(Math.hypot(toMap.xPerColumn(), toMap.yPerColumn()))));
        for (int i = 0; i <= RIM_POINTS; i++) {
            double angle = 2 * Math.PI * (i % RIM_POINTS) / RIM_POINTS;
            double x = crater.radius() * Math.cos(angle);
            double y = crater.radius() * Math.sin(angle);
            Pixel step = cell.map(ground -> ground.pixels(x * ground.meanSide(), y * ground.meanSide()))
                    .orElse(new Pixel(x, -y));
            double column = crater.x() + step.x();
            double row = crater.y() + step.y();
            ring.addArray()
                    .add(Numbers.round(toMap.x(column, row), decimals))
                    .add(Numbers.round(toMap.y(column, row), decimals));
        }
        return feature;
    }

    private static double pixels(double value) {
        return Numbers.round(value, 3);
    }
}
