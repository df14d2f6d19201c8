package org.alight.datasets.geo;

import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;

/** The sphere's transverse Mercator ζ′, carried to the ellipsoid by Krüger's series ζ = ζ′ + Σ αⱼ·sin 2jζ′. */
public final class TransverseMercator implements Projection {
    private final Ellipsoid body;
    private final double radius;
    private final double[] alpha;
    private final double originArc;

    public TransverseMercator(Ellipsoid body, double originLatitude, double scale) {
        double a = body.equatorialRadius();
        double n = (a - body.polarRadius()) / (a + body.polarRadius());
        this.body = body;
        radius = scale * a / (1 + n) * (1 + n * n / 4 + Math.pow(n, 4) / 64);
        alpha = body.isSphere()
                ? new double[0]
                : new double[] {
                    n * (1 / 2.0 + n * (-2 / 3.0 + n * (5 / 16.0 + n * 41 / 180))),
                    n * n * (13 / 48.0 + n * (-3 / 5.0 + n * 557 / 1440)),
                    n * n * n * (61 / 240.0 - n * 103 / 140),
                    n * n * n * n * 49_561 / 161_280
                };
        Complex origin = new Complex(body.conformal(Math.toRadians(originLatitude)));
        originArc = origin.add(series(origin)).getReal();
    }

    @Override
    public MapPoint project(LonLat place) {
        double chi = body.conformal(place.phi());
        Complex sphere = new Complex(
                Math.atan2(Math.sin(chi), Math.cos(chi) * Math.cos(place.lambda())),
                FastMath.atanh(Math.cos(chi) * Math.sin(place.lambda())));
        Complex zeta = sphere.add(series(sphere));
        return new MapPoint(radius * zeta.getImaginary(), radius * (zeta.getReal() - originArc));
    }

    @Override
    public LonLat unproject(MapPoint point) {
        Complex zeta = new Complex(point.y() / radius + originArc, point.x() / radius);
        Complex sphere = zeta;
        for (int round = 0; round < 2 * alpha.length; round++) {
            sphere = zeta.subtract(series(sphere));
        }
        double east = Math.sinh(sphere.getImaginary());
        double outward = Math.cos(sphere.getReal());
        return LonLat.ofRadians(
                Math.atan2(east, outward),
                body.fromConformal(Math.atan2(Math.sin(sphere.getReal()), Math.hypot(east, outward))));
    }

    private Complex series(Complex zeta) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < alpha.length; j++) {
            sum = sum.add(zeta.multiply(2 * (j + 1)).sin().multiply(alpha[j]));
        }
        return sum;
    }
}
