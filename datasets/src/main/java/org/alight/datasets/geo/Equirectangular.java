package org.alight.datasets.geo;

/** x = R·λ·cos φ₁ and y = R·(φ − φ₀), with φ₁ the standard parallel. It takes any body as a sphere, as GDAL does. */
public record Equirectangular(double radius, double standardParallel, double originLatitude) implements Projection {

    @Override
    public MapPoint project(LonLat place) {
        return new MapPoint(
                parallelRadius() * place.lambda(), radius * Math.toRadians(place.latitude() - originLatitude));
    }

    @Override
    public LonLat unproject(MapPoint point) {
        return LonLat.ofRadians(point.x() / parallelRadius(), point.y() / radius + Math.toRadians(originLatitude));
    }

    private double parallelRadius() {
        return radius * Math.cos(Math.toRadians(standardParallel));
    }
}
