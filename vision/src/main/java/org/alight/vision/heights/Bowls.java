package org.alight.vision.heights;

import java.util.List;
import java.util.function.DoubleFunction;
import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.ground.Layer;
import org.alight.vision.image.Samples;

/**
 * Craters too wide and worn for a detector, found as ground that curves upwards. Their floors may be level, and are
 * still not where a lander should come down. A hollow between hills looks the same, so this is a risk and no verdict.
 */
final class Bowls {

    /** The scales σ that are tried on each octave, in its cells. */
    private static final double[] SCALES = {3, 4.2};

    /** Blurs this much wider and narrower than σ differ by (σ²/2)·(k² − 1/k²)·∇²h. */
    private static final double K = 1.2;

    /** In σ: how far a bowl reaches from the ground that curves most. */
    private static final double REACH = 1.6;

    /** The curvature σ·∇²h/2 from which the risk is greatest; on rugged ground, twice the median instead. */
    private static final double DEEP = 0.055;

    /** Enough to lose to any ordinary site, but not to a slope near the limit. */
    private static final double MOST_RISK = 0.25;

    /** The share of a height's error that is left in such a difference of blurs. */
    private static final double DOUBT = 0.4;

    /** A dip's scale σ in cells, the curvature from which its risk is greatest, and that risk. */
    private static final double DIP_SCALE = 5;

    private static final double DEEP_DIP = 0.08;
    private static final double MOST_DIP_RISK = 0.3;

    private Bowls() {}

    /** The probability that each cell of an octave's heights is in no hollow some fifteen cells wide. */
    static Layer clearOfDips(Layer heights) {
        double scale = DIP_SCALE * heights.grid().spacing();
        Layer clear = convexity(heights, new Layer(heights.grid()), scale).least(REACH * scale, 0);
        float[] values = clear.values();
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (1 - MOST_DIP_RISK * Math.min(1, Math.pow(Math.min(0, values[i]) / DEEP_DIP, 2)));
        }
        return clear;
    }

    /** The probability that each cell of {@code map} is in no bowl that these octaves show; the finest comes last. */
    static Layer clear(List<Octave.Shape> octaves, GroundGrid map) {
        Layer lowest = new Layer(octaves.get(octaves.size() - 1).heights().grid());
        for (Octave.Shape octave : octaves) {
            for (double cells : SCALES) {
                double scale = cells * octave.heights().grid().spacing();
                float[] own = convexity(octave.heights(), octave.variance(), scale)
                        .least(REACH * scale, 0)
                        .on(lowest.grid())
                        .values();
                for (int i = 0; i < own.length; i++) {
                    lowest.values()[i] = Math.min(lowest.values()[i], own[i]);
                }
            }
        }

        float[] sample = Samples.sorted(lowest.values(), 500, i -> true);
        double deep = Math.max(DEEP, -2 * sample[sample.length / 2]);
        Layer clear = lowest.on(map);
        float[] values = clear.values();
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (1 - MOST_RISK * Math.min(1, values[i] * values[i] / (deep * deep)));
        }
        return clear;
    }

    /** −σ·∇²h/2, which is negative in a hollow, less what the heights' doubt could explain. */
    private static Layer convexity(Layer heights, Layer variances, double scale) {
        double own = Octave.WINDOW * heights.grid().spacing();
        DoubleFunction<float[]> blurred =
                width -> heights.blurred(Math.sqrt(width * width - own * own)).values();
        float[] narrow = blurred.apply(scale / K);
        float[] wide = blurred.apply(scale * K);
        float[] variance = variances.values();
        Layer convexity = new Layer(heights.grid());
        for (int i = 0; i < narrow.length; i++) {
            convexity.values()[i] =
                    (float) ((narrow[i] - wide[i] + DOUBT * Math.sqrt(variance[i])) / (scale * (K * K - 1 / (K * K))));
        }
        return convexity;
    }
}
