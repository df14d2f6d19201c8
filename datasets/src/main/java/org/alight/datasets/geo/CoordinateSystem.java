package org.alight.datasets.geo;

/**
 * How a map's coordinates stand for places on a body.
 *
 * @param falseOrigin the coordinates of the projection's own origin
 */
public record CoordinateSystem(
        Ellipsoid body, Projection projection, double centralMeridian, MapPoint falseOrigin, double metresPerUnit) {

    /** A global map's edge is often a rounding error past the pole. */
    private static final double POLE_SLACK = 1e-3;

    /** Coordinates that are longitude and latitude themselves. */
    public static CoordinateSystem geographic(Ellipsoid body) {
        double radius = body.equatorialRadius();
        return new CoordinateSystem(
                body, new Equirectangular(radius, 0, 0), 0, new MapPoint(0, 0), Math.toRadians(radius));
    }

    /** Metres east and north of a place, with every distance and bearing from it true. */
    public static CoordinateSystem about(Ellipsoid body, LonLat centre) {
        return new CoordinateSystem(
                body, Azimuthal.equidistant(body, centre.latitude()), centre.longitude(), new MapPoint(0, 0), 1);
    }

    public MapPoint toMap(LonLat place) {
        return toMap(place, 0);
    }

    /** A cylindrical map may go on past its edge, and show the place again some whole turns to the east. */
    public MapPoint toMap(LonLat place, int turns) {
        MapPoint metres =
                projection.project(place.movedEast(-centralMeridian).signed().movedEast(360.0 * turns));
        return new MapPoint(falseOrigin.x() + metres.x() / metresPerUnit, falseOrigin.y() + metres.y() / metresPerUnit);
    }

    /** The longitude is from −180° to 180°. */
    public LonLat toLonLat(MapPoint point) {
        LonLat place = projection.unproject(new MapPoint(
                (point.x() - falseOrigin.x()) * metresPerUnit, (point.y() - falseOrigin.y()) * metresPerUnit));
        return Math.abs(place.latitude()) <= 90 + POLE_SLACK
                ? new LonLat(place.longitude() + centralMeridian, Math.max(-90, Math.min(90, place.latitude())))
                        .signed()
                : LonLat.NOWHERE;
    }
}
