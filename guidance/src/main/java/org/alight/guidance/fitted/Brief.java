package org.alight.guidance.fitted;

import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.optimal.FieldOfView;
import org.alight.guidance.vehicle.Vehicle;

/**
 * All that a fitted law is told before the flight.
 *
 * @param view of a fixed camera that should see the target
 * @param heightError the standard deviation of the navigation's height, in metres
 * @param touchdownLimit m/s; anything faster is a crash
 * @param seed of the particle swarm
 */
public record Brief(
        Law law,
        Vehicle vehicle,
        Gravity gravity,
        Choices choices,
        FieldOfView view,
        double heightError,
        double touchdownLimit,
        long seed) {

    /** The same, with an engine that gives {@code strength} times its rated thrust. */
    Brief calibrated(double strength) {
        Vehicle measured = new Vehicle(vehicle.engine().scaled(strength), vehicle.dryMass(), vehicle.response());
        return new Brief(law, measured, gravity, choices, view, heightError, touchdownLimit, seed);
    }

    /** All that the tanks can still give, in m/s. */
    double deltaV(State state) {
        return vehicle.engine().exhaustVelocity() * Math.log(state.mass() / vehicle.dryMass());
    }
}
