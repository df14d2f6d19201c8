package org.alight.mission.onboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says when a frame is due: to judge the ground, by the clock and on sinking through each gate; and to navigate by. */
public final class Shutter {

    private static final double ROUNDING = 1e-6;

    /** Tracked patches are lost if the view grows too much between frames, so one is due at this share of the last's height. */
    private static final double ZOOM = 0.7;

    private final double interval;
    private final List<Double> gates;
    private final double lowest;
    private final Pace pace;
    private double next;
    private double lastTime = Double.NEGATIVE_INFINITY;
    private double lastHeight;

    /** What a frame is for. One that judges the ground serves navigation too. */
    enum Purpose {
        JUDGING,
        NAVIGATING
    }

    /**
     * The camera's limits, and navigation's need.
     *
     * @param shortest the seconds between two frames, at the least
     * @param longest and at the most; infinite if navigation uses none
     * @param lowest the height below which none is taken
     */
    public record Pace(double shortest, double longest, double lowest) {

        public static final Pace FREE = new Pace(0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    /**
     * A shutter with no frame taken yet.
     *
     * @param interval seconds between frames that judge the ground; infinite for none by the clock
     * @param gates heights above the site at which one is taken as well
     * @param lowest the height below which none is
     */
    public Shutter(double interval, List<Double> gates, double lowest, Pace pace) {
        this.interval = interval;
        this.gates = new ArrayList<>(gates);
        this.lowest = lowest;
        this.pace = pace;
        next = Double.isInfinite(interval) ? interval : 0;
    }

    Optional<Purpose> fires(double time, double height, boolean canDivert) {
        if (time - lastTime < pace.shortest() || height < pace.lowest()) {
            return Optional.empty();
        }
        boolean judges = isDueToJudge(time, height) && canDivert;
        boolean navigates =
                Double.isFinite(pace.longest()) && (time - lastTime >= pace.longest() || height < ZOOM * lastHeight);
        if (!judges && !navigates) {
            return Optional.empty();
        }
        lastTime = time;
        lastHeight = height;
        return Optional.of(judges ? Purpose.JUDGING : Purpose.NAVIGATING);
    }

    private boolean isDueToJudge(double time, double height) {
        boolean atGate = gates.removeIf(gate -> height <= gate);
        boolean byClock = time + ROUNDING >= next;
        if (byClock) {
            next = interval * (Math.floor((time + ROUNDING) / interval) + 1);
        }
        return (atGate || byClock) && height > lowest;
    }
}
