package org.alight.datasets.geo;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The body as it is seen from infinitely far above a place on the central meridian. */
public record Orthographic(Ellipsoid body, double latitude) implements Projection {

    @Override
    public MapPoint project(LonLat place) {
        Vector3D normal = new Vector3D(place.lambda(), place.phi());
        Vector3D offset = surface(normal).subtract(surface(up()));
        return normal.dotProduct(up()) < 0 ? MapPoint.NOWHERE : new MapPoint(offset.getY(), offset.dotProduct(north()));
    }

    @Override
    public LonLat unproject(MapPoint point) {
        // With the axis stretched to make a sphere, the line of sight p + t·d meets it where |p + t·d| = a.
        Vector3D p = stretched(surface(up()).add(point.x(), Vector3D.PLUS_J).add(point.y(), north()));
        Vector3D d = stretched(up()).normalize();
        double along = p.dotProduct(d);
        double t = Math.sqrt(along * along - p.getNormSq() + Math.pow(body.equatorialRadius(), 2)) - along;
        Vector3D normal = stretched(p.add(t, d));
        return LonLat.ofRadians(
                Math.atan2(normal.getY(), normal.getX()),
                Math.atan2(normal.getZ(), Math.hypot(normal.getX(), normal.getY())));
    }

    private Vector3D up() {
        return new Vector3D(0, Math.toRadians(latitude));
    }

    private Vector3D north() {
        return up().crossProduct(Vector3D.PLUS_J);
    }

    private Vector3D surface(Vector3D normal) {
        double squash = body.eccentricitySquared();
        return new Vector3D(normal.getX(), normal.getY(), normal.getZ() * (1 - squash))
                .scalarMultiply(body.equatorialRadius() / Math.sqrt(1 - squash * normal.getZ() * normal.getZ()));
    }

    private Vector3D stretched(Vector3D v) {
        return new Vector3D(v.getX(), v.getY(), v.getZ() * body.equatorialRadius() / body.polarRadius());
    }
}
