package org.alight.rig.camera;

import java.util.random.RandomGenerator;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.Surface;
import org.alight.rig.gantry.BedMapping;
import org.alight.rig.gantry.Gantry;

/** Renders the terrain from wherever the gantry is. */
public final class SimulatedCamera implements Camera {

    private final FreeCamera camera;
    private final Gantry gantry;
    private final BedMapping mapping;

    public SimulatedCamera(FreeCamera camera, Gantry gantry, BedMapping mapping) {
        this.camera = camera;
        this.gantry = gantry;
        this.mapping = mapping;
    }

    /** Over a terrain image that lies flat. */
    public SimulatedCamera(
            AreaSampler terrain,
            Optics optics,
            Sensor sensor,
            Gantry gantry,
            BedMapping mapping,
            RandomGenerator random) {
        this(new FreeCamera(terrain, Surface.level(), optics, sensor, gantry::time, random), gantry, mapping);
    }

    /** It turns as asked, but only the gantry moves it. */
    @Override
    public boolean follow(CameraPose pose) {
        camera.follow(pose);
        return false;
    }

    @Override
    public Frame capture() {
        double time = gantry.time();
        camera.follow(new CameraPose(
                mapping.bedToSite(gantry.positionAt(time)), camera.pose().cameraToSite()));
        return new Frame(camera.capture().image(), time);
    }

    @Override
    public void close() {
        camera.close();
    }
}
