package org.alight.vision.net;

import org.alight.vision.image.GreyImage;

/**
 * What a crater net takes and gives, for those who train one. It takes {@link #normalise normalised} brightness, in a
 * picture whose sides are multiples of {@link #GRAIN}. It gives {@link #CHANNELS} maps of cells {@link #CELL} pixels
 * wide; each cell describes the crater whose centre is near it.
 */
public final class NetFormat {
    /** The name of the ONNX graph's output, which carries the version. Format 1 takes a picture as it comes. */
    public static final String OUTPUT = "alight_craters_1";
    /** Format 2 takes it turned by its {@link Facing}. */
    public static final String FACING_OUTPUT = "alight_craters_2";

    public static final int GRAIN = 16;
    public static final int CELL = 4;

    /** The log odds that there is such a crater. */
    public static final int LOGIT = 0;
    /** From the cell's centre to the crater's, in cells. */
    public static final int OFFSET_X = 1;

    public static final int OFFSET_Y = 2;
    /** ln(diameter / {@link #UNIT_DIAMETER}). */
    public static final int LOG_DIAMETER = 3;

    public static final int CHANNELS = 4;
    public static final double UNIT_DIAMETER = 12;

    private NetFormat() {}

    /** Brightness less its local mean, over its local spread; 0 where the ground is unknown. */
    public static float[] normalise(GreyImage image) {
        return LocalContrast.normalise(image);
    }

    /** The least multiple of {@link #GRAIN} that holds a length. */
    public static int padded(int length) {
        return (length + GRAIN - 1) / GRAIN * GRAIN;
    }
}
