package org.alight.vision.crater;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.alight.vision.image.GreyImage;

/**
 * Finds the things whose craters are like a given one in place and size. Each octave of diameter has a grid of squares,
 * two to four diameters wide.
 */
public final class CraterGrid<T> {
    private static final int LEAST_SIDE_BITS = 4;
    private static final int MOST_SIDE_BITS = 30;

    private final int width;
    private final int height;
    private final double radii;
    private final double ratio;
    private final int[] firstSquare = new int[MOST_SIDE_BITS + 1];
    private final List<List<T>> squares = new ArrayList<>();

    /** A crater is like a filed one if it is centred within so many of that one's radii, and its size within a ratio. */
    public CraterGrid(GreyImage image, double radii, double ratio) {
        this.radii = radii;
        this.ratio = ratio;
        width = image.width();
        height = image.height();
        for (int bits = LEAST_SIDE_BITS; bits <= MOST_SIDE_BITS; bits++) {
            firstSquare[bits] = squares.size();
            squares.addAll(Collections.nCopies(((width >> bits) + 1) * ((height >> bits) + 1), List.of()));
        }
    }

    public void add(Crater crater, T thing) {
        double reach = radii * crater.radius();
        for (int bits = sideBits(crater.diameter() / ratio); bits <= sideBits(crater.diameter() * ratio); bits++) {
            int left = square(crater.x() - reach, width, bits);
            int right = square(crater.x() + reach, width, bits);
            int bottom = square(crater.y() + reach, height, bits);
            for (int row = square(crater.y() - reach, height, bits); row <= bottom; row++) {
                for (int i = index(bits, left, row); i <= index(bits, right, row); i++) {
                    if (squares.get(i).isEmpty()) {
                        squares.set(i, new ArrayList<>());
                    }
                    squares.get(i).add(thing);
                }
            }
        }
    }

    /** All that are like it, and some others, in the order in which they were filed. Do not change the list. */
    public List<T> near(Crater crater) {
        int bits = sideBits(crater.diameter());
        return squares.get(index(bits, square(crater.x(), width, bits), square(crater.y(), height, bits)));
    }

    private int index(int bits, int column, int row) {
        return firstSquare[bits] + row * ((width >> bits) + 1) + column;
    }

    private static int sideBits(double diameter) {
        return Math.max(LEAST_SIDE_BITS, Math.min(MOST_SIDE_BITS, Math.getExponent(diameter) + 2));
    }

    /** What lies outside the image is filed at its edge. */
    private static int square(double position, int length, int bits) {
        return Math.max(0, Math.min(length, (int) position)) >> bits;
    }
}
