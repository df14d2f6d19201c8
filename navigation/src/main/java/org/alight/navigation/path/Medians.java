package org.alight.navigation.path;

import java.util.stream.DoubleStream;

final class Medians {
    private Medians() {}

    /** NaN of none. */
    static double of(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
