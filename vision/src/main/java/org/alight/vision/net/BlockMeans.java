package org.alight.vision.net;

import org.alight.vision.image.GreyImage;

/** The sum and the number of the known pixels in each square block of an image. */
final class BlockMeans {
    private final int side;
    private final int columns;
    private final int rows;
    private final double[] sums;
    private final int[] counts;

    private BlockMeans(int side, int finerColumns, int finerRows) {
        this.side = side;
        columns = (finerColumns + 1) / 2;
        rows = (finerRows + 1) / 2;
        sums = new double[columns * rows];
        counts = new int[sums.length];
    }

    static BlockMeans ofFour(GreyImage image) {
        BlockMeans blocks = new BlockMeans(2, image.width(), image.height());
        float[] line = new float[image.width()];
        for (int y = 0; y < image.height(); y++) {
            image.copyRows(y, line);
            blocks.add(line, y / 2 * blocks.columns);
        }
        return blocks;
    }

    BlockMeans doubled() {
        BlockMeans larger = new BlockMeans(2 * side, columns, rows);
        for (int y = 0; y < rows; y++) {
            int start = y / 2 * larger.columns;
            for (int x = 0; x < columns; x++) {
                larger.sums[start + x / 2] += sums[y * columns + x];
                larger.counts[start + x / 2] += counts[y * columns + x];
            }
        }
        return larger;
    }

    /** A pixel to a block; unknown where under half of the block is known. */
    GreyImage image() {
        float[] means = new float[sums.length];
        for (int i = 0; i < means.length; i++) {
            means[i] = 2L * counts[i] >= (long) side * side ? (float) (sums[i] / counts[i]) : Float.NaN;
        }
        return new GreyImage(columns, rows, means);
    }

    private void add(float[] line, int start) {
        for (int x = 0; x < line.length; x++) {
            if (Float.isFinite(line[x])) {
                sums[start + (x >> 1)] += line[x];
                counts[start + (x >> 1)]++;
            }
        }
    }
}
