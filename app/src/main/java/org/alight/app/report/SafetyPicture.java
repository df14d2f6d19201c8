package org.alight.app.report;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.alight.files.Numbers;
import org.alight.vision.image.GreyImage;

/** A map of the probability of a safe touchdown, in colours that people with any common colour blindness can order. */
public final class SafetyPicture {
    private static final double[] PROBABILITIES = {0, 0.5, 0.8, 0.9, 0.95, 1};
    private static final int[] COLOURS = {0x67001F, 0xD6604D, 0xFDDBC7, 0xD1E5F0, 0x67A9CF, 0x0B4A8F};
    private static final int OPACITY = 150;

    private SafetyPicture() {}

    /** The map alone, a pixel to a cell. */
    public static BufferedImage opaque(GreyImage safety) {
        return paint(safety, 255);
    }

    /** The map, to lay over the ground's image. */
    static BufferedImage translucent(GreyImage safety) {
        return paint(safety, OPACITY);
    }

    static Html key() {
        List<Html> swatches = new ArrayList<>(List.of(Html.of("<span>probability of a safe touchdown:</span>")));
        for (int i = 0; i < COLOURS.length; i++) {
            swatches.add(Html.swatch(COLOURS[i], Numbers.plain(PROBABILITIES[i], 2)));
        }
        return Html.key(swatches);
    }

    private static BufferedImage paint(GreyImage safety, int opacity) {
        BufferedImage picture = new BufferedImage(safety.width(), safety.height(), BufferedImage.TYPE_INT_ARGB);
        for (int row = 0; row < safety.height(); row++) {
            for (int column = 0; column < safety.width(); column++) {
                picture.setRGB(column, row, (opacity << 24) | colour(safety.at(column, row)));
            }
        }
        return picture;
    }

    private static int colour(double probability) {
        int stop = 1;
        while (stop < COLOURS.length - 1 && probability > PROBABILITIES[stop]) {
            stop++;
        }
        double share = (probability - PROBABILITIES[stop - 1]) / (PROBABILITIES[stop] - PROBABILITIES[stop - 1]);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (COLOURS[stop - 1] >> shift) & 0xFF;
            int to = (COLOURS[stop] >> shift) & 0xFF;
            colour |= (int) Math.round(from + share * (to - from)) << shift;
        }
        return colour;
    }
}
