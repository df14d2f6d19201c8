package org.alight.benchmarks.flight;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.alight.benchmarks.MeanTime;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.Surface;
import org.alight.calibration.mount.Mount;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.mission.world.Terrain;
import org.alight.rig.camera.AreaSampler;
import org.alight.rig.camera.Frame;
import org.alight.rig.camera.FreeCamera;
import org.alight.rig.camera.Optics;
import org.alight.rig.camera.Sensor;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** A 512-pixel frame of relief from a new attitude each time, beside one of the same image lying flat, from a fixed mount. */
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
public class RenderBenchmark extends MeanTime {

    /** Degrees from straight down; at 75 the horizon is in view. */
    @Param({"0", "30", "75"})
    public double tilt;

    private FreeCamera overRelief;
    private FreeCamera overLevel;
    private Vector3D position;
    private Mount mount;
    private int frames;

    @Setup
    public void generateGround() {
        Terrain terrain = Terrain.of(Scenario.of(Scenarios.load("autonomous")));
        CameraModel model = CameraModel.ofFieldOfView(512, 512, Math.PI / 4, Math.PI / 4);
        mount = new Mount(Math.toRadians(tilt), 0, 0);
        position = Vector3D.ZERO.subtract(400, mount.cameraToSite().applyTo(Vector3D.PLUS_K));
        AreaSampler image = new AreaSampler(terrain.image());
        Function<Surface, FreeCamera> camera = surface -> new FreeCamera(
                image, surface, new Optics(model, mount), new Sensor(1, 1.5), () -> 0, new SplittableRandom(1));
        overRelief = camera.apply(terrain.surface());
        overLevel = camera.apply(Surface.level());
    }

    @Benchmark
    public Frame relief() {
        double sway = 0.05 * Math.sin(++frames);
        overRelief.follow(CameraPose.of(position, new Mount(mount.tilt() + sway, sway, -sway)));
        return overRelief.capture();
    }

    @Benchmark
    public Frame flat() {
        overLevel.follow(CameraPose.of(position, mount));
        return overLevel.capture();
    }
}
