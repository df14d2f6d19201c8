package org.alight.vision.image;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Even samples of the pixels of a large image, for its statistics. */
public final class Samples {
    private Samples() {}

    /** A step that takes at least {@code wanted} of so many. It shares no small factor with a row's usual length. */
    public static int stride(int count, int wanted) {
        return count / wanted / 6 * 6 + 1;
    }

    /** Of an even sample of the values, those whose index is accepted, in rising order. */
    public static float[] sorted(float[] values, int wanted, IntPredicate accepts) {
        int stride = stride(values.length, wanted);
        float[] sample = new float[values.length / stride + 1];
        int count = 0;
        for (int i = 0; i < values.length; i += stride) {
            if (accepts.test(i)) {
                sample[count++] = values[i];
            }
        }
        Arrays.sort(sample, 0, count);
        return Arrays.copyOf(sample, count);
    }
}
