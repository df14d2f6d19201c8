package org.alight.files;

import java.util.List;
import java.util.stream.IntStream;

/** Long curves, cut down to what a page can hold. */
public final class Curves {
    private Curves() {}

    /** At most {@code most} points at even steps, and the last. */
    public static <T> List<T> thinned(List<T> points, int most) {
        int stride = points.size() / most + 1;
        return IntStream.range(0, points.size())
                .filter(i -> i % stride == 0 || i == points.size() - 1)
                .mapToObj(points::get)
                .toList();
    }
}
