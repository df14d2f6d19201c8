package org.alight.datasets.geo;

import java.util.function.DoubleUnaryOperator;

/**
 * The projections that keep every bearing from their centre, and differ in the distance at which they draw a place. An
 * ellipsoid is first mapped to its conformal sphere.
 */
public final class Azimuthal implements Projection {
    private final Ellipsoid body;
    private final double sinCentre;
    private final double cosCentre;
    private final double radius;
    private final DoubleUnaryOperator arcToDistance;
    private final DoubleUnaryOperator distanceToArc;

    private Azimuthal(
            Ellipsoid body,
            double latitude,
            double scale,
            DoubleUnaryOperator arcToDistance,
            DoubleUnaryOperator distanceToArc) {
        double phi = Math.toRadians(latitude);
        this.body = body;
        this.sinCentre = Math.sin(body.conformal(phi));
        this.cosCentre = Math.cos(body.conformal(phi));
        this.radius = scale * body.conformalRadius(phi);
        this.arcToDistance = arcToDistance;
        this.distanceToArc = distanceToArc;
    }

    public static Azimuthal stereographic(Ellipsoid body, double latitude, double scale) {
        return new Azimuthal(body, latitude, scale, c -> 2 * Math.tan(c / 2), rho -> 2 * Math.atan(rho / 2));
    }

    /** About the pole that is nearer to the parallel at which it is true. */
    public static Azimuthal polarStereographic(Ellipsoid body, double trueLatitude) {
        double pole = Math.copySign(90, trueLatitude);
        double drawn = stereographic(body, pole, 1)
                .project(new LonLat(90, trueLatitude))
                .x();
        return stereographic(body, pole, body.parallelRadius(Math.toRadians(trueLatitude)) / drawn);
    }

    public static Azimuthal equidistant(Ellipsoid body, double latitude) {
        return new Azimuthal(body, latitude, 1, c -> c, rho -> rho <= Math.PI + 1e-9 ? rho : Double.NaN);
    }

    public static Azimuthal equalArea(double radius, double latitude) {
        return new Azimuthal(
                Ellipsoid.sphere(radius), latitude, 1, c -> 2 * Math.sin(c / 2), rho -> 2 * Math.asin(rho / 2));
    }

    @Override
    public MapPoint project(LonLat place) {
        double chi = body.conformal(place.phi());
        double outward = Math.cos(chi) * Math.cos(place.lambda());
        double east = Math.cos(chi) * Math.sin(place.lambda());
        double north = cosCentre * Math.sin(chi) - sinCentre * outward;
        double up = sinCentre * Math.sin(chi) + cosCentre * outward;
        double level = Math.hypot(east, north);
        double distance = radius * arcToDistance.applyAsDouble(Math.atan2(level, up));
        return level == 0 ? new MapPoint(distance, 0) : new MapPoint(distance * east / level, distance * north / level);
    }

    @Override
    public LonLat unproject(MapPoint point) {
        double distance = Math.hypot(point.x(), point.y());
        double arc = distanceToArc.applyAsDouble(distance / radius);
        double share = distance == 0 ? 0 : Math.sin(arc) / distance;
        double east = share * point.x();
        double outward = cosCentre * Math.cos(arc) - sinCentre * share * point.y();
        double axial = sinCentre * Math.cos(arc) + cosCentre * share * point.y();
        return LonLat.ofRadians(
                Math.atan2(east, outward), body.fromConformal(Math.atan2(axial, Math.hypot(east, outward))));
    }
}
