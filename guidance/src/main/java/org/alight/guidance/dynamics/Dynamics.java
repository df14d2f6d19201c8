package org.alight.guidance.dynamics;

import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A point of falling mass: ṙ = v, v̇ = g + T/m, ṁ = −|T|/vₑ (PSO paper, Eqs. 1-3). */
public record Dynamics(Gravity gravity, double exhaustVelocity) {

    /** Exact under uniform gravity. Over a round body the pull is that of the burn's middle, so keep burns short. */
    public State after(State state, Burn burn) {
        double t = burn.duration();
        Vector3D pull = gravity.at(state.position().add(t / 2, state.velocity()));
        Vector3D position = state.position().add(t, state.velocity()).add(t * t / 2, pull);
        Vector3D velocity = state.velocity().add(t, pull);
        double burnt = burn.thrust().getNorm() * t / exhaustVelocity;
        if (burnt == 0) {
            return new State(position, velocity, state.mass());
        }
        // Δv = vₑ·ln(m₀/m), and its integral Δr = t·(vₑ − Δv·m/(m₀ − m)).
        double mass = state.mass() - burnt;
        double deltaV = exhaustVelocity * Math.log1p(burnt / mass);
        double deltaR = t * (exhaustVelocity - deltaV * mass / burnt);
        Vector3D direction = burn.thrust().normalize();
        return new State(position.add(deltaR, direction), velocity.add(deltaV, direction), mass);
    }

    /** The part of a burn that is flown before the lander sinks to {@code height}; all of it if it ends above. */
    public Burn downTo(double height, State state, Burn burn) {
        return whileAloft(position -> gravity.heightAboveGround(position) > height, state, burn);
    }

    /** The same, for ground of any shape: {@code isAloft} says whether a position is above it. */
    public Burn whileAloft(Predicate<Vector3D> isAloft, State state, Burn burn) {
        DoublePredicate isAbove =
                time -> isAloft.test(after(state, new Burn(burn.thrust(), time)).position());
        if (isAbove.test(burn.duration())) {
            return burn;
        }
        double above = 0;
        double below = burn.duration();
        while (below - above > 1e-9) {
            double middle = (above + below) / 2;
            if (isAbove.test(middle)) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return new Burn(burn.thrust(), below);
    }
}
