package org.alight.vision.net;

import java.util.ArrayList;
import java.util.List;
import org.alight.vision.image.GreyImage;

/** The image, without its black margins, shrunk by a power of two. */
record Level(GreyImage image, int shrink) {
    // The diameters, in a level's own pixels, over which its say in a crater's score rises and falls again.
    private static final double FADE_IN_FROM = 7;
    private static final double FADE_IN_TO = 12;
    private static final double FADE_OUT_FROM = 28;
    private static final double FADE_OUT_TO = 44;

    /** Levels down to the one at which a crater as large as the frame is in range. */
    static List<Level> pyramid(GreyImage image) {
        GreyImage known = BlackMargins.asUnknown(image);
        List<Level> levels = new ArrayList<>(List.of(new Level(known, 1)));
        BlockMeans blocks = null;
        for (int shrink = 2; Math.min(image.width(), image.height()) > FADE_OUT_FROM * shrink / 2; shrink *= 2) {
            blocks = blocks == null ? BlockMeans.ofFour(known) : blocks.doubled();
            levels.add(new Level(blocks.image(), shrink));
        }
        return levels;
    }

    /** How well this level sees a crater of this diameter in the whole image, from 0 to 1. */
    double competence(double diameter) {
        double seen = diameter / shrink;
        double rising = shrink == 1 ? 1 : (seen - FADE_IN_FROM) / (FADE_IN_TO - FADE_IN_FROM);
        double falling = (FADE_OUT_TO - seen) / (FADE_OUT_TO - FADE_OUT_FROM);
        return Math.max(0, Math.min(1, Math.min(rising, falling)));
    }
}
