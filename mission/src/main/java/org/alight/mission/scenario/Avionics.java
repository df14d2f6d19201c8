package org.alight.mission.scenario;

import java.util.Optional;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.flat.Firing;
import org.alight.guidance.flat.FlatGuidance;
import org.alight.guidance.flat.OrbitPlane;
import org.alight.mission.onboard.FixNavigator;
import org.alight.mission.onboard.FlightComputer;
import org.alight.mission.onboard.Helm;
import org.alight.mission.onboard.Lookout;
import org.alight.mission.onboard.Pilot;
import org.alight.mission.onboard.Platform;
import org.alight.mission.onboard.PointHelm;
import org.alight.mission.onboard.RigidPilot;
import org.alight.mission.onboard.Shutter;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Rectifier;

/**
 * Builds the flight computer that a scenario describes, ready for a new flight.
 *
 * @param chart the height model that the lander carries, if any
 */
public record Avionics(Scenario scenario, Rectifier rectifier, CraterDetector detector, Optional<GroundImage> chart) {

    /** Below this many gate heights a frame shows less ground than the lander covers, and no divert is left. */
    private static final double LOWEST_FRAME = 1.5;

    /** For a lander that is flown as a point; {@code looks} is false for one that takes no frames. */
    public FlightComputer<Burn> forPoint(boolean looks) {
        return computer(
                new PointHelm(new Pilot(
                        scenario.newLaw(),
                        scenario.approach(),
                        scenario.errors().position())),
                looks);
    }

    /** For a lander with an attitude and side jets. */
    public FlightComputer<Firing> forRigid(RigidSetup setup, OrbitPlane plane, boolean looks) {
        FlatGuidance guidance = new FlatGuidance(
                setup.body(), setup.vehicle(), scenario.approach().gateHeight());
        return computer(new RigidPilot(guidance, plane), looks);
    }

    private <C> FlightComputer<C> computer(Helm<C> helm, boolean looks) {
        CameraSetup camera = scenario.camera();
        double lowest = looks ? LOWEST_FRAME * scenario.approach().gateHeight() : Double.POSITIVE_INFINITY;
        return new FlightComputer<>(
                new FixNavigator(),
                new Platform(camera.mount(), scenario.sensing().pointsAtTarget()),
                new Shutter(camera.interval(), camera.gates(), lowest),
                new Lookout(rectifier, detector, scenario.newPolicy(chart), scenario.aim()),
                helm,
                scenario.approach().gravity());
    }
}
