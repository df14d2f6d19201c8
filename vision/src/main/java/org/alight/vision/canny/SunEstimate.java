package org.alight.vision.canny;

import java.util.Optional;

/**
 * Where the Sun is, by the rims found so far. One Sun lights every bowl, so a rim lit from elsewhere is a mound, or the
 * gap between two craters.
 */
final class SunEstimate {
    /** Rayleigh's statistic, which rims lit from all sides exceed with a probability of e⁻⁴. */
    private static final double CLEAR = 4;

    private double x;
    private double y;
    private double squaredWeights;

    void add(Rim rim) {
        if (rim.isLit()) {
            double weight = rim.score() * rim.score() * rim.score();
            x += weight * rim.sunX();
            y += weight * rim.sunY();
            squaredWeights += weight * weight;
        }
    }

    /** Towards the Sun, once more rims agree on it than would by chance. */
    Optional<Light> direction() {
        double certainty = 1 - CLEAR * squaredWeights / (x * x + y * y);
        return certainty > 0 ? Optional.of(Light.along(x, y, certainty)) : Optional.empty();
    }

    /** The cosine of the angle between a rim's own light and the Sun; 1 for a closed outline. */
    double agreement(Rim rim) {
        return rim.isLit() ? (rim.sunX() * x + rim.sunY() * y) / Math.sqrt(x * x + y * y) : 1;
    }
}
