package org.alight.vision.hazard;

import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Layer;
import org.alight.vision.image.Samples;

/**
 * An image's brightness relative to its ordinary ground, with unknown ground counting for nothing in any average.
 *
 * @param weighted the brightness times {@code known}
 * @param known the share of each cell that was seen
 */
record Brightness(Layer weighted, Layer known) {
    private static final int SAMPLES = 2000;

    static Brightness of(GroundImage ground) {
        float[] values = ground.image().toArray();
        float[] sample = Samples.sorted(values, SAMPLES, i -> !Float.isNaN(values[i]));
        float[] known = new float[values.length];
        // Light is never negative, though a stored value may be. Under a low Sun the median may be in shadow.
        float black = sample.length == 0 ? 0 : Math.min(0, sample[0]);
        float ordinary = sample.length == 0 ? 0 : sample[(int) (0.6 * sample.length)] - black;
        float gain = ordinary > 0 ? 1 / ordinary : 0;
        for (int i = 0; i < values.length; i++) {
            boolean isKnown = !Float.isNaN(values[i]);
            known[i] = isKnown ? 1 : 0;
            values[i] = isKnown ? (values[i] - black) * gain : 0;
        }
        return new Brightness(new Layer(ground.grid(), values), new Layer(ground.grid(), known));
    }

    /** Averaged until its cells are nearly as large as {@code spacing}, so that sampling at that does not alias. */
    Brightness coarsenedFor(double spacing) {
        return 1.5 * known.grid().spacing() < spacing
                ? new Brightness(weighted.halved(), known.halved()).coarsenedFor(spacing)
                : this;
    }

    Brightness on(GroundGrid grid) {
        return new Brightness(weighted.on(grid), known.on(grid));
    }

    Layer mean(double deviation) {
        return weighted.blurred(deviation).over(known.blurred(deviation));
    }
}
