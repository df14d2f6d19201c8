package org.alight.vision.net;

import java.util.ArrayList;
import java.util.List;

/** One axis of a tile: the pixels that the net is shown, and among them those that the tile answers for. */
record Span(int start, int end, int ownStart, int ownEnd) {
    private static final int LONGEST = 768;
    private static final int CONTEXT = 48;

    /** Nearly equal spans that between them own every pixel once. */
    static List<Span> covering(int length) {
        int count = (length + LONGEST - 1) / LONGEST;
        int step = NetFormat.padded((length + count - 1) / count);
        List<Span> spans = new ArrayList<>();
        for (int from = 0; from < length; from += step) {
            int to = Math.min(length, from + step);
            spans.add(new Span(Math.max(0, from - CONTEXT), Math.min(length, to + CONTEXT), from, to));
        }
        return spans;
    }

    int length() {
        return end - start;
    }

    boolean owns(double offset) {
        return start + offset >= ownStart && start + offset < ownEnd;
    }
}
