package org.alight.vision.canny;

/**
 * The line along which an image is lit, as a vector of whole numbers.
 *
 * @param isTowardsSun false where the Sun may be at either end of it
 */
record Light(int x, int y, boolean isTowardsSun) {
    private static final int LENGTH = 1024;

    /** The line through a vector of any length. */
    static Light along(double x, double y, boolean isTowardsSun) {
        double scale = LENGTH / Math.sqrt(x * x + y * y);
        return new Light((int) (scale * x), (int) (scale * y), isTowardsSun);
    }

    /** 1 if this gradient runs against the vector, else 0; by arithmetic, as a branch here cannot be predicted. */
    int darkens(int gradientX, int gradientY) {
        return (gradientX * x + gradientY * y) >>> 31;
    }
}
