package org.alight.mission.onboard;

import java.util.List;
import org.alight.calibration.ground.GroundPoint;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.State;
import org.alight.vision.site.DivertCost;

/** The helm of a lander that is flown as a point. */
public record PointHelm(Pilot pilot) implements Helm<Burn> {

    @Override
    public List<Burn> command(double time, State estimate, GroundPoint target) {
        return pilot.command(time, estimate, target);
    }

    @Override
    public DivertCost divertCost(double time, State estimate) {
        return pilot.divertCost(time, estimate);
    }

    @Override
    public boolean isTerminal() {
        return pilot.isTerminal();
    }
}
