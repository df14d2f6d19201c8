package org.alight.vision.canny;

/**
 * The line along which an image is lit, as a vector of whole numbers.
 *
 * @param certainty that it points to the Sun: 0 where the Sun may be at either end of it, and below 1
 */
record Light(int x, int y, double certainty) {
    static final int LENGTH = 1024;

    /** The line through a vector of any length. */
    static Light along(double x, double y, double certainty) {
        double scale = LENGTH / Math.sqrt(x * x + y * y);
        return new Light((int) (scale * x), (int) (scale * y), certainty);
    }

    boolean isTowardsSun() {
        return certainty > 0;
    }

    /** 1 if this gradient runs against the vector, else 0; by arithmetic, as a branch here cannot be predicted. */
    int darkens(int gradientX, int gradientY) {
        return (gradientX * x + gradientY * y) >>> 31;
    }
}
