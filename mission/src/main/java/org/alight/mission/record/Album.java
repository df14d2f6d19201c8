package org.alight.mission.record;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.alight.mission.onboard.Look;

/**
 * Every look of a flight or a replay, in bounded memory. When their pictures outgrow it, those of every other look are
 * dropped; the newest look keeps its own, and every look keeps its decision.
 */
public final class Album {

    /** Frames of so many pixels in all are kept for a report. */
    public static final long REPORT_PIXELS = 20_000_000;

    private final long mostPixels;
    private final List<Look> looks = new ArrayList<>();
    private int stride = 1;

    public Album(long mostPixels) {
        this.mostPixels = mostPixels;
    }

    public void add(Look look) {
        if (!looks.isEmpty()) {
            thin(looks.size() - 1);
        }
        looks.add(look);
        long pixels = (long) look.frame().width() * look.frame().height();
        while (pixels * (looks.size() / stride) > mostPixels) {
            stride *= 2;
            IntStream.range(0, looks.size() - 1).forEach(this::thin);
        }
    }

    public List<Look> looks() {
        return List.copyOf(looks);
    }

    private void thin(int number) {
        if ((number + 1) % stride != 0) {
            looks.set(number, looks.get(number).withoutPictures());
        }
    }
}
