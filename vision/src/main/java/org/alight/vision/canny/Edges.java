package org.alight.vision.canny;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.imgproc.Imgproc;

/** Canny's edges at one scale of an image, each with the bearing in which it brightens. */
final class Edges {
    /** The strong threshold over the median gradient. */
    private static final double STRONG_OVER_MEDIAN = 2.3;

    private static final double WEAK_OVER_STRONG = 0.8;
    /** Keeps the steps between grey levels from being edges in an image without texture. */
    private static final double LEAST_STRONG = 16;

    final Gradient gradient;
    /** The strong threshold: the gradient that counts as a clear edge in this image. */
    final double strong;
    /** The index of each edge pixel, in rising order. None is on the image's border. */
    final int[] pixels;
    /**
     * For each of those, 0 or 1 by whether it brightens or darkens along the axis of the light. This parts a rim from
     * the edge of the shadow that crosses its bowl.
     */
    final byte[] polarities;

    private final byte[] map;

    /** Finds the edges of smoothed 8-bit pixels, except where {@code unknown} (which may be empty) is set. */
    Edges(Mat smooth, Mat unknown) {
        gradient = new Gradient(smooth);
        map = new byte[(gradient.width * gradient.height + Long.SIZE - 1) / Long.SIZE * Long.SIZE];
        if (!unknown.empty()) {
            unknown.get(0, 0, map);
        }
        Gradient.Survey survey = gradient.survey(i -> map[i] == 0);
        strong = Math.max(LEAST_STRONG, STRONG_OVER_MEDIAN * survey.median());
        mark(smooth, unknown);
        pixels = marked();
        polarities = new byte[pixels.length];
        int axisX = (int) (1024 * Math.cos(survey.axis()));
        int axisY = (int) (1024 * Math.sin(survey.axis()));
        for (int k = 0; k < pixels.length; k++) {
            int gx = gradient.x(pixels[k]);
            int gy = gradient.y(pixels[k]);
            map[pixels[k]] = Bearings.of(gx, gy);
            polarities[k] = (byte) ((gx * axisX + gy * axisY) >>> 31);
        }
    }

    /** One of the {@link Bearings}; none off an edge, and above or below the image. */
    int bearing(int index) {
        return index >= 0 && index < map.length ? map[index] & 0xFF : 0;
    }

    /** Sets the map to 255 on the edges. */
    private void mark(Mat smooth, Mat unknown) {
        Mat dx = new Mat();
        Mat dy = new Mat();
        Mat edges = new Mat();
        try {
            // Both derivatives in one pass, where Canny would take two.
            Imgproc.spatialGradient(smooth, dx, dy, 3, Core.BORDER_REPLICATE);
            Imgproc.Canny(dx, dy, edges, WEAK_OVER_STRONG * strong, strong, true);
            if (!unknown.empty()) {
                edges.setTo(Scalar.all(0), unknown);
            }
            edges.get(0, 0, map);
        } finally {
            dx.release();
            dy.release();
            edges.release();
        }
        int width = gradient.width;
        int lastRow = width * (gradient.height - 1);
        Arrays.fill(map, 0, width, (byte) 0);
        Arrays.fill(map, lastRow, lastRow + width, (byte) 0);
        for (int start = width; start <= lastRow; start += width) {
            map[start - 1] = 0;
            map[start] = 0;
        }
    }

    /** Sixty-four pixels at a time: a branch on each would cost more than the rest of the search. */
    private int[] marked() {
        ByteBuffer bytes = ByteBuffer.wrap(map).order(ByteOrder.LITTLE_ENDIAN);
        long[] words = new long[map.length / Long.SIZE];
        int count = 0;
        for (int word = 0; word < words.length; word++) {
            for (int i = 0; i < Long.SIZE; i += Long.BYTES) {
                // Byte j keeps its bit j, and the product sums all eight into the highest.
                long eight = bytes.getLong(word * Long.SIZE + i) & 0x8040201008040201L;
                words[word] |= ((eight * 0x0101010101010101L) >>> 56) << i;
            }
            count += Long.bitCount(words[word]);
        }
        int[] marked = new int[count];
        for (int word = 0, k = 0; word < words.length; word++) {
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                marked[k++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        return marked;
    }
}
