package org.alight.guidance.gravityturn;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The turn with the centrifugal acceleration held at a share 1 − 1/τ of gravity (Eqs. 40-53). The speed has a closed
 * form, and the rest are integrals of it.
 */
public record AnalyticTurn(double tau) implements GravityTurn {
    /** Flat ground, with no centrifugal acceleration (Eqs. 21-33). */
    public static final AnalyticTurn CONVENTIONAL = new AnalyticTurn(1);

    private static final int PANELS = 120;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(5);

    @Override
    public List<TurnPoint> path(Entry entry, double lastPitch) {
        // In s = ln tan(α/2) nothing is singular: sin α = 1/cosh s, cos α = −tanh s, dt = −τ·u/g·ds, and the speed
        // dies away as e^(τ·(N/g − 1)·s).
        double first = stretched(entry.pitch());
        double rest = Math.min(first, 0) - 25 / (tau * (entry.acceleration() / entry.gravity() - 1));
        double span = Math.max(0, first - Math.max(stretched(lastPitch), rest));
        UnivariateFunction seconds = s -> tau * speedAt(entry, s) / entry.gravity();
        List<TurnPoint> path = new ArrayList<>(List.of(new TurnPoint(0, entry.speed(), entry.pitch(), 0, 0)));
        double from = first;
        for (int i = 1; i <= PANELS; i++) {
            double to = first - span * Math.pow((double) i / PANELS, 3);
            TurnPoint before = path.get(i - 1);
            path.add(new TurnPoint(
                    before.time() + integral(seconds, to, from),
                    speedAt(entry, to),
                    2 * Math.atan(Math.exp(to)),
                    before.drop() + integral(s -> -seconds.value(s) * speedAt(entry, s) * Math.tanh(s), to, from),
                    before.range() + integral(s -> seconds.value(s) * speedAt(entry, s) / Math.cosh(s), to, from)));
            from = to;
        }
        return path;
    }

    /** Eq. 40: u = u₀·(sin α₀/sin α)^τ·(tan(α/2)/tan(α₀/2))^(τ·N/g). */
    private double speedAt(Entry entry, double s) {
        double first = stretched(entry.pitch());
        double ratio = entry.acceleration() / entry.gravity();
        return entry.speed() * Math.exp(tau * (logCosh(s) - logCosh(first) + ratio * (s - first)));
    }

    private static double integral(UnivariateFunction function, double from, double to) {
        double half = (to - from) / 2;
        return half * RULE.integrate(x -> function.value(from + half * (1 + x)));
    }

    /** But for a constant, and without overflow. */
    private static double logCosh(double s) {
        return Math.abs(s) + Math.log1p(Math.exp(-2 * Math.abs(s)));
    }

    private static double stretched(double pitch) {
        return Math.log(Math.tan(pitch / 2));
    }
}
