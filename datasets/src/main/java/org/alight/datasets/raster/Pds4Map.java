package org.alight.datasets.raster;

import java.util.Arrays;
import org.alight.datasets.geo.Ellipsoid;
import org.alight.datasets.xml.XmlElement;
import org.alight.files.Numbers;
import org.jspecify.annotations.Nullable;

/** The cartography of a PDS4 label. */
final class Pds4Map {
    private Pds4Map() {}

    static @Nullable Georeference of(XmlElement product, Shape shape) {
        XmlElement map =
                product.search("Horizontal_Coordinate_System_Definition").orElse(null);
        if (map == null) {
            return null;
        }
        Ellipsoid figure = new Ellipsoid(
                length(map, "a_axis_radius", "semi_major_radius"), length(map, "c_axis_radius", "polar_radius"));
        double east = word(map, "longitude_direction").contains("West") ? -1 : 1;
        if (map.search("Geographic").isPresent()) {
            return inDegrees(product, shape, Ellipsoid.sphere(figure.equatorialRadius()), east);
        }
        double width = length(map, "pixel_resolution_x");
        double height = length(map, "pixel_resolution_y");
        if (map.search("pixel_resolution_x")
                .filter(x -> x.unit().startsWith("deg"))
                .isPresent()) {
            width = Math.toRadians(number(map, 0, "pixel_resolution_x")) * figure.equatorialRadius();
            height = Math.toRadians(number(map, 0, "pixel_resolution_y")) * figure.equatorialRadius();
        }
        if (!Double.isFinite(width * height)) {
            return null;
        }
        double left = length(map, "upperleft_corner_x");
        double top = length(map, "upperleft_corner_y");
        return Double.isNaN(left + top)
                ? new Georeference(
                        Affine.northUp(0, 0, width, Math.abs(height)),
                        GeoKeys.foreign(word(map, "map_projection_name") + ", with no corner", 1))
                : new Georeference(Affine.northUp(left, top, width, Math.abs(height)), keys(map, figure, east));
    }

    /** The first of these that is there, in metres; NaN if none is, or it is no length. */
    static double length(XmlElement within, String... names) {
        return Arrays.stream(names)
                .flatMap(name -> within.search(name).stream())
                .mapToDouble(length ->
                        Numbers.parse(length.text()).orElse(Double.NaN) * Coding.metresIn(length.unit(), Double.NaN))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static GeoKeys keys(XmlElement map, Ellipsoid figure, double east) {
        String name = word(map, "map_projection_name");
        double origin = number(map, 0, "latitude_of_projection_origin");
        double parallel = number(map, Double.NaN, "standard_parallel_1");
        boolean isCylinder = name.matches("(?i)Equirectangular|Mercator");
        return MapDefinition.planetary(
                        name,
                        figure,
                        word(map, "latitude_type").equalsIgnoreCase("Planetocentric"),
                        isCylinder && !Double.isNaN(parallel) ? parallel : origin,
                        east * number(map, 0, "longitude_of_central_meridian", "straight_vertical_longitude_from_pole"))
                .with(
                        parallel,
                        number(map, Double.NaN, "standard_parallel_2"),
                        number(
                                map,
                                Double.NaN,
                                "scale_factor_at_central_meridian",
                                "scale_factor_at_projection_origin"))
                .keys();
    }

    private static @Nullable Georeference inDegrees(XmlElement product, Shape shape, Ellipsoid body, double east) {
        double left = east * number(product, Double.NaN, "west_bounding_coordinate");
        double across = east * number(product, Double.NaN, "east_bounding_coordinate") - left;
        double top = number(product, Double.NaN, "north_bounding_coordinate");
        double down = top - number(product, Double.NaN, "south_bounding_coordinate");
        return Double.isNaN(across + down)
                ? null
                : new Georeference(
                        Affine.northUp(
                                left, top, (across > 0 ? across : across + 360) / shape.width(), down / shape.height()),
                        GeoKeys.geographic(body));
    }

    private static String word(XmlElement within, String name) {
        return within.search(name).map(XmlElement::text).orElse("unnamed");
    }

    private static double number(XmlElement within, double otherwise, String... names) {
        return Arrays.stream(names)
                .flatMap(name -> within.search(name).stream())
                .mapToDouble(XmlElement::number)
                .findFirst()
                .orElse(otherwise);
    }
}
