package org.alight.mission.onboard;

import java.util.List;
import java.util.OptionalDouble;
import org.alight.calibration.ground.GroundPoint;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.flat.Firing;
import org.alight.guidance.flat.FlatGuidance;
import org.alight.guidance.flat.OrbitPlane;
import org.alight.vision.site.DivertCost;

/** Flies a rigid lander with side jets by the locally-flat law. */
public final class RigidPilot implements Helm<Firing> {

    private final FlatGuidance guidance;
    private final OrbitPlane plane;
    private Measurement.Motion motion = new Measurement.Motion(0, 0, 0, 0);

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
        return guidance.command(time, plane.toPlane(time, estimate, motion.tilt(), motion.spin()), motion.thrust());
    }

    /** The law leaves its range free, so it cannot be sent anywhere. */
    @Override
    public DivertCost divertCost(double time, State estimate) {
        return site -> OptionalDouble.empty();
    }

    @Override
    public boolean fallsShortOf(double time, State estimate, GroundPoint target) {
        return false;
    }

    @Override
    public boolean isTerminal() {
        return guidance.isTerminal();
    }
}
