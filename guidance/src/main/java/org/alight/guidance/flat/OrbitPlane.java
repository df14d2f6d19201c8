package org.alight.guidance.flat;

import org.alight.guidance.dynamics.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The site frame, which turns with the body, ↔ the inertial plane of a flight, which is taken for the equator. A
 * position in the site frame is that of the pads, so that a landing ends at no height.
 *
 * @param up with {@code forward}, the unit vectors of the start's vertical and heading
 */
public record OrbitPlane(OblateBody body, double centreHeight, Vector3D up, Vector3D forward) {

    public static OrbitPlane through(State start, OblateBody body, double centreHeight) {
        Vector3D up = start.position().add(body.radius(), Vector3D.PLUS_K).normalize();
        Vector3D normal = up.crossProduct(start.velocity());
        Vector3D forward = normal.getNorm() == 0
                ? up.orthogonal()
                : normal.crossProduct(up).normalize();
        return new OrbitPlane(body, centreHeight, up, forward);
    }

    public PlanarState toPlane(double time, State state, double tilt, double spin) {
        Vector3D fromCentre = state.position().add(body.radius(), Vector3D.PLUS_K);
        double radius = fromCentre.getNorm() + centreHeight;
        double ascension =
                Math.atan2(fromCentre.dotProduct(forward), fromCentre.dotProduct(up)) + body.rotation() * time;
        return new PlanarState(
                radius,
                ascension,
                state.velocity().dotProduct(direction(time, ascension)),
                state.velocity().dotProduct(direction(time, ascension + Math.PI / 2)) + body.rotation() * radius,
                ascension + tilt,
                spin,
                state.mass());
    }

    public State toSite(double time, PlanarState state) {
        Vector3D vertical = direction(time, state.ascension());
        Vector3D ahead = direction(time, state.ascension() + Math.PI / 2);
        return new State(
                new Vector3D(state.radius() - centreHeight, vertical, -body.radius(), Vector3D.PLUS_K),
                new Vector3D(state.radialSpeed(), vertical, body.groundSpeed(state), ahead),
                state.mass());
    }

    /** The unit vector, in the site frame, of an inertial angle. */
    public Vector3D direction(double time, double angle) {
        double turned = angle - body.rotation() * time;
        return new Vector3D(Math.cos(turned), up, Math.sin(turned), forward);
    }
}
