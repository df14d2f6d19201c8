package org.alight.vision.canny;

/** Directions in one byte each, from 1 to 255 and under 2° apart, so that an edge map can hold them; 0 is none. */
final class Bearings {
    static final int COUNT = 256;

    /** A bearing counts steps round the diamond |x| + |y| = 1, which takes no arctangent. */
    private static final int STEPS_A_SIDE = 63;

    private static final int EAST = 128;
    private static final double[] X = new double[COUNT];
    private static final double[] Y = new double[COUNT];

    static {
        for (int bearing = 1; bearing < COUNT; bearing++) {
            double x = 1 - Math.abs(bearing - EAST) / (double) STEPS_A_SIDE;
            double y = Math.signum(bearing - EAST) * (1 - Math.abs(x));
            X[bearing] = x / Math.hypot(x, y);
            Y[bearing] = y / Math.hypot(x, y);
        }
    }

    private Bearings() {}

    static byte of(int x, int y) {
        int steps = (int) (STEPS_A_SIDE + 0.5f - (float) (STEPS_A_SIDE * x) / (Math.abs(x) + Math.abs(y)));
        return (byte) (EAST + ((y >> 31) | 1) * steps);
    }

    /** With {@link #y}, the unit vector; zero for none. */
    static double x(int bearing) {
        return X[bearing];
    }

    static double y(int bearing) {
        return Y[bearing];
    }
}
