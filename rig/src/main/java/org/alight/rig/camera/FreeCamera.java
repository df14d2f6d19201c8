package org.alight.rig.camera;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.Surface;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Renders a terrain image, draped over a surface, from any pose that it is asked to follow. */
public final class FreeCamera implements Camera {

    private final AreaSampler terrain;
    private final Surface surface;
    private final Optics optics;
    private final Sensor sensor;
    private final DoubleSupplier clock;
    private final RandomGenerator random;
    private CameraPose pose;

    public FreeCamera(
            AreaSampler terrain,
            Surface surface,
            Optics optics,
            Sensor sensor,
            DoubleSupplier clock,
            RandomGenerator random) {
        this.terrain = terrain;
        this.surface = surface;
        this.optics = optics;
        this.sensor = sensor;
        this.clock = clock;
        this.random = random;
        pose = CameraPose.of(Vector3D.PLUS_K, optics.mount());
    }

    @Override
    public boolean follow(CameraPose next) {
        pose = next;
        return true;
    }

    @Override
    public Frame capture() {
        double time = clock.getAsDouble();
        float[] pixels = optics.project(terrain, surface, pose);
        sensor.expose(pixels, random);
        return new Frame(new GreyImage(optics.camera().width(), optics.camera().height(), pixels), time);
    }

    CameraPose pose() {
        return pose;
    }

    @Override
    public void close() {
        // It holds nothing but memory.
    }
}
