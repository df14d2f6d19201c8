package org.alight.datasets.geo;

import org.hipparchus.util.FastMath;

/** A body's figure, by its radii in metres. Latitudes here are in radians, and are those of the surface's normal. */
public record Ellipsoid(double equatorialRadius, double polarRadius) {
    public static final Ellipsoid WGS_84 = new Ellipsoid(6_378_137, 6_378_137 * (1 - 1 / 298.257223563));

    /** The series in use keep to a centimetre up to this flattening, which is over three times that of Mars. */
    private static final double FLATTEST = 0.02;

    public static Ellipsoid sphere(double radius) {
        return new Ellipsoid(radius, radius);
    }

    public boolean isSphere() {
        return equatorialRadius == polarRadius;
    }

    /** Whether it is a figure that can be projected here. */
    public boolean isNearlyRound() {
        return Double.isFinite(equatorialRadius)
                && polarRadius > 0
                && polarRadius <= equatorialRadius
                && polarRadius >= equatorialRadius * (1 - FLATTEST);
    }

    double eccentricitySquared() {
        return 1 - Math.pow(polarRadius / equatorialRadius, 2);
    }

    /** N = a / √(1 − e²·sin²φ), from the surface to the axis along the normal. */
    double normalRadius(double phi) {
        return equatorialRadius / Math.sqrt(1 - eccentricitySquared() * Math.pow(Math.sin(phi), 2));
    }

    double parallelRadius(double phi) {
        return normalRadius(phi) * Math.cos(phi);
    }

    /** ψ = asinh(tan φ) − e·atanh(e·sin φ), along which a conformal map is as wide as it is high. */
    double isometric(double phi) {
        return FastMath.asinh(Math.tan(phi)) - oblateness(phi);
    }

    double fromIsometric(double psi) {
        double phi = Math.atan(Math.sinh(psi));
        // Each round gains a factor of e².
        for (int round = 0; round < 9 && !isSphere(); round++) {
            phi = Math.atan(Math.sinh(psi + oblateness(phi)));
        }
        return phi;
    }

    /** The latitude on the sphere to which the body maps with its angles kept. */
    double conformal(double phi) {
        return isSphere() ? phi : Math.atan(Math.sinh(isometric(phi)));
    }

    double fromConformal(double chi) {
        return isSphere() ? chi : fromIsometric(FastMath.asinh(Math.tan(chi)));
    }

    /** The radius that gives that sphere the body's own scale at a latitude. */
    double conformalRadius(double phi) {
        return isSphere() ? equatorialRadius : parallelRadius(phi) * Math.cosh(isometric(phi));
    }

    private double oblateness(double phi) {
        double e = Math.sqrt(eccentricitySquared());
        return e * FastMath.atanh(e * Math.sin(phi));
    }
}
