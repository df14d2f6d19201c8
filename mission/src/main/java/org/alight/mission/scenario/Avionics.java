package org.alight.mission.scenario;

import java.util.Optional;
import org.alight.calibration.ground.GroundGrid;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.Dynamics;
import org.alight.guidance.flat.Firing;
import org.alight.guidance.flat.FlatGuidance;
import org.alight.guidance.flat.OrbitPlane;
import org.alight.guidance.law.Approach;
import org.alight.mission.onboard.Eyesight;
import org.alight.mission.onboard.FixFilter;
import org.alight.mission.onboard.FixNavigator;
import org.alight.mission.onboard.FlightComputer;
import org.alight.mission.onboard.Helm;
import org.alight.mission.onboard.Lookout;
import org.alight.mission.onboard.Navigator;
import org.alight.mission.onboard.Pilot;
import org.alight.mission.onboard.Platform;
import org.alight.mission.onboard.RigidPilot;
import org.alight.mission.onboard.Shutter;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Rectifier;
import org.alight.vision.heights.HeightMapper;
import org.alight.vision.site.SafestSite;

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
        Tuning tuning = Tuning.of(scenario);
        Scenario tuned = tuning.scenario();
        double heightError = Tuning.heightError(tuned, tuning.filters());
        return computer(tuning, new Pilot(tuned.newLaw(), tuned.approach(), heightError, tuning.isNoisy()), looks);
    }

    /** For a lander with an attitude and side jets. */
    public FlightComputer<Firing> forRigid(RigidSetup setup, OrbitPlane plane, boolean looks) {
        Tuning tuning = Tuning.of(scenario);
        double gate = scenario.approach().gateHeight();
        FlatGuidance guidance = tuning.isNoisy()
                ? new FlatGuidance(setup.body(), setup.vehicle(), gate, Tuning.heightError(scenario, true))
                : new FlatGuidance(setup.body(), setup.vehicle(), gate);
        return computer(tuning, new RigidPilot(guidance, plane), looks);
    }

    /** The vision alone, for recorded frames, in the whole of which it seeks craters. */
    public Lookout forReplay() {
        return lookout(scenario.sensing().measuresHeights(), false);
    }

    /** A mapper for the ground that the lander may divert to, with slopes over its width. */
    public HeightMapper heightMapper() {
        return new HeightMapper(
                scenario.camera().model(),
                map(),
                2 * scenario.limits().landerRadius(),
                scenario.errors().position());
    }

    private Lookout lookout(boolean measuresHeights, boolean keepsToMap) {
        Optional<Eyesight.Stereo> stereo = measuresHeights
                ? Optional.of(new Eyesight.Stereo(
                        heightMapper(),
                        scenario.limits().footprint().maxSlope(),
                        keepsToMap ? Optional.of(map()) : Optional.empty()))
                : Optional.empty();
        return new Lookout(new Eyesight(rectifier, detector, stereo), scenario.newPolicy(chart), scenario.aim());
    }

    private GroundGrid map() {
        return SafestSite.mapGrid(scenario.zone(), scenario.limits().footprint());
    }

    private Navigator navigator(Tuning tuning) {
        Errors errors = scenario.errors();
        Approach approach = scenario.approach();
        return tuning.filters()
                ? new FixFilter(
                        new Dynamics(
                                approach.gravity(), approach.vehicle().engine().exhaustVelocity()),
                        errors.position(),
                        errors.velocity(),
                        Math.hypot(
                                errors.disturbances().flow(),
                                errors.disturbances().push() / 3))
                : new FixNavigator();
    }

    private <C> FlightComputer<C> computer(Tuning tuning, Helm<C> helm, boolean looks) {
        CameraSetup camera = scenario.camera();
        double lowest = looks ? LOWEST_FRAME * tuning.scenario().approach().gateHeight() : Double.POSITIVE_INFINITY;
        return new FlightComputer<>(
                navigator(tuning),
                new Platform(camera.mount(), scenario.sensing().pointsAtTarget()),
                new Shutter(camera.interval(), camera.gates(), lowest),
                lookout(
                        looks && scenario.sensing().measuresHeights(),
                        scenario.policyName().equals("safest")),
                helm,
                scenario.approach().gravity());
    }
}
