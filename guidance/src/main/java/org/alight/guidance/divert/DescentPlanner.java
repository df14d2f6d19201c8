package org.alight.guidance.divert;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.numerics.Bisection;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Plans a cubic-acceleration descent to the gate above a site, and finds it a flight time that keeps the limits.
 *
 * @param sinkRate m/s at the gate
 * @param leastMass that must be left at the gate
 */
record DescentPlanner(
        Gravity gravity,
        double exhaustVelocity,
        ThrustEnvelope limits,
        double gateHeight,
        double sinkRate,
        double leastMass) {
    private static final int SAMPLES = 48;

    /** The ratio of one flight time that is tried to the one before, and how many are tried. */
    private static final double STRETCH = 1.02;

    private static final int LONGER = 50;
    private static final int SHORTER = 25;
    private static final int BISECTIONS = 5;

    /** {@code excess} is the share by which the worst limit is broken; the ground and the tanks count too. */
    record Descent(CubicAcceleration path, Vector3D site, double endMass, double excess) {
        boolean keepsLimits() {
            return excess <= 0;
        }
    }

    Descent plan(Handover from, Vector3D site, double duration) {
        CubicAcceleration path = CubicAcceleration.between(
                from.state(),
                from.acceleration(),
                gravity.atHeight(site, gateHeight),
                gravity.up(site).scalarMultiply(-sinkRate),
                duration);
        double step = duration / SAMPLES;
        double floor = 0.8 * Math.min(gateHeight, gravity.heightAboveGround(path.r0()));
        double lowest = floor;
        double mass = from.state().mass();
        double before = 0;
        ThrustEnvelope needs = ThrustEnvelope.EMPTY;
        for (int i = 0; i <= SAMPLES; i++) {
            Vector3D position = path.position(i * step);
            Vector3D u = path.acceleration(i * step).subtract(gravity.at(position));
            Vector3D jerk = path.jerk(i * step);
            double size = Math.max(u.getNorm(), 1e-9);
            mass *= i == 0 ? 1 : Math.exp(-step * (before + size) / (2 * exhaustVelocity));
            // T = m·|u|, so Ṫ = m·(u·u̇/|u| − |u|²/vₑ); and u turns at |u × u̇|/|u|².
            needs = needs.including(
                    mass * size,
                    mass * (u.dotProduct(jerk) / size - size * size / exhaustVelocity),
                    u.crossProduct(jerk).getNorm() / (size * size));
            lowest = Math.min(lowest, gravity.heightAboveGround(position));
            before = size;
        }
        double excess = Math.max(limits.excess(needs), leastMass / mass - 1);
        return new Descent(path, site, mass, lowest < floor ? Math.max(excess, 1 + floor - lowest) : excess);
    }

    /** The preferred time if it will do, or else the nearest longer one, or a shorter; failing all, the least bad. */
    Descent near(Handover from, Vector3D site, double preferred) {
        Descent longer = search(from, site, preferred, STRETCH, LONGER);
        if (longer.keepsLimits()) {
            return longer;
        }
        Descent shorter = search(from, site, preferred, 1 / STRETCH, SHORTER);
        return shorter.excess() < longer.excess() ? shorter : longer;
    }

    /** The shortest descent that keeps the limits, which takes the least propellant; failing that, the least bad. */
    Descent shortest(Handover from, Vector3D site) {
        return search(from, site, 2, STRETCH, 4 * LONGER);
    }

    /** The descent to the nearest point on the way to a site that is out of reach; empty if there is none at all. */
    Optional<Descent> towards(Handover from, Vector3D site, double preferred) {
        return easiest(from, preferred).map(easiest -> stretched(from, easiest, site));
    }

    /** A descent to wherever the lander is drifting. */
    Optional<Descent> easiest(Handover from, double preferred) {
        State state = from.state();
        // Even braking ends half a flight's drift away.
        return DoubleStream.of(1, 0.7, 1.5, 0.4, 2.5, 0.2, 6)
                .map(share -> share * preferred)
                .mapToObj(time -> near(from, state.position().add(time / 2, state.velocity()), time))
                .filter(Descent::keepsLimits)
                .findFirst();
    }

    private Descent stretched(Handover from, Descent easiest, Vector3D site) {
        return Bisection.farthest(
                gravity.atHeight(easiest.site(), 0),
                easiest,
                site,
                (middle, best) ->
                        Optional.of(near(from, middle, best.path().duration())).filter(Descent::keepsLimits));
    }

    private Descent search(Handover from, Vector3D site, double first, double ratio, int tries) {
        Descent best = plan(from, site, first);
        double time = first;
        for (int i = 0; i < tries && !best.keepsLimits(); i++) {
            Descent next = plan(from, site, time * ratio);
            if (next.keepsLimits()) {
                return refined(from, next, time);
            }
            best = next.excess() < best.excess() ? next : best;
            time *= ratio;
        }
        return best;
    }

    private Descent refined(Handover from, Descent feasible, double infeasibleTime) {
        Descent best = feasible;
        double failed = infeasibleTime;
        for (int i = 0; i < BISECTIONS; i++) {
            Descent middle = plan(from, best.site(), (best.path().duration() + failed) / 2);
            if (middle.keepsLimits()) {
                best = middle;
            } else {
                failed = middle.path().duration();
            }
        }
        return best;
    }
}
