package org.alight.datasets.geo;

/** x = r·λ and y = r·ψ, with ψ the isometric latitude. */
public record Mercator(Ellipsoid body, double standardParallel, double scale) implements Projection {

    @Override
    public MapPoint project(LonLat place) {
        return new MapPoint(radius() * place.lambda(), radius() * body.isometric(place.phi()));
    }

    @Override
    public LonLat unproject(MapPoint point) {
        return LonLat.ofRadians(point.x() / radius(), body.fromIsometric(point.y() / radius()));
    }

    private double radius() {
        return scale * body.parallelRadius(Math.toRadians(standardParallel));
    }
}
