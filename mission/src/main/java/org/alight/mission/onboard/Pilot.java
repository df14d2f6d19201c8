package org.alight.mission.onboard;

import java.util.List;
import java.util.Optional;
import org.alight.calibration.ground.GroundPoint;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Approach;
import org.alight.guidance.law.Fit;
import org.alight.guidance.law.GuidanceLaw;
import org.alight.guidance.pilot.Autopilot;
import org.alight.vision.site.DivertCost;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Turns a navigation estimate and a target into burns, for an engine whose strength it learns as it flies. */
public final class Pilot implements Helm<Burn> {
    private final GuidanceLaw law;
    private final Autopilot autopilot;
    private final ThrustEstimator thrust;
    private final double exhaustVelocity;

    /** {@code heightError} is the standard deviation of the navigation's height, in metres. */
    public Pilot(GuidanceLaw law, Approach approach, double heightError) {
        this(law, approach, heightError, false);
    }

    /** With {@code isNoisy} it asks for fixes more often, and its terminal descent commits to the ground. */
    public Pilot(GuidanceLaw law, Approach approach, double heightError, boolean isNoisy) {
        this.law = law;
        autopilot = new Autopilot(law, approach, heightError, isNoisy);
        thrust = new ThrustEstimator(approach.gravity());
        exhaustVelocity = approach.vehicle().engine().exhaustVelocity();
    }

    @Override
    public List<Burn> command(double time, State estimate, GroundPoint target) {
        List<Burn> burns = autopilot.command(time, estimate, target.atHeight(0), thrust.update(estimate));
        thrust.expect(estimate, expected(), exhaustVelocity);
        return burns;
    }

    @Override
    public void allowFor(Vector3D corrections) {
        thrust.allowFor(corrections);
    }

    @Override
    public List<Burn> expected() {
        return autopilot.expected();
    }

    @Override
    public DivertCost divertCost(double time, State estimate) {
        return site -> autopilot.propellantTo(time, estimate, site.atHeight(0));
    }

    @Override
    public boolean isTerminal() {
        return autopilot.isTerminal();
    }

    @Override
    public boolean hasSettled() {
        return law.hasSettled();
    }

    @Override
    public Optional<Fit> fit() {
        return law.fit();
    }
}
