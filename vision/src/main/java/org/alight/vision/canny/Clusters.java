package org.alight.vision.canny;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The groups of touching pixels of one kind, as MATLAB's bwlabel finds them (PSO paper, Eq. 18). OpenCV's labelling
 * knows no kinds, and visits the empty pixels too.
 */
final class Clusters {
    private static final int NONE = -1;

    private final int[] pixels;
    private final int width;
    /** For each of the pixels, an earlier one of its cluster; for a cluster's first, itself. */
    private final int[] earlier;

    /**
     * Joins the pixels in one sweep.
     *
     * @param pixels each as {@code row × width + column}, in rising order, and none in the first or last column
     * @param kinds 0 or 1 for each of them
     */
    Clusters(int[] pixels, byte[] kinds, int width, Connectivity connectivity) {
        this.pixels = pixels;
        this.width = width;
        earlier = new int[pixels.length];
        // For each kind and column, the latest pixel that the sweep has passed.
        int[] lastInColumn = new int[2 * width];
        Arrays.fill(lastInColumn, NONE);
        int diagonal = connectivity == Connectivity.EIGHT ? 1 : 0;
        int rowAbove = 0;
        for (int rowStart = 0, k = 0; k < pixels.length; rowStart += width) {
            int row = k;
            for (; k < pixels.length && pixels[k] < rowStart + width; k++) {
                int column = kinds[k] * width + pixels[k] - rowStart;
                int left = since(diagonal == 1 ? rowAbove : row, lastInColumn[column - 1]);
                int above = since(rowAbove, lastInColumn[column]);
                int apart = since(rowAbove, lastInColumn[column + diagonal]);
                int neighbour = Math.max(left, Math.max(above, apart));
                earlier[k] = neighbour + ((neighbour >> 31) & (k - NONE)); // k where there is none
                // Only these two neighbours can both be there without touching each other.
                if ((left | apart) != NONE) {
                    join(left, apart);
                }
                lastInColumn[column] = k;
            }
            rowAbove = row;
        }
    }

    /** Hands over the pixel centres of each cluster that has at least so many. */
    void forEach(int least, Consumer<Points> action) {
        int[] sizes = new int[pixels.length];
        // Each cluster becomes a chain from its first pixel.
        int[] next = new int[pixels.length];
        int[] large = new int[pixels.length / least + 1];
        int count = 0;
        for (int k = 0; k < pixels.length; k++) {
            int first = earlier[earlier[k]];
            earlier[k] = first;
            large[count] = first;
            count += ++sizes[first] == least ? 1 : 0;
            next[k] = next[first];
            next[first] = k;
        }
        double perRow = 1.0 / width;
        Points cluster = new Points();
        for (int i = 0; i < count; i++) {
            cluster.clear();
            for (int left = sizes[large[i]], k = large[i]; left > 0; left--, k = next[k]) {
                int row = (int) ((pixels[k] + 0.5) * perRow);
                cluster.add(pixels[k] - row * width + 0.5, row + 0.5);
            }
            action.accept(cluster);
        }
    }

    /** The pixel, or NONE if it came before {@code first}; by arithmetic, as a branch here cannot be predicted. */
    private static int since(int first, int pixel) {
        return pixel | ((pixel - first) >> 31);
    }

    private void join(int one, int other) {
        int a = firstOf(one);
        int b = firstOf(other);
        earlier[Math.max(a, b)] = Math.min(a, b);
    }

    private int firstOf(int pixel) {
        int k = pixel;
        while (earlier[k] != k) {
            earlier[k] = earlier[earlier[k]];
            k = earlier[k];
        }
        return k;
    }
}
