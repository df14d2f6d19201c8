package org.alight.guidance.fitted;

import org.alight.guidance.divert.ThrustEnvelope;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.pso.Quintic;
import org.alight.guidance.smooth.Transfer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The quintics that make a transfer in one flight time. They differ in their first acceleration alone, and are linear
 * in it: one with a₂ more has the thrust u(t) + a₂·p̈(t), with p = t²·(1 − t/T)³.
 */
final class Quintics {
    private final Transfer transfer;
    private final double duration;
    private final double step;
    private final Vector3D centre;
    private final Vector3D[] thrusts;
    private final Vector3D[] ups;
    private final double[] heights;
    private final double[] shape;
    private final double[] curvature;

    /** A quintic's Δv, and the sum of the shares by which it breaks its limits. */
    record Price(double deltaV, double excess) {}

    Quintics(Transfer transfer, double duration, int samples) {
        this.transfer = transfer;
        this.duration = duration;
        step = duration / samples;
        centre = Quintic.cubic(
                        transfer.start().position(),
                        transfer.start().velocity(),
                        transfer.endPosition(),
                        transfer.endVelocity(),
                        duration)
                .acceleration(0);
        thrusts = new Vector3D[samples + 1];
        ups = new Vector3D[samples + 1];
        heights = new double[samples + 1];
        shape = new double[samples + 1];
        curvature = new double[samples + 1];
        Gravity gravity = transfer.gravity();
        Quintic base = startingWith(centre);
        for (int i = 0; i <= samples; i++) {
            double t = i * step;
            double s = t / duration;
            Vector3D position = base.position(t);
            thrusts[i] = base.acceleration(t).subtract(gravity.at(position));
            ups[i] = gravity.up(position);
            heights[i] = gravity.heightAboveGround(position);
            shape[i] = t * t * (1 - s) * (1 - s) * (1 - s) / 2;
            curvature[i] = 1 - 9 * s + 18 * s * s - 10 * s * s * s;
        }
    }

    /** The first acceleration of the path of least effort, near which the good quintics begin. */
    Vector3D centre() {
        return centre;
    }

    Quintic startingWith(Vector3D acceleration) {
        return Quintic.between(
                transfer.start().position(),
                transfer.start().velocity(),
                acceleration.scalarMultiply(0.5),
                transfer.endPosition(),
                transfer.endVelocity(),
                transfer.endAcceleration(),
                duration);
    }

    /** The thrust may not point below the horizon, and must keep a share {@code margin} inside its limits. */
    Price price(Vector3D acceleration, double margin) {
        double dx = acceleration.getX() - centre.getX();
        double dy = acceleration.getY() - centre.getY();
        double dz = acceleration.getZ() - centre.getZ();
        double mass = transfer.start().mass();
        double most = (1 - margin) * transfer.limits().most() / mass;
        double least = (1 + margin) * transfer.limits().least() / mass;
        double g = transfer.gravity().surface();
        double floor = transfer.floor() - (margin > 0 ? 0 : 0.3 * Math.abs(transfer.floor()));
        double deltaV = 0;
        double excess = 0;
        double before = 0;
        int last = thrusts.length - 1;
        for (int i = 0; i <= last; i++) {
            double x = thrusts[i].getX() + dx * curvature[i];
            double y = thrusts[i].getY() + dy * curvature[i];
            double z = thrusts[i].getZ() + dz * curvature[i];
            double size = Math.sqrt(x * x + y * y + z * z);
            deltaV += i == 0 ? 0 : step * (before + size) / 2;
            before = size;
            double spent = deltaV / transfer.exhaustVelocity();
            double lightening = 1 + spent * (1 + spent / 2);
            Vector3D up = ups[i];
            double lift = x * up.getX() + y * up.getY() + z * up.getZ();
            double height = heights[i] + shape[i] * (dx * up.getX() + dy * up.getY() + dz * up.getZ());
            if (i < last) {
                excess += positive(size - most * lightening) / most
                        + (positive(least * lightening - size) + positive(margin * g - lift)) / g
                        + positive(floor - height) / (g * duration);
            }
        }
        if (transfer.limits().hasRates()) {
            excess += excessOfRates(acceleration.subtract(centre), 1 - 10 * margin);
        }
        return new Price(deltaV, excess + positive(1 - transfer.deltaV() / deltaV));
    }

    /** Taken at the starting mass, which errs on the safe side. */
    private double excessOfRates(Vector3D offset, double share) {
        ThrustEnvelope limits = transfer.limits();
        double excess = 0;
        Vector3D before = thrusts[0].add(offset);
        for (int i = 1; i < thrusts.length; i++) {
            Vector3D thrust = thrusts[i].add(curvature[i], offset);
            double change = Math.abs(thrust.getNorm() - before.getNorm())
                    * transfer.start().mass();
            double turn = thrust.getNorm() * before.getNorm() > 0 ? Vector3D.angle(before, thrust) : 0;
            excess += positive(change / (share * limits.throttleRate() * step) - 1)
                    + positive(turn / (share * limits.steeringRate() * step) - 1);
            before = thrust;
        }
        return excess;
    }

    private static double positive(double value) {
        return value > 0 ? value : 0;
    }
}
