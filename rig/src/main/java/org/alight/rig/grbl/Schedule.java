package org.alight.rig.grbl;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Where the machine is due to be, and when. A machine that falls behind holds the schedule back, so a slow one
 * stretches the flight and is never sent more than it can take.
 */
final class Schedule {
    /** Legs are kept this long after they were due, to find a late machine on. */
    private static final double MEMORY_S = 2;
    /** In mm/s: of places on the path that are equally near, the one that is due soonest wins. */
    private static final double TIE_BREAK = 0.01;

    private final double slack;
    private final Deque<Leg> legs = new ArrayDeque<>();
    private Report last;
    private double lag;
    private double offPath;
    private volatile double error;

    /** Told when a leg was due to begin, and where the machine then was. */
    interface Listener {
        void begun(double time, Vector3D position);
    }

    private static final class Leg {
        final Vector3D from;
        final Vector3D to;
        final double seconds;
        double start;

        @Nullable
        Listener listener;

        Leg(Vector3D from, Vector3D to, double start, double seconds, @Nullable Listener listener) {
            this.from = from;
            this.to = to;
            this.start = start;
            this.seconds = seconds;
            this.listener = listener;
        }

        Vector3D at(double time) {
            double share = seconds > 0 ? Math.max(0, Math.min(1, (time - start) / seconds)) : 1;
            return new Vector3D(1 - share, from, share, to);
        }

        double timeNearest(Vector3D point, double otherwise) {
            Vector3D along = to.subtract(from);
            double time = along.getNormSq() > 0
                    ? start + seconds * point.subtract(from).dotProduct(along) / along.getNormSq()
                    : otherwise;
            return Math.max(start, Math.min(start + seconds, time));
        }
    }

    /** Begins at rest where the report says. {@code slack} is how far behind the machine may be, in millimetres. */
    Schedule(Report atRest, double slack) {
        this.slack = slack;
        last = atRest;
        legs.add(new Leg(atRest.position(), atRest.position(), atRest.time(), 0, null));
    }

    Vector3D end() {
        return legs.getLast().to;
    }

    double endTime() {
        return legs.getLast().start + legs.getLast().seconds;
    }

    /** The time of the last report. */
    double knownUntil() {
        return last.time();
    }

    /** Seconds behind at the last report; negative for ahead. */
    double lag() {
        return lag;
    }

    /** Millimetres from the nearest point of the path at the last report. */
    double offPath() {
        return offPath;
    }

    /** Millimetres from where it was due at the last report. */
    double error() {
        return error;
    }

    boolean isBehind() {
        return lag > 0 && last.position().distance(dueAt(last.time())) > slack / 2;
    }

    void extend(Vector3D to, double seconds, double now, @Nullable Listener listener) {
        legs.add(new Leg(end(), to, Math.max(endTime(), now), seconds, listener));
    }

    void observe(Report report) {
        double now = report.time();
        Vector3D position = report.position();
        for (Leg leg : legs) {
            if (leg.listener != null && leg.start <= now) {
                leg.listener.begun(leg.start, last.towards(report, leg.start));
                leg.listener = null;
            }
        }
        Leg nearest = Collections.min(legs, Comparator.comparingDouble(leg -> {
            double time = leg.timeNearest(position, now);
            return leg.at(time).distance(position) + TIE_BREAK * Math.abs(time - now);
        }));
        double due = nearest.timeNearest(position, now);
        error = position.distance(dueAt(now));
        offPath = nearest.at(due).distance(position);
        lag = error > slack / 4 ? now - due : 0;
        if (lag > 0 && error > slack) {
            double delay = Math.min(lag * (1 - slack / error), now - last.time());
            legs.forEach(leg -> leg.start += delay);
        }
        while (!legs.getFirst().equals(nearest) && legs.getFirst().start < now - MEMORY_S) {
            legs.removeFirst();
        }
        last = report;
    }

    private Vector3D dueAt(double time) {
        return legs.stream()
                .filter(leg -> leg.start <= time)
                .reduce((earlier, later) -> later)
                .orElse(legs.getFirst())
                .at(time);
    }
}
