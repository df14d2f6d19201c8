package org.alight.guidance.pilot;

import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.Dynamics;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Approach;
import org.alight.guidance.law.GuidanceLaw;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A flight in the mind, with no errors, to find out beforehand whether a law's settings can be flown.
 *
 * @param end on the ground, or wherever the propellant or the time ran out
 * @param terminalTime when the terminal descent began; the end, if it did not
 */
public record Rehearsal(State end, double time, double terminalTime, boolean isDown) {
    private static final double LONGEST_FLIGHT_S = 7200;
    private static final double LONGEST_STEP = 0.2;

    /** Uses the law up. With {@code insists}, it is broken off as soon as the law settles for another place. */
    public static Rehearsal fly(GuidanceLaw law, Approach approach, State start, Vector3D target, boolean insists) {
        Autopilot pilot = new Autopilot(law, approach, 0, false);
        Dynamics dynamics =
                new Dynamics(approach.gravity(), approach.vehicle().engine().exhaustVelocity());
        State state = start;
        double time = 0;
        double terminalTime = 0;
        while (time < LONGEST_FLIGHT_S && state.mass() > approach.vehicle().dryMass()) {
            pilot.command(time, state, target, 1);
            if (insists && law.hasSettled()) {
                break;
            }
            for (Burn burn : pilot.expected()) {
                int steps = (int) Math.ceil(burn.duration() / LONGEST_STEP - 1e-9);
                Burn step = new Burn(burn.thrust(), burn.duration() / steps);
                for (int i = 0; i < steps; i++) {
                    Burn flown = dynamics.downTo(0, state, step);
                    state = dynamics.after(state, flown);
                    time += flown.duration();
                    terminalTime = pilot.isTerminal() ? terminalTime : time;
                    if (approach.gravity().heightAboveGround(state.position()) <= 0) {
                        return new Rehearsal(state, time, terminalTime, true);
                    }
                }
            }
        }
        return new Rehearsal(state, time, terminalTime, false);
    }

    public boolean landsSofterThan(double speed) {
        return isDown && end.velocity().getNorm() <= speed;
    }

    /** Metres over the ground from a target. */
    public double miss(Vector3D target) {
        return Math.hypot(end.position().getX() - target.getX(), end.position().getY() - target.getY());
    }
}
