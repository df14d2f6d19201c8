package org.alight.vision.clarity;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * What one square of an image holds. Its energies are the mean squares of the differences between Gaussian blurs of s
 * and 2s pixels, for s = 1, 2, 4 and 8.
 *
 * @param clipped the share of its pixels at the top of the scale
 * @param noise the variance of its white noise
 *
 */
record Tile(double mean, double clipped, double noise, double fine, double medium, double coarse, double broad) {

    /** The share of white noise's variance in the finest energy; each next one has a quarter of that. */
    private static final double NOISE_IN_FINE = 0.0358;

    /** An energy is more than noise from this many times what noise would give. */
    private static final double SIGNIFICANT = 3;

    /** Contrast below this share of the brightness is rounding. */
    private static final double FAINTEST = 1e-4;

    static Tile mean(List<Tile> tiles) {
        ToDoubleFunction<ToDoubleFunction<Tile>> mean =
                part -> tiles.stream().mapToDouble(part).sum() / tiles.size();
        return new Tile(
                mean.applyAsDouble(Tile::mean),
                mean.applyAsDouble(Tile::clipped),
                mean.applyAsDouble(Tile::noise),
                mean.applyAsDouble(Tile::fine),
                mean.applyAsDouble(Tile::medium),
                mean.applyAsDouble(Tile::coarse),
                mean.applyAsDouble(Tile::broad));
    }

    /** Whether it has detail that noise does not explain. */
    boolean isTextured() {
        return standsOut(fine, 1, SIGNIFICANT) || standsOut(medium, 2, 1.5 * SIGNIFICANT);
    }

    /** Whether it has shading too broad to be detail. */
    boolean isShaded() {
        return standsOut(broad, 8, 3 * SIGNIFICANT);
    }

    /** The RMS of its finest detail, noise apart. */
    double contrast() {
        return Math.sqrt(Math.max(0, signal(fine, 1)));
    }

    /**
     * The standard deviation of its blur in pixels. Sharp ground has nearly as much energy at one scale as at the next,
     * and blur takes from the finer.
     */
    double blur() {
        return standsOut(fine, 1, 1.5)
                ? blurInScales(signal(medium, 2) / signal(fine, 1))
                : 2 * blurInScales(signal(coarse, 4) / Math.max(signal(medium, 2), 1e-30));
    }

    private boolean standsOut(double energy, int scale, double factor) {
        return energy > factor * (noise * NOISE_IN_FINE / (scale * scale) + Math.pow(FAINTEST * mean, 2));
    }

    private double signal(double energy, int scale) {
        return energy - noise * NOISE_IN_FINE / (scale * scale);
    }

    /** Solves E(2s)/E(s) = ratio for σ/s. */
    private static double blurInScales(double ratio) {
        double least = 0;
        double most = 20;
        while (most - least > 0.005) {
            double middle = (least + most) / 2;
            if (energy(2, middle) < ratio * energy(1, middle)) {
                least = middle;
            } else {
                most = middle;
            }
        }
        return least;
    }

    /** For ground whose power falls as f^−2.25: E ∝ 2·(σ² + 2.5s²)^⅛ − (σ² + s²)^⅛ − (σ² + 4s²)^⅛. */
    private static double energy(double scale, double blur) {
        DoubleUnaryOperator term = factor -> Math.sqrt(Math.sqrt(Math.sqrt(blur * blur + factor * scale * scale)));
        return 2 * term.applyAsDouble(2.5) - term.applyAsDouble(1) - term.applyAsDouble(4);
    }
}
