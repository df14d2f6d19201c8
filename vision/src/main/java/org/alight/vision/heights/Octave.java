package org.alight.vision.heights;

import java.util.Arrays;
import java.util.Optional;
import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Layer;
import org.alight.vision.image.GreyImage;

/**
 * The ground's shape at one scale. It sums what every pair has said of its cells, and adds to the next coarser octave
 * as much of that as stands above the noise: a Kalman update from scale to scale.
 */
final class Octave {

    /** The cells over which a height is averaged, as a standard deviation. */
    static final double WINDOW = 1.8;

    /** The slope, on each axis, that one octave of unseen ground is taken to add. */
    private static final double UNSEEN_SLOPE = Math.toRadians(3.3);

    /** The share of a cell's scatter that is left in a window's mean. It and the next are fitted to known heights. */
    private static final double SHARED_NOISE = 0.05;

    /** The share of an octave's measured slope that the window's smoothing is taken to have lost. */
    private static final double SMOOTHED_AWAY = 0.4;

    /** No ground is taken to have less than this share of the variance of unseen ground. */
    private static final float SMOOTHEST = 0.05f;

    /** What unseen ground's variance weighs against that of offsets which are all sure. */
    private static final float SAY_OF_USUAL = 0.05f;

    private final GroundGrid grid;
    private final Layer weight;
    private final Layer weightedHeight;
    private final Layer scatter;

    /** What this octave adds to the coarser one. */
    private Layer detail;

    private boolean isMeasured;

    /**
     * The shape down to some octave.
     *
     * @param variance of the heights, in m²
     * @param slopeVariance of the slope on each axis over a lander's width
     * @param lostSlopeVariance what this octave's smoothing adds to that, unless a finer one is measured
     */
    record Shape(Layer heights, Layer variance, Layer slopeVariance, Layer lostSlopeVariance) {

        /** Level, give or take a cell's width. */
        static Shape vague(GroundGrid grid) {
            Shape shape = blank(grid);
            Arrays.fill(shape.variance.values(), (float) Math.pow(grid.spacing(), 2));
            return shape;
        }

        static Shape blank(GroundGrid grid) {
            return new Shape(new Layer(grid), new Layer(grid), new Layer(grid), new Layer(grid));
        }

        /** With the next finer octave's heights, as far as that reaches. */
        Shape sharpenedBy(Shape finer) {
            GroundGrid grid = heights.grid();
            GroundImage better = finer.heights.toImage();
            GreyImage own = heights.toImage().image();
            GreyImage merged = GreyImage.of(grid.columns(), grid.rows(), (x, y) -> {
                double height = better.at(grid.pixelToGround(x, y));
                return Double.isNaN(height) ? own.interpolate(x, y) : height;
            });
            return new Shape(new Layer(grid, merged.toArray()), variance, slopeVariance, lostSlopeVariance);
        }

        Shape on(GroundGrid finer) {
            return new Shape(
                    heights.on(finer), variance.on(finer), slopeVariance.on(finer), lostSlopeVariance.on(finer));
        }
    }

    Octave(GroundGrid grid) {
        this.grid = grid;
        weight = new Layer(grid);
        weightedHeight = new Layer(grid);
        scatter = new Layer(grid);
        detail = new Layer(grid);
    }

    GroundGrid grid() {
        return grid;
    }

    /** Adds what a pair says, if both frames see enough of it. {@code coarser} is on this octave's grid. */
    Optional<Parallax> measure(Pair pair, Shape coarser, double datum, double mostSlide) {
        Layer guess = coarser.heights().plus(detail);
        Optional<Window> window = pair.overlap(guess, datum);
        if (window.isEmpty()) {
            return Optional.empty();
        }
        Parallax parallax = new Parallax(pair, window.get().of(guess), datum, mostSlide);
        window.get().addTo(weight, parallax.weight);
        window.get().addTo(weightedHeight, parallax.weightedHeight);
        window.get().addTo(scatter, parallax.scatter);
        isMeasured = true;
        return Optional.of(parallax);
    }

    /** {@code coarser} is on this octave's grid, and slopes are over {@code baseline} metres. */
    Shape refine(Shape coarser, double baseline) {
        float slopePerHeight = (float) slopePerHeight(grid.spacing(), baseline);
        float unseen = (float) (UNSEEN_SLOPE * UNSEEN_SLOPE / slopePerHeight(grid.spacing(), grid.spacing()));
        Layer offsets = new Layer(grid);
        Layer noises = new Layer(grid);
        average(coarser.heights().values(), offsets.values(), noises.values());
        float[] offset = offsets.values();
        float[] noise = noises.values();
        float[] priors = priors(coarser.variance().values(), unseen, offset, noise);
        detail = new Layer(grid);
        Shape shape = Shape.blank(grid);
        for (int i = 0; i < offset.length; i++) {
            float gain = priors[i] / (priors[i] + noise[i]);
            float kept = (1 - gain) * (1 - gain);
            float own = Math.max(0, priors[i] - coarser.variance().values()[i]);
            detail.values()[i] = gain * offset[i];
            shape.heights().values()[i] = coarser.heights().values()[i] + detail.values()[i];
            shape.variance().values()[i] = (1 - gain) * priors[i];
            shape.slopeVariance().values()[i] = kept * coarser.slopeVariance().values()[i]
                    + slopePerHeight * (kept * own + gain * (1 - gain) * priors[i]);
            shape.lostSlopeVariance().values()[i] = (1 - gain)
                            * coarser.lostSlopeVariance().values()[i]
                    + gain * (float) (SMOOTHED_AWAY * SMOOTHED_AWAY) * slopePerHeight * priors[i];
        }
        return shape;
    }

    /**
     * The variance to expect of each offset, noise apart. It is that of the offsets round it where those are sure
     * enough to tell, so that smooth ground is smoothed hard and rough ground is not.
     */
    private float[] priors(float[] coarser, float unseen, float[] offset, float[] noise) {
        Layer say = new Layer(grid);
        Layer excess = new Layer(grid);
        for (int i = 0; i < offset.length; i++) {
            float gain = (coarser[i] + unseen) / (coarser[i] + unseen + noise[i]);
            if (gain > 0) {
                say.values()[i] = gain * gain;
                excess.values()[i] = gain * gain * (offset[i] * offset[i] - noise[i]);
            }
        }
        double reach = 2 * WINDOW * grid.spacing();
        float[] says = isMeasured ? say.blurred(reach).values() : say.values();
        float[] priors = isMeasured ? excess.blurred(reach).values() : excess.values();
        for (int i = 0; i < priors.length; i++) {
            float usual = coarser[i] + unseen;
            priors[i] = Math.max(SMOOTHEST * usual, (priors[i] + SAY_OF_USUAL * usual) / (says[i] + SAY_OF_USUAL));
        }
        return priors;
    }

    /** The variance of Horn's slope over a baseline b, for heights of unit variance whose correlation is ρ(d) = e^(−d²/4σ²). */
    private static double slopePerHeight(double spacing, double baseline) {
        double width = Math.hypot(WINDOW, Textures.FINE) * spacing;
        double across = Math.exp(-baseline * baseline / (4 * width * width));
        return 2 * (1 - across) / (baseline * baseline) * (6 + 8 * Math.pow(across, 0.25) + 2 * across) / 16;
    }

    /** Fills in each window's mean height above the coarser octave, and the variance of that. */
    private void average(float[] coarser, float[] offset, float[] noise) {
        Arrays.fill(noise, Float.POSITIVE_INFINITY);
        if (!isMeasured) {
            return;
        }
        Layer excess = new Layer(grid);
        for (int i = 0; i < coarser.length; i++) {
            excess.values()[i] = weightedHeight.values()[i] - weight.values()[i] * coarser[i];
        }
        double width = WINDOW * grid.spacing();
        float[] excesses = excess.blurred(width).values();
        float[] weights = weight.blurred(width).values();
        float[] scatters = scatter.blurred(width).values();
        for (int i = 0; i < coarser.length; i++) {
            if (weights[i] > 1e-9f) {
                offset[i] = excesses[i] / weights[i];
                noise[i] = (float) SHARED_NOISE * scatters[i] / (weights[i] * weights[i]);
            }
        }
    }
}
