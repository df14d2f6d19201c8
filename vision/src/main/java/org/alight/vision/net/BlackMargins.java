package org.alight.vision.net;

import java.util.Arrays;
import org.alight.vision.image.GreyImage;

/**
 * The black fill around a map-projected or masked image: runs of one value, as dark as anything in the image, that
 * spread from its corners.
 */
final class BlackMargins {
    /** Fewer equal pixels than this in a corner are taken for chance. */
    private static final int LEAST_AREA = 64;

    private BlackMargins() {}

    static GreyImage asUnknown(GreyImage image) {
        float[] pixels = null;
        for (int corner = 0; corner < 4; corner++) {
            boolean isLeft = corner % 2 == 0;
            float fill = image.at(isLeft ? 0 : image.width() - 1, corner < 2 ? 0 : image.height() - 1);
            int[] runs = runs(image, fill, isLeft ? 1 : -1, corner < 2 ? 1 : -1);
            if (Arrays.stream(runs).sum() >= LEAST_AREA && isDarkest(fill, image)) {
                pixels = pixels == null ? image.toArray() : pixels;
                for (int y = 0; y < runs.length; y++) {
                    int start = y * image.width() + (isLeft ? 0 : image.width() - runs[y]);
                    Arrays.fill(pixels, start, start + runs[y], Float.NaN);
                }
            }
        }
        return pixels == null ? image : new GreyImage(image.width(), image.height(), pixels);
    }

    private static boolean isDarkest(float value, GreyImage image) {
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                if (image.at(x, y) < value) {
                    return false;
                }
            }
        }
        return true;
    }

    /** How far the fill reaches along each row, from the corner that the steps lead away from. */
    private static int[] runs(GreyImage image, float fill, int stepX, int stepY) {
        int[] runs = new int[image.height()];
        for (int y = stepY > 0 ? 0 : runs.length - 1; y >= 0 && y < runs.length; y += stepY) {
            int x = stepX > 0 ? 0 : image.width() - 1;
            while (runs[y] < image.width() && image.at(x + stepX * runs[y], y) == fill) {
                runs[y]++;
            }
            if (runs[y] == 0) {
                break;
            }
        }
        return runs;
    }
}
