package org.alight.mission.onboard;

import java.util.ArrayList;
import java.util.List;

/** Says when a frame is due: by the clock, and on sinking through each gate. */
public final class Shutter {

    private static final double ROUNDING = 1e-6;

    private final double interval;
    private final List<Double> gates;
    private final double lowest;
    private double next;

    /**
     * A shutter with no frame taken yet.
     *
     * @param interval seconds between frames; infinite for none by the clock
     * @param gates heights above the site at which a frame is taken as well
     * @param lowest the height below which none is
     */
    public Shutter(double interval, List<Double> gates, double lowest) {
        this.interval = interval;
        this.gates = new ArrayList<>(gates);
        this.lowest = lowest;
        next = Double.isInfinite(interval) ? interval : 0;
    }

    boolean fires(double time, double height) {
        boolean atGate = gates.removeIf(gate -> height <= gate);
        boolean byClock = time + ROUNDING >= next;
        if (byClock) {
            next = interval * (Math.floor((time + ROUNDING) / interval) + 1);
        }
        return (atGate || byClock) && height > lowest;
    }
}
