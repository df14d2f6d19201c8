package org.alight.datasets.geo;

/** Every parallel at its true length, and at its true distance along the central meridian. */
public final class Sinusoidal implements Projection {
    private final Ellipsoid body;
    /** Its own central meridian is true to length. */
    private final TransverseMercator meridian;

    private final double pole;

    public Sinusoidal(Ellipsoid body) {
        this.body = body;
        meridian = new TransverseMercator(body, 0, 1);
        pole = meridian.project(new LonLat(0, 90)).y();
    }

    @Override
    public MapPoint project(LonLat place) {
        return new MapPoint(
                place.lambda() * body.parallelRadius(place.phi()),
                meridian.project(new LonLat(0, place.latitude())).y());
    }

    @Override
    public LonLat unproject(MapPoint point) {
        double phi = meridian.unproject(new MapPoint(0, point.y())).phi();
        return Math.abs(point.y()) > pole
                ? LonLat.NOWHERE
                : LonLat.ofRadians(point.x() / body.parallelRadius(phi), phi);
    }
}
