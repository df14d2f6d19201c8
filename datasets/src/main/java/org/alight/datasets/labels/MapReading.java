package org.alight.datasets.labels;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.alight.calibration.camera.Pixel;
import org.alight.datasets.geo.LonLat;
import org.alight.datasets.geo.MapPoint;
import org.alight.datasets.level.Cell;
import org.alight.datasets.raster.Affine;
import org.alight.datasets.raster.Geolocation;
import org.alight.datasets.raster.Georeference;

/**
 * One way to read a sheet's coordinates as places on an image.
 *
 * @param toPixels for an image, how a position comes to its pixels; empty if it has no such map
 * @param areDegrees whether the coordinates are longitude and latitude
 */
record MapReading(Function<Picture, Optional<UnaryOperator<Pixel>>> toPixels, boolean areDegrees) {
    static final MapReading DEGREES = onBody(position -> new LonLat(position.x(), position.y()), true);
    static final MapReading WESTWARDS = onBody(position -> new LonLat(-position.x(), position.y()), true);
    static final MapReading LATITUDE_FIRST = onBody(position -> new LonLat(position.y(), position.x()), true);
    static final MapReading IMAGE_MAP = new MapReading(
            image -> image.map().map(map -> position -> map.toMap().pixel(position.x(), position.y())), false);
    /** A GIS shows an image that has no map with its rows counted downwards from zero. */
    private static final MapReading ROWS_NEGATED = unmapped(-1);

    private static final MapReading PIXELS = unmapped(1);

    /** What a sheet's coordinates may be, the likeliest first. */
    static List<MapReading> of(Sheet.Units units) {
        // Tools name the Earth's degrees, or nothing, whatever the body is.
        if (units.space() == Sheet.Space.LON_LAT || units.system().matches("(?i).*(CRS84|:4326|proj=longlat.*)")) {
            return List.of(DEGREES);
        }
        return Georeference.system(units.system())
                .map(system ->
                        List.of(onBody(position -> system.toLonLat(new MapPoint(position.x(), position.y())), false)))
                .orElse(List.of(DEGREES, IMAGE_MAP, ROWS_NEGATED, PIXELS));
    }

    /** The marks that touch the image, in its pixels. */
    List<Sheet.Mark> marksOn(Picture image, Sheet sheet) {
        UnaryOperator<Pixel> toPixel = toPixels.apply(image).orElse(null);
        if (toPixel == null) {
            return List.of();
        }
        double metres = sheet.units().metresPerSize();
        double metresPerSize = Double.isNaN(metres) && areDegrees ? 1000 : metres;
        LatitudeBand band = image.place()
                .filter(place -> equals(DEGREES))
                .map(LatitudeBand::of)
                .orElse(LatitudeBand.ALL);
        return sheet.marks().stream()
                .filter(mark -> !mark.outline().isEmpty()
                        || band.mayTouch(mark.label().y(), mark.label().width() * metresPerSize))
                .flatMap(mark -> (mark.outline().isEmpty()
                                ? circle(mark.label(), toPixel, image, metresPerSize)
                                : rim(mark, toPixel, image))
                        .filter(image::touches).map(mark::as).stream())
                .toList();
    }

    /** The box of the ellipse that the map makes of a circle, or of one as large where the map also shears it. */
    private static Optional<Label> circle(
            Label label, UnaryOperator<Pixel> toPixel, Picture image, double metresPerSize) {
        Pixel centre = toPixel.apply(new Pixel(label.x(), label.y()));
        if (!Double.isFinite(centre.x() + centre.y())) {
            return Optional.empty();
        }
        double across;
        double down;
        if (image.place().isPresent() && !Double.isNaN(metresPerSize)) {
            Geolocation place = image.place().get();
            Cell cell = Cell.at(place, centre);
            across = label.width() * metresPerSize / cell.width();
            down = across * Math.pow(cell.width() / cell.meanSide(), 2);
        } else {
            Affine toMap = image.map().map(Georeference::toMap).orElse(new Affine(0, 1, 0, 0, 0, 1));
            double unit = Double.isNaN(metresPerSize)
                    ? 1
                    : metresPerSize
                            / image.map().map(Georeference::metresPerUnit).orElse(Double.NaN);
            across = label.width() * unit / Math.hypot(toMap.xPerColumn(), toMap.yPerColumn());
            down = label.width() * unit / Math.hypot(toMap.xPerRow(), toMap.yPerRow());
        }
        return Optional.of(new Label(centre.x(), centre.y(), across, down, label.score(), label.role()));
    }

    private static Optional<Label> rim(Sheet.Mark mark, UnaryOperator<Pixel> toPixel, Picture image) {
        List<Pixel> points = mark.outline().stream().map(toPixel).toList();
        Label box = Outlines.around(points, mark.label().score(), mark.label().role());
        double widest = image.place().map(MapReading::halfTheBody).orElse(Double.POSITIVE_INFINITY);
        if (box.width() > widest) {
            // The map's seam parts it: what lies on the side of its first point stands for it.
            List<Pixel> near = points.stream()
                    .filter(point -> Math.abs(point.x() - points.get(0).x()) < widest)
                    .toList();
            return Optional.of(Outlines.around(near, box.score(), box.role()));
        }
        return Optional.of(box);
    }

    /** In columns. */
    private static double halfTheBody(Geolocation place) {
        return Math.PI
                / 2
                * place.body().equatorialRadius()
                / Cell.at(place, new Pixel(place.width() / 2.0, place.height() / 2.0))
                        .width();
    }

    private static MapReading onBody(Function<Pixel, LonLat> toLonLat, boolean areDegrees) {
        return new MapReading(
                image -> image.place().map(place -> position -> {
                    LonLat where = toLonLat.apply(position);
                    return where.exists() && Math.abs(where.longitude()) <= 540
                            ? place.pixel(where)
                            : new Pixel(Double.NaN, Double.NaN);
                }),
                areDegrees);
    }

    private static MapReading unmapped(int down) {
        return new MapReading(
                image -> image.map().isPresent()
                        ? Optional.empty()
                        : Optional.of(position -> new Pixel(position.x(), down * position.y())),
                false);
    }
}
