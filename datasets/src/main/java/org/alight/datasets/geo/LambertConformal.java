package org.alight.datasets.geo;

/** A cone on which a place lies at the angle n·λ and the distance ρ = ρₑ·e^(−n·ψ) from the apex. */
public final class LambertConformal implements Projection {
    private final Ellipsoid body;
    private final double n;
    private final double equator;
    private final double origin;

    public LambertConformal(
            Ellipsoid body, double firstParallel, double secondParallel, double originLatitude, double scale) {
        double first = Math.toRadians(firstParallel);
        double second = Math.toRadians(secondParallel);
        this.body = body;
        n = first == second
                ? Math.sin(first)
                : Math.log(body.parallelRadius(first) / body.parallelRadius(second))
                        / (body.isometric(second) - body.isometric(first));
        equator = scale * body.parallelRadius(first) * Math.exp(n * body.isometric(first)) / n;
        origin = Math.abs(originLatitude) == 90 ? 0 : distance(Math.toRadians(originLatitude));
    }

    @Override
    public MapPoint project(LonLat place) {
        double rho = distance(place.phi());
        return new MapPoint(rho * Math.sin(n * place.lambda()), origin - rho * Math.cos(n * place.lambda()));
    }

    @Override
    public LonLat unproject(MapPoint point) {
        double across = point.x() / equator;
        double down = (origin - point.y()) / equator;
        return LonLat.ofRadians(
                Math.atan2(across, down) / n, body.fromIsometric(-Math.log(Math.hypot(across, down)) / n));
    }

    private double distance(double phi) {
        return equator * Math.exp(-n * body.isometric(phi));
    }
}
