package org.alight.mission.world;

import java.util.SplittableRandom;
import org.alight.mission.scenario.CameraSetup;
import org.alight.mission.scenario.Scenario;
import org.alight.rig.camera.Camera;
import org.alight.rig.camera.FreeCamera;
import org.alight.rig.camera.Optics;
import org.alight.rig.camera.SimulatedCamera;
import org.alight.rig.gantry.Gantry;
import org.alight.rig.gantry.SimulatedGantry;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.ground.Rectifier;

/** The parts of a flight that are slow to make and that many flights, on many threads, can share. */
public record Equipment(Optics optics, Rectifier rectifier, CraterDetector detector) {

    public static Equipment of(Scenario scenario) {
        CameraSetup camera = scenario.camera();
        return new Equipment(
                new Optics(camera.model(), camera.mount()),
                new Rectifier(camera.model(), camera.mount()),
                scenario.newDetector());
    }

    public Rig simulatedRig(Scenario scenario, Terrain terrain) {
        Gantry gantry = new SimulatedGantry(scenario.gantry().limits());
        return new Rig(freeCamera(scenario, terrain, gantry), gantry);
    }

    /** A camera that renders the terrain from the lander's true pose, and takes only its clock from the gantry. */
    public FreeCamera freeCamera(Scenario scenario, Terrain terrain, Gantry gantry) {
        return new FreeCamera(
                terrain.sampler(),
                terrain.surface(),
                trueOptics(scenario),
                scenario.camera().sensor(),
                gantry::time,
                new SplittableRandom(scenario.seed()).split());
    }

    /** A camera that renders the terrain from wherever a gantry really is. */
    public Camera simulatedCamera(Scenario scenario, Terrain terrain, Gantry gantry) {
        return new SimulatedCamera(
                freeCamera(scenario, terrain, gantry), gantry, scenario.gantry().mapping());
    }

    /** The focal length of a lander that navigates by itself is not quite what it believes. */
    private Optics trueOptics(Scenario scenario) {
        return scenario.sensing()
                .own()
                .map(own -> new Optics(
                        Flaws.of(scenario, own).camera(), scenario.camera().mount()))
                .orElse(optics);
    }
}
