package org.alight.guidance.smooth;

import java.util.Optional;
import org.alight.guidance.divert.ThrustEnvelope;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A flight that is to be planned, from a state to the gate above a site.
 *
 * @param acceleration the total one that the path must carry on from; empty if it may begin with any thrust
 * @param site on the ground
 * @param floor the least height on the way, in metres
 * @param deltaV the most that may be spent, in m/s
 */
public record Transfer(
        State start,
        Optional<Vector3D> acceleration,
        Vector3D site,
        Gate gate,
        Gravity gravity,
        double exhaustVelocity,
        ThrustEnvelope limits,
        double floor,
        double deltaV) {

    /** Where an approach ends: at a height, sinking straight down, and braking by some m/s². */
    public record Gate(double height, double sink, double braking) {}

    public Vector3D endPosition() {
        return gravity.atHeight(site, gate.height());
    }

    public Vector3D endVelocity() {
        return gravity.up(site).scalarMultiply(-gate.sink());
    }

    public Vector3D endAcceleration() {
        return gravity.up(site).scalarMultiply(gate.braking());
    }

    public Transfer withSite(Vector3D other) {
        return new Transfer(start, acceleration, other, gate, gravity, exhaustVelocity, limits, floor, deltaV);
    }

    public Transfer withLimits(ThrustEnvelope others) {
        return new Transfer(start, acceleration, site, gate, gravity, exhaustVelocity, others, floor, deltaV);
    }

    /** What is left of it after some seconds along a path. */
    public Transfer after(Path path, double time) {
        double spent = path.effort(0).deltaV() - path.effort(time).deltaV();
        State state =
                new State(path.position(time), path.velocity(time), start.mass() * Math.exp(-spent / exhaustVelocity));
        return new Transfer(
                state,
                Optional.of(path.acceleration(time)),
                site,
                gate,
                gravity,
                exhaustVelocity,
                limits,
                floor,
                deltaV - spent);
    }
}
