package org.alight.mission.onboard;

import java.util.List;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.Dynamics;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Learns how much of its commanded thrust the engine gives, from the velocity that each command gained. */
final class ThrustEstimator {
    /** The commanded Δv, in m/s, over which old evidence fades. */
    private static final double MEMORY = 6;

    /** As a share of gravity. */
    private static final double FAINT = 0.2;

    private final Gravity gravity;
    // The delivered and the commanded Δv, with fading; they start as evidence of a sound engine.
    private double delivered = MEMORY;
    private double commanded = MEMORY;
    private @Nullable Expectation expectation;
    private Vector3D corrections = Vector3D.ZERO;

    /** The velocity that the lander would have with no thrust, and what the commanded thrust should add to it. */
    private record Expectation(Vector3D coasting, Vector3D deltaV) {}

    ThrustEstimator(Gravity gravity) {
        this.gravity = gravity;
    }

    /** {@code total} is the part of the believed velocity that navigation has corrected so far, which was no thrust. */
    void allowFor(Vector3D total) {
        if (expectation != null) {
            expectation =
                    new Expectation(expectation.coasting().add(total.subtract(corrections)), expectation.deltaV());
        }
        corrections = total;
    }

    /** Compares the estimate with the last command, and returns delivered over commanded thrust. */
    double update(State estimate) {
        if (expectation != null) {
            double size = expectation.deltaV().getNorm();
            double kept = Math.exp(-size / MEMORY);
            Vector3D gained = estimate.velocity().subtract(expectation.coasting());
            delivered = kept * delivered + gained.dotProduct(expectation.deltaV()) / size;
            commanded = kept * commanded + size;
        }
        return Math.max(0.2, Math.min(2, delivered / commanded));
    }

    void expect(State estimate, List<Burn> burns, double exhaustVelocity) {
        Dynamics dynamics = new Dynamics(gravity, exhaustVelocity);
        State powered = estimate;
        State coasting = estimate;
        double seconds = burns.stream().mapToDouble(Burn::duration).sum();
        for (Burn burn : burns) {
            powered = dynamics.after(powered, burn);
            coasting = dynamics.after(coasting, Burn.coast(burn.duration()));
        }
        Vector3D deltaV = powered.velocity().subtract(coasting.velocity());
        // A faint command is mostly feedback on navigation noise, and that same noise would pass for its effect.
        boolean isTelling = deltaV.getNorm() > FAINT * gravity.surface() * seconds;
        expectation = isTelling ? new Expectation(coasting.velocity(), deltaV) : null;
    }
}
