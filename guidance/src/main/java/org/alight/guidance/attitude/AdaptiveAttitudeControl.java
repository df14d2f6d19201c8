package org.alight.guidance.attitude;

/** Tracks a heading about one axis while it learns the inertia and that inertia's rate of change (Eqs. 21-23). */
public final class AdaptiveAttitudeControl {
    // The error obeys ë + β₁·ė + β₀·e = 0: 4 rad/s, with a damping of 0.7.
    private static final double BETA_0 = 16;
    private static final double BETA_1 = 5.6;
    private static final double ADAPTATION = 100;

    // The second row of the solution of P·A + Aᵀ·P = −I, for A = [0, 1; −β₀, −β₁].
    static final double P12 = 1 / (2 * BETA_0);
    static final double P22 = (1 + 2 * P12) / (2 * BETA_1);

    private double inertia;
    private double inertiaRate;

    /** Begins from a guess at the inertia, in kg·m². */
    public AdaptiveAttitudeControl(double inertia) {
        this.inertia = inertia;
    }

    /** The torque, in N·m, to apply over the next {@code period} seconds. */
    public double torque(Heading wanted, double angle, double rate, double period) {
        double error = Math.IEEEremainder(angle - wanted.angle(), 2 * Math.PI);
        double rateError = rate - wanted.rate();
        double z = wanted.acceleration() - BETA_1 * rateError - BETA_0 * error;
        double torque = inertia * z + inertiaRate * rate;
        double s = P12 * error + P22 * rateError;
        inertia -= ADAPTATION * z * s * period;
        inertiaRate -= ADAPTATION * rate * s * period;
        return torque;
    }
}
