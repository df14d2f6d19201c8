package org.alight.mission.onboard;

import java.util.List;
import java.util.OptionalDouble;
import org.alight.calibration.ground.GroundPoint;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.flat.Firing;
import org.alight.guidance.flat.FlatGuidance;
import org.alight.guidance.flat.OrbitPlane;
import org.alight.guidance.flat.PlanarState;
import org.alight.vision.site.DivertCost;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;

/** Flies a rigid lander with side jets by the locally-flat law. */
public final class RigidPilot implements Helm<Firing> {

    private final FlatGuidance guidance;
    private final OrbitPlane plane;
    private Measurement.Motion motion = new Measurement.Motion(0, 0, 0, 0);
    private List<Burn> expected = List.of();

    public RigidPilot(FlatGuidance guidance, OrbitPlane plane) {
        this.guidance = guidance;
        this.plane = plane;
    }

    @Override
    public void sense(Measurement measurement) {
        if (measurement instanceof Measurement.Motion sensed) {
            motion = sensed;
        }
    }

    @Override
    public List<Firing> command(double time, State estimate, GroundPoint target) {
        PlanarState state = plane.toPlane(time, estimate, motion.tilt(), motion.spin());
        List<Firing> firings = guidance.command(time, state, motion.thrust());
        Vector3D axis = plane.direction(time, state.attitude());
        Vector3D side = plane.direction(time, state.attitude() + Math.PI / 2);
        expected = firings.stream()
                .map(firing -> {
                    Vector2D force = guidance.force(firing, time, motion.thrust());
                    return new Burn(new Vector3D(force.getX(), axis, force.getY(), side), firing.duration());
                })
                .toList();
        return firings;
    }

    @Override
    public List<Burn> expected() {
        return expected;
    }

    /** The law leaves its range free, so it cannot be sent anywhere. */
    @Override
    public DivertCost divertCost(double time, State estimate) {
        return site -> OptionalDouble.empty();
    }

    @Override
    public boolean isTerminal() {
        return guidance.isTerminal();
    }
}
