package org.alight.guidance.fitted;

import java.util.Optional;
import java.util.OptionalDouble;
import org.alight.guidance.divert.DivertGuidance;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Demand;
import org.alight.guidance.law.GuidanceLaw;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The paper's divert law down to its gate, for as long as it holds its path. On noisy fixes its feedback can ask more
 * than a slow engine can give, and swing ever wider, so a fitted law takes over if it strays, and the terminal descent at
 * the gate.
 */
public final class BackedUp implements GuidanceLaw {
    /** m/s off the path. */
    private static final double ASTRAY = 0.8;

    private final DivertGuidance paper;
    private final Brief backup;
    private GuidanceLaw flying;
    private double strength = 1;
    private Vector3D thrust = Vector3D.ZERO;

    /** {@code backup} describes the engines that burn in the powered descent. */
    public BackedUp(DivertGuidance paper, Brief backup) {
        this.paper = paper;
        this.backup = backup;
        flying = paper;
    }

    @Override
    public Optional<Demand> steer(double time, State estimate, Vector3D target) {
        Optional<Demand> demand = flying.steer(time, estimate, target);
        if (flying instanceof DivertGuidance && paper.isAtGate(time)) {
            return Optional.empty();
        }
        if (flying instanceof DivertGuidance && paper.isOffItsPath(time, estimate, ASTRAY)) {
            flying = new FittedGuidance(backup, thrust.add(backup.gravity().at(estimate.position())));
            flying.calibrate(strength);
            return flying.steer(time, estimate, target);
        }
        thrust = demand.map(Demand::acceleration).orElse(thrust);
        return demand;
    }

    @Override
    public OptionalDouble propellantTo(double time, State estimate, Vector3D target) {
        return flying.propellantTo(time, estimate, target);
    }

    @Override
    public void calibrate(double measured) {
        strength = measured;
        flying.calibrate(measured);
    }

    @Override
    public boolean hasSettled() {
        return flying.hasSettled();
    }

    @Override
    public boolean isCommitted() {
        return flying.isCommitted();
    }
}
