package org.alight.datasets.labels;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.alight.calibration.camera.Pixel;
import org.alight.datasets.geo.LonLat;
import org.alight.datasets.raster.Geolocation;

/** The latitudes of an image, with room to spare, which spares projecting most of a whole body's catalogue. */
record LatitudeBand(double south, double north, double metresPerDegree) {
    static final LatitudeBand ALL = new LatitudeBand(-90, 90, Double.POSITIVE_INFINITY);

    private static final int STEPS = 8;

    static LatitudeBand of(Geolocation place) {
        DoubleSummaryStatistics latitudes = IntStream.range(0, (STEPS + 1) * (STEPS + 1))
                .mapToObj(i -> new Pixel(
                        (double) place.width() * (i % (STEPS + 1)) / STEPS,
                        (double) place.height() * Math.floorDiv(i, STEPS + 1) / STEPS))
                .map(place::lonLat)
                .mapToDouble(LonLat::latitude)
                .summaryStatistics();
        // The latitude can peak between the probes, as at a pole.
        double spare = (latitudes.getMax() - latitudes.getMin()) / 2;
        return Double.isNaN(spare)
                ? ALL
                : new LatitudeBand(
                        latitudes.getMin() - spare,
                        latitudes.getMax() + spare,
                        Math.toRadians(place.body().polarRadius()));
    }

    boolean mayTouch(double latitude, double diameter) {
        return equals(ALL) || Math.max(south - latitude, latitude - north) <= diameter / metresPerDegree;
    }
}
