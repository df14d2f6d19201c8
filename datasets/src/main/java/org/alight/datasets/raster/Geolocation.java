package org.alight.datasets.raster;

import org.alight.calibration.camera.Pixel;
import org.alight.datasets.geo.CoordinateSystem;
import org.alight.datasets.geo.Ellipsoid;
import org.alight.datasets.geo.LonLat;
import org.alight.datasets.geo.MapPoint;

/** Where a raster's pixels lie on their body. A pixel off the body, or a place that the map cannot show, is NaN. */
public record Geolocation(Affine toMap, CoordinateSystem system, int width, int height) {

    public Ellipsoid body() {
        return system.body();
    }

    /** The longitude is from −180° to 180°. */
    public LonLat lonLat(Pixel pixel) {
        return system.toLonLat(new MapPoint(toMap.x(pixel.x(), pixel.y()), toMap.y(pixel.x(), pixel.y())));
    }

    /** Of the positions at which the map could show a place, the one on the raster or nearest to it. */
    public Pixel pixel(LonLat place) {
        Pixel nearest = pixel(place, 0);
        for (int turns = -1; turns <= 1 && outside(nearest) > 0; turns += 2) {
            Pixel other = pixel(place, turns);
            if (outside(other) < outside(nearest)) {
                nearest = other;
            }
        }
        return nearest;
    }

    public boolean covers(LonLat place) {
        return outside(pixel(place)) < 1e-3;
    }

    private Pixel pixel(LonLat place, int turns) {
        MapPoint point = system.toMap(place, turns);
        return toMap.pixel(point.x(), point.y());
    }

    private double outside(Pixel pixel) {
        return Math.max(Math.max(-pixel.x(), pixel.x() - width), Math.max(-pixel.y(), pixel.y() - height));
    }
}
