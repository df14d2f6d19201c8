package org.alight.datasets.level;

import java.util.function.Function;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.geo.CoordinateSystem;
import org.alight.datasets.geo.MapPoint;
import org.alight.datasets.raster.Affine;
import org.alight.datasets.raster.Geolocation;

/** Between a raster's pixels and metres on the ground; NaN where the one has no place in the other. */
record PixelMap(Function<Pixel, GroundPoint> forward, Function<GroundPoint, Pixel> backward) {

    static PixelMap of(GroundGrid grid) {
        return new PixelMap(pixel -> grid.pixelToGround(pixel.x(), pixel.y()), grid::groundToPixel);
    }

    /** A map that is taken to be the ground itself. */
    static PixelMap flat(Affine toMap, double metresPerUnit) {
        return new PixelMap(
                pixel -> new GroundPoint(
                        toMap.x(pixel.x(), pixel.y()) * metresPerUnit, toMap.y(pixel.x(), pixel.y()) * metresPerUnit),
                point -> toMap.pixel(point.x() / metresPerUnit, point.y() / metresPerUnit));
    }

    /** Metres on the body, east and north of a pixel. */
    static PixelMap about(Geolocation place, Pixel centre) {
        CoordinateSystem local = CoordinateSystem.about(place.body(), place.lonLat(centre));
        return new PixelMap(
                pixel -> {
                    MapPoint point = local.toMap(place.lonLat(pixel));
                    return new GroundPoint(point.x(), point.y());
                },
                point -> place.pixel(local.toLonLat(new MapPoint(point.x(), point.y()))));
    }

    GroundPoint toGround(Pixel pixel) {
        return forward.apply(pixel);
    }

    Pixel toPixel(GroundPoint point) {
        return backward.apply(point);
    }

    /** The same ground, enlarged, turned so that {@code cell}'s rows run along x, and moved to put a pixel at a point. */
    PixelMap pinned(Pixel pixel, GroundPoint at, Cell cell, double zoom) {
        GroundPoint origin = toGround(pixel);
        double cos = cell.column().x() / cell.width();
        double sin = cell.column().y() / cell.width();
        return new PixelMap(
                from -> {
                    GroundPoint point = toGround(from);
                    double x = (point.x() - origin.x()) * zoom;
                    double y = (point.y() - origin.y()) * zoom;
                    return new GroundPoint(at.x() + cos * x + sin * y, at.y() - sin * x + cos * y);
                },
                point -> {
                    double x = (point.x() - at.x()) / zoom;
                    double y = (point.y() - at.y()) / zoom;
                    return toPixel(new GroundPoint(origin.x() + cos * x - sin * y, origin.y() + sin * x + cos * y));
                });
    }

    /** For another raster, given how its pixels and this one's lie on each other. */
    PixelMap through(Function<Pixel, Pixel> fromOther, Function<Pixel, Pixel> toOther) {
        return new PixelMap(forward.compose(fromOther), backward.andThen(toOther));
    }
}
