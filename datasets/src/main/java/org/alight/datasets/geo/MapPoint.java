package org.alight.datasets.geo;

/** A position on a map: to its right, and to its top. */
public record MapPoint(double x, double y) {
    static final MapPoint NOWHERE = new MapPoint(Double.NaN, Double.NaN);
}
