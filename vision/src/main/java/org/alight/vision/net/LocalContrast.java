package org.alight.vision.net;

import java.util.Arrays;
import org.alight.vision.image.GreyImage;

/** Takes exposure, albedo and broad shading out of an image. The local moments are kept on a coarse grid. */
final class LocalContrast {
    private static final int BLOCK = 8;
    /** Binomial weights over blocks, near a Gaussian of 16 pixels. */
    private static final double[] WINDOW = {120, 560, 1820, 4368, 8008, 11440, 12870, 11440, 8008, 4368, 1820, 560, 120
    };
    /** The share of the whole image's variance that is added everywhere, so that blank ground stays blank. */
    private static final double FLOOR = 0.02;

    private final GreyImage image;
    private final float origin;
    private final int columns;
    private final int rows;

    private LocalContrast(GreyImage image) {
        this.image = image;
        origin = firstKnown(image);
        columns = (image.width() + BLOCK - 1) / BLOCK;
        rows = (image.height() + BLOCK - 1) / BLOCK;
    }

    static float[] normalise(GreyImage image) {
        return new LocalContrast(image).normalise();
    }

    private float[] normalise() {
        double[] count = new double[columns * rows];
        double[] mean = new double[count.length];
        double[] variance = new double[count.length];
        sumBlocks(count, mean, variance);
        double known = Arrays.stream(count).sum();
        double overallMean = Arrays.stream(mean).sum() / known;
        double overallVariance = Arrays.stream(variance).sum() / known - overallMean * overallMean;
        if (!(overallVariance > 0)) {
            return new float[image.width() * image.height()];
        }
        count = smooth(count);
        mean = smooth(mean);
        variance = smooth(variance);
        double[] gain = new double[count.length];
        for (int i = 0; i < count.length; i++) {
            if (count[i] > 0) {
                double local = mean[i] / count[i];
                gain[i] = 1 / Math.sqrt(Math.max(0, variance[i] / count[i] - local * local) + FLOOR * overallVariance);
                mean[i] = local;
            }
        }
        return apply(mean, gain);
    }

    /** Sums are taken about this pixel, so that a large offset costs no precision. */
    private static float firstKnown(GreyImage image) {
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                if (Float.isFinite(image.at(x, y))) {
                    return image.at(x, y);
                }
            }
        }
        return 0;
    }

    private void sumBlocks(double[] count, double[] sum, double[] squares) {
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                double value = (double) image.at(x, y) - origin;
                if (Double.isFinite(value)) {
                    int block = y / BLOCK * columns + x / BLOCK;
                    count[block]++;
                    sum[block] += value;
                    squares[block] += value * value;
                }
            }
        }
    }

    private double[] smooth(double[] blocks) {
        return smoothAndTranspose(smoothAndTranspose(blocks, columns, rows), rows, columns);
    }

    private static double[] smoothAndTranspose(double[] blocks, int width, int height) {
        int reach = WINDOW.length / 2;
        double[] result = new double[blocks.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double sum = 0;
                for (int k = Math.max(0, x - reach); k <= Math.min(width - 1, x + reach); k++) {
                    sum += WINDOW[k - x + reach] * blocks[y * width + k];
                }
                result[x * height + y] = sum;
            }
        }
        return result;
    }

    /** Row by row in floats, in loops that the compiler can run on many pixels at once. */
    private float[] apply(double[] mean, double[] gain) {
        float[][] means = widened(mean);
        float[][] gains = widened(gain);
        float[] result = new float[image.width() * image.height()];
        float[] line = new float[image.width()];
        for (int y = 0; y < image.height(); y++) {
            float position = amongBlocks(y);
            int above = (int) position;
            int below = Math.min(rows - 1, above + 1);
            image.copyRows(y, line);
            scale(line, position - above, means[above], means[below], gains[above], gains[below]);
            for (int x = 0; x < line.length; x++) {
                result[y * line.length + x] = Float.isNaN(line[x]) ? 0 : line[x];
            }
        }
        return result;
    }

    /** (value − mean) × gain, each of which lies a share of the way from one row of blocks to the next. */
    private void scale(float[] line, float share, float[] mean, float[] nextMean, float[] gain, float[] nextGain) {
        for (int x = 0; x < line.length; x++) {
            float deviation = line[x] - origin - (mean[x] + share * (nextMean[x] - mean[x]));
            line[x] = deviation * (gain[x] + share * (nextGain[x] - gain[x]));
        }
        for (int x = 0; x < line.length; x++) {
            // Softly limited, so that a glint or a dead pixel cannot swamp its neighbours.
            line[x] /= 1 + 0.15f * Math.abs(line[x]);
        }
    }

    /** Each row of blocks, interpolated to every column of pixels. */
    private float[][] widened(double[] blocks) {
        float[][] wide = new float[rows][image.width()];
        for (int x = 0; x < image.width(); x++) {
            float position = amongBlocks(x);
            int left = (int) position;
            int right = Math.min(columns - 1, left + 1);
            for (int row = 0; row < rows; row++) {
                double first = blocks[row * columns + left];
                wide[row][x] = (float) (first + (position - left) * (blocks[row * columns + right] - first));
            }
        }
        return wide;
    }

    /** A pixel's place between the centres of the blocks. */
    private static float amongBlocks(int pixel) {
        return Math.max(0, (pixel + 0.5f) / BLOCK - 0.5f);
    }
}
