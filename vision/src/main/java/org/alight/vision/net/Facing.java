package org.alight.vision.net;

import org.alight.vision.crater.Crater;

/**
 * The flips that lay a picture's shading between its rows and its falling diagonal. A net that is always shown pictures
 * so has a quarter of the Sun's directions to learn. Which end of that line the Sun is at is left to the net, since a
 * wrong guess would turn every crater into a mound.
 *
 * @param flipsY whether top and bottom change places, and {@code transposes} whether rows then become columns
 */
public record Facing(boolean flipsY, boolean transposes) {
    public static final Facing AS_GIVEN = new Facing(false, false);

    /** Slopes are taken between blocks of this side, in which noise and a line sensor's stripes have averaged out. */
    private static final int BLOCK = 4;

    /** For a {@link NetFormat#normalise normalised} picture. */
    public static Facing of(float[] picture, int width, int height) {
        int columns = width / BLOCK;
        int rows = height / BLOCK;
        float[] blocks = new float[columns * rows];
        for (int y = 0; y < rows * BLOCK; y++) {
            for (int x = 0; x < columns * BLOCK; x++) {
                blocks[y / BLOCK * columns + x / BLOCK] += picture[y * width + x];
            }
        }
        // Brightness changes most along the Sun's line, at θ with (cos 2θ, sin 2θ) ∝ Σ(gx² − gy², 2·gx·gy).
        double cosine = 0;
        double sine = 0;
        for (int y = 1; y < rows; y++) {
            for (int i = y * columns + 1; i < (y + 1) * columns; i++) {
                double falling = blocks[i] - blocks[i - columns - 1];
                double rising = blocks[i - columns] - blocks[i - 1];
                cosine += 2 * falling * rising;
                sine += falling * falling - rising * rising;
            }
        }
        return new Facing(sine < 0, cosine < 0);
    }

    public float[] turn(float[] picture, int width, int height) {
        float[] turned = new float[picture.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                turned[indexOf(x, y, width, height)] = picture[y * width + x];
            }
        }
        return turned;
    }

    /** Where a crater lies once its picture, of this height, is turned. */
    public Crater turn(Crater crater, int height) {
        double y = flipsY ? height - crater.y() : crater.y();
        return new Crater(transposes ? y : crater.x(), transposes ? crater.x() : y, crater.diameter(), crater.score());
    }

    /** The net's maps of the turned picture, as maps of the given one, which is so many cells across and down. */
    float[] turnBack(float[] maps, int across, int down) {
        int cells = across * down;
        float[] back = new float[maps.length];
        for (int y = 0; y < down; y++) {
            for (int x = 0; x < across; x++) {
                int from = indexOf(x, y, across, down);
                int to = y * across + x;
                float offsetX = maps[(transposes ? NetFormat.OFFSET_Y : NetFormat.OFFSET_X) * cells + from];
                float offsetY = maps[(transposes ? NetFormat.OFFSET_X : NetFormat.OFFSET_Y) * cells + from];
                back[NetFormat.LOGIT * cells + to] = maps[NetFormat.LOGIT * cells + from];
                back[NetFormat.OFFSET_X * cells + to] = offsetX;
                back[NetFormat.OFFSET_Y * cells + to] = flipsY ? -offsetY : offsetY;
                back[NetFormat.LOG_DIAMETER * cells + to] = maps[NetFormat.LOG_DIAMETER * cells + from];
            }
        }
        return back;
    }

    private int indexOf(int x, int y, int width, int height) {
        int row = flipsY ? height - 1 - y : y;
        return transposes ? x * height + row : row * width + x;
    }
}
