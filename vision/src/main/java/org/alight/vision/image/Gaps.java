package org.alight.vision.image;

/** Fills the unknown pixels of an image from ever coarser means of the known ones. */
public final class Gaps {

    private Gaps() {}

    /** An image that is wholly unknown becomes zero. */
    public static GreyImage bridged(GreyImage image) {
        float[] values = image.toArray();
        int width = image.width();
        GreyImage coarse = null;
        for (int i = 0; i < values.length; i++) {
            if (Float.isNaN(values[i]) && values.length == 1) {
                values[i] = 0;
            } else if (Float.isNaN(values[i])) {
                coarse = coarse == null ? bridged(halved(image)) : coarse;
                int row = i / width;
                values[i] = coarse.interpolate((i % width + 0.5) / 2, (row + 0.5) / 2);
            }
        }
        return new GreyImage(width, image.height(), values);
    }

    private static GreyImage halved(GreyImage image) {
        return GreyImage.of((image.width() + 1) / 2, (image.height() + 1) / 2, (x, y) -> {
            double sum = 0;
            int known = 0;
            for (double row = 2 * y - 0.5; row < 2 * y + 1; row++) {
                for (double column = 2 * x - 0.5; column < 2 * x + 1; column++) {
                    if (image.isKnown(column, row)) {
                        sum += image.at((int) column, (int) row);
                        known++;
                    }
                }
            }
            return sum / known;
        });
    }
}
