package org.alight.vision.heights;

import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.ground.Layer;

/**
 * The two frames of a pair, laid on the same guess of the heights and reduced to their texture at the cells' scale.
 * Where the guess is right they agree.
 */
final class Textures {

    /** Both frames are brought to this blur, in cells, and lose what is broader than the next. */
    static final double FINE = 0.9;

    private static final double BROAD = 3;

    /** A pixel's own blur, in its widths. */
    private static final double PIXEL_BLUR = 0.55;

    /** 1 where both frames see a cell, and else 0, as the textures are too. */
    final float[] known;

    final float[] older;
    final float[] newer;

    Textures(Pair pair, Layer heights, double datum) {
        GroundGrid grid = heights.grid();
        double olderResolution = pair.older().resolutionAt(pair.focus());
        double newerResolution = pair.newer().resolutionAt(pair.focus());
        float[] first = pair.older().drapedOn(heights, datum, olderResolution);
        float[] second = pair.newer().drapedOn(heights, datum, newerResolution);
        known = new float[first.length];
        for (int i = 0; i < known.length; i++) {
            if (Float.isNaN(first[i] + second[i])) {
                first[i] = 0;
                second[i] = 0;
            } else {
                known[i] = 1;
            }
        }
        Layer seen = new Layer(grid, known);
        Layer room = seen.blurred(BROAD * grid.spacing());
        older = texture(new Layer(grid, first), room, pair.older().sampledWidth(grid.spacing(), olderResolution));
        newer = texture(new Layer(grid, second), room, pair.newer().sampledWidth(grid.spacing(), newerResolution));
    }

    /** From −1 to 1. */
    double correlation() {
        double sum = 0;
        for (int i = 0; i < known.length; i++) {
            sum += older[i] * newer[i];
        }
        return sum / Math.max(1, cells());
    }

    double cells() {
        double count = 0;
        for (float cell : known) {
            count += cell;
        }
        return count;
    }

    /** With an RMS of 1, so that exposure and contrast may differ between the frames. */
    private float[] texture(Layer brightness, Layer room, double pixelWidth) {
        float[] values = brightness.values();
        double spacing = brightness.grid().spacing();
        float[] mean = brightness.blurred(BROAD * spacing).over(room).values();
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - mean[i]) * known[i];
        }
        double missing = Math.pow(FINE * spacing, 2) - Math.pow(PIXEL_BLUR * pixelWidth, 2);
        float[] texture = brightness.blurred(Math.sqrt(Math.max(0, missing))).values();
        double squares = 0;
        for (int i = 0; i < texture.length; i++) {
            texture[i] *= known[i];
            squares += texture[i] * texture[i];
        }
        float gain = squares > 0 ? (float) Math.sqrt(cells() / squares) : 0;
        for (int i = 0; i < texture.length; i++) {
            texture[i] *= gain;
        }
        return texture;
    }
}
