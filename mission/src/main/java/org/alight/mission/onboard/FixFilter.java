package org.alight.mission.onboard;

import java.util.List;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.Dynamics;
import org.alight.guidance.dynamics.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Navigation by noisy fixes: a Kalman filter that flies the commanded burns between them. On each axis its states are
 * the position, the velocity and b, the engine's error as a share of its thrust: v̇ = g + u + |u|·b. The axes are alike,
 * so they share one covariance.
 */
public final class FixFilter implements Navigator {
    /** Fixes that are this good, in metres and m/s, are no worse than the papers' laws were made for. */
    public static final double GOOD_POSITION = 0.2;

    public static final double GOOD_VELOCITY = 0.02;

    // Standard deviations of b: at first, gained in a second of burning, and gained in a radian of turning.
    private static final double FIRST_BIAS = 0.03;
    private static final double BIAS_WALK = 0.002;
    private static final double BIAS_TURN = 0.01;

    /** And that of a fault, which is suspected once the fixes have leant one way by so many standard deviations. */
    private static final double FAULT = 0.06;

    private static final double SUSPICIOUS = 4.2;

    /** How much of that leaning is left after each fix. */
    private static final double MEMORY = 0.85;

    /** The seconds for which the thrust's noise holds one value, and the least of it that is assumed. */
    private static final double NOISE_PERIOD = 0.1;

    private static final double LEAST_NOISE = 0.01;

    private final Dynamics dynamics;
    private final double[] variances;
    private final double thrustNoise;
    private final double[][] covariance = new double[3][3];

    /** Position, velocity and b. */
    private final Vector3D[] mean = {Vector3D.ZERO, Vector3D.ZERO, Vector3D.ZERO};

    private final Vector3D[] leanings = {Vector3D.ZERO, Vector3D.ZERO};
    private Vector3D direction = Vector3D.ZERO;
    private List<Burn> burns = List.of();
    private @Nullable Belief belief;

    /** The errors are standard deviations: of a fix in metres and m/s, and of the thrust as a share of it. */
    public FixFilter(Dynamics dynamics, double positionError, double velocityError, double thrustNoise) {
        this.dynamics = dynamics;
        variances = new double[] {square(positionError) + 1e-10, square(velocityError) + 1e-12};
        this.thrustNoise = Math.hypot(thrustNoise, LEAST_NOISE);
    }

    @Override
    public void expect(List<Burn> commanded) {
        burns = commanded;
    }

    @Override
    public Findings update(Measurement measurement) {
        if (measurement instanceof Measurement.Fix fix) {
            add(fix);
        }
        return Findings.asTold(measurement, belief());
    }

    private void add(Measurement.Fix fix) {
        if (belief == null) {
            mean[0] = fix.position();
            mean[1] = fix.velocity();
            covariance[0][0] = variances[0];
            covariance[1][1] = variances[1];
            covariance[2][2] = square(FIRST_BIAS);
        } else {
            double mass = belief.mass();
            for (Burn burn : burns) {
                mass = predict(burn, mass);
            }
            burns = List.of();
            correct(1, fix.velocity());
            correct(0, fix.position());
        }
        belief = new Belief(mean[0], mean[1], fix.mass());
    }

    @Override
    public Belief belief() {
        if (belief == null) {
            throw new IllegalStateException("navigation has had no fix");
        }
        return belief;
    }

    /** Returns the mass after the burn. */
    private double predict(Burn burn, double mass) {
        double t = burn.duration();
        double deltaV = burn.thrust().getNorm() * t / mass;
        State next = dynamics.after(new State(mean[0], mean[1], mass), burn);
        mean[0] = next.position().add(deltaV * t / 2, mean[2]);
        mean[1] = next.velocity().add(deltaV, mean[2]);
        // P = F·P·Fᵀ, by rows and then by columns, with F = [1 t Δv·t/2; 0 1 Δv; 0 0 1].
        for (int i = 0; i < 3; i++) {
            covariance[0][i] += t * covariance[1][i] + deltaV * t / 2 * covariance[2][i];
            covariance[1][i] += deltaV * covariance[2][i];
        }
        for (double[] row : covariance) {
            row[0] += t * row[1] + deltaV * t / 2 * row[2];
            row[1] += deltaV * row[2];
        }
        double unmodelled = LEAST_NOISE * dynamics.gravity().surface() * t;
        double kick = (square(thrustNoise * deltaV) + square(unmodelled)) * NOISE_PERIOD / t;
        covariance[0][0] += kick * t * t / 3;
        covariance[0][1] += kick * t / 2;
        covariance[1][0] += kick * t / 2;
        covariance[1][1] += kick;
        if (deltaV > 0) {
            Vector3D now = burn.thrust().normalize();
            covariance[2][2] += square(BIAS_WALK) * t + square(BIAS_TURN * now.distance(direction));
            direction = now;
        }
        return next.mass();
    }

    /** Takes in a reading of one of the states. */
    private void correct(int state, Vector3D reading) {
        double[] row = covariance[state].clone();
        double variance = row[state] + variances[state];
        Vector3D innovation = reading.subtract(mean[state]);
        for (int i = 0; i < 3; i++) {
            mean[i] = mean[i].add(row[i] / variance, innovation);
            for (int j = 0; j < 3; j++) {
                covariance[i][j] -= row[i] * row[j] / variance;
            }
        }
        // Scaled so that each of its parts has a standard deviation of 1 while the model holds.
        leanings[state] = new Vector3D(MEMORY, leanings[state], Math.sqrt((1 - square(MEMORY)) / variance), innovation);
        if (leanings[state].getNorm() > SUSPICIOUS) {
            covariance[2][2] += square(FAULT);
            covariance[state][state] += variance * (1 - MEMORY);
            leanings[state] = Vector3D.ZERO;
        }
    }

    private static double square(double value) {
        return value * value;
    }
}
