package org.alight.vision.canny;

import org.alight.vision.image.Samples;
import org.opencv.core.Mat;

/** How fast a smoothed 8-bit image brightens at each pixel, on the scale of Sobel's operator, which Canny uses. */
final class Gradient {
    private static final int SAMPLES = 700;
    private static final int SOBEL_GAIN = 4;

    final int width;
    final int height;
    private final byte[] grey;

    /**
     * What the gradient is like over the image.
     *
     * @param median of its size, which plain ground sets
     * @param axis of the light, as the gradients' principal axis
     */
    record Survey(double median, Light axis) {}

    Gradient(Mat smooth) {
        width = smooth.cols();
        height = smooth.rows();
        grey = new byte[width * height];
        smooth.get(0, 0, grey);
    }

    /** The border has no gradient. */
    boolean covers(int column, int row) {
        return column > 0 && row > 0 && column < width - 1 && row < height - 1;
    }

    int x(int index) {
        return SOBEL_GAIN * ((grey[index + 1] & 0xFF) - (grey[index - 1] & 0xFF));
    }

    int y(int index) {
        return SOBEL_GAIN * ((grey[index + width] & 0xFF) - (grey[index - width] & 0xFF));
    }

    /** Of the pixels that are 0 in the mask. */
    Survey survey(byte[] mask) {
        int stride = Samples.stride(grey.length, SAMPLES);
        int[] histogram = new int[SOBEL_GAIN * 256 * 3 / 2];
        int count = 0;
        long xx = 0;
        long xy = 0;
        for (int row = 1, column = 1; row < height - 1 && width > 2; row++, column -= width - 2) {
            for (; column < width - 1; column += stride) {
                int i = row * width + column;
                if (mask[i] == 0) {
                    int gx = x(i);
                    int gy = y(i);
                    histogram[(int) Math.sqrt(gx * gx + gy * gy)]++;
                    count++;
                    xx += gx * gx - gy * gy;
                    xy += 2L * gx * gy;
                }
            }
        }
        int median = 0;
        for (int below = histogram[0]; 2 * below < count; below += histogram[median]) {
            median++;
        }
        double angle = Math.atan2((double) xy, (double) xx) / 2;
        return new Survey(median + 0.5, Light.along(Math.cos(angle), Math.sin(angle), 0));
    }
}
