package org.alight.datasets.geo;

/** A place on a body, in degrees east and north. */
public record LonLat(double longitude, double latitude) {
    static final LonLat NOWHERE = new LonLat(Double.NaN, Double.NaN);

    static LonLat ofRadians(double lambda, double phi) {
        return new LonLat(Math.toDegrees(lambda), Math.toDegrees(phi));
    }

    public boolean exists() {
        return Double.isFinite(longitude) && Math.abs(latitude) <= 90;
    }

    /** With its longitude from −180° to 180°. */
    public LonLat signed() {
        return new LonLat(Math.IEEEremainder(longitude, 360), latitude);
    }

    /** With its longitude from 0° to 360°. */
    public LonLat positive() {
        return new LonLat(longitude - 360 * Math.floor(longitude / 360), latitude);
    }

    LonLat movedEast(double degrees) {
        return new LonLat(longitude + degrees, latitude);
    }

    double lambda() {
        return Math.toRadians(longitude);
    }

    double phi() {
        return Math.toRadians(latitude);
    }
}
