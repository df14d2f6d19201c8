package org.alight.guidance.gravityturn;

import java.util.ArrayList;
import java.util.List;
import org.alight.guidance.numerics.RungeKutta;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The turn by integration in time. From above circular speed the pitch rises before it falls, so it cannot serve as the
 * clock, as it does in the paper.
 */
public enum NumericalTurn implements GravityTurn {
    /** Eqs. 1-6, in which the altitude adds to the radius. */
    FULL,
    /** Eqs. 7-11 as the paper's Section 4 solves them, with the altitude left out. */
    REDUCED;

    private static final double REST = 1e-4;

    /** The share of the speed that one step may take off. */
    private static final double STRIDE = 0.04;

    @Override
    public List<TurnPoint> path(Entry entry, double lastPitch) {
        TurnPoint point = new TurnPoint(0, entry.speed(), entry.pitch(), 0, 0);
        List<TurnPoint> path = new ArrayList<>(List.of(point));
        while (point.speed() > REST && point.pitch() > lastPitch) {
            TurnPoint from = point;
            // The pitch's rate divides by the speed, so the steps shrink with it.
            double step = STRIDE * from.speed() / (entry.acceleration() + entry.gravity());
            point = after(entry, from, step);
            if (point.pitch() <= lastPitch && lastPitch > 0) {
                double until = new BrentSolver(1e-12)
                        .solve(100, t -> after(entry, from, t).pitch() - lastPitch, 0, step);
                path.add(after(entry, from, until));
            } else {
                path.add(point);
            }
        }
        return path;
    }

    private TurnPoint after(Entry entry, TurnPoint point, double seconds) {
        if (seconds == 0) {
            return point;
        }
        double[] start = {point.speed(), point.pitch(), point.drop(), point.range()};
        double[] y = RungeKutta.integrate((t, state) -> rates(entry, state), start, 0, seconds, 1);
        return new TurnPoint(point.time() + seconds, y[0], y[1], y[2], y[3]);
    }

    private double[] rates(Entry entry, double[] y) {
        double u = y[0];
        double sin = Math.sin(y[1]);
        double cos = Math.cos(y[1]);
        // A turn with far too little thrust ends deep underground; the floor keeps it clear of the body's centre.
        double r = entry.radius() + (this == FULL ? Math.max(entry.altitude() - y[2], -entry.radius() / 2) : 0);
        return new double[] {
            entry.gravity() * cos - entry.acceleration(),
            (u * u / r - entry.gravity()) * sin / u,
            u * cos,
            u * sin * entry.radius() / r
        };
    }
}
