package org.alight.mission.onboard;

import org.alight.guidance.dynamics.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What the lander believes of itself, in the site frame and SI units. It is no {@link State}, which may be the truth. */
public record Belief(Vector3D position, Vector3D velocity, double mass) {

    /** As guidance wants it: over ground at z = 0. */
    State over(double groundHeight) {
        return new State(position.subtract(groundHeight, Vector3D.PLUS_K), velocity, mass);
    }
}
