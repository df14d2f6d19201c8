package org.alight.rig.camera;

import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;
import org.alight.calibration.mount.Mount;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The light that reaches each pixel of a camera. Threads may share one. */
public final class Optics {

    private final CameraModel camera;
    private final Mount mount;
    private @Nullable RayCaster caster;
    private @Nullable Patches fromUnitHeight;

    /** Views of level ground from this mount are the quickest; any other pose or surface is served too. */
    public Optics(CameraModel camera, Mount mount) {
        this.camera = camera;
        this.mount = mount;
    }

    CameraModel camera() {
        return camera;
    }

    Mount mount() {
        return mount;
    }

    /** Black for the sky, and NaN where the ground is unknown. */
    float[] project(AreaSampler terrain, Surface surface, CameraPose pose) {
        GroundPoint below = GroundPoint.below(pose.position());
        return surface.equals(Surface.level()) && Rotation.distance(pose.cameraToSite(), mount.cameraToSite()) < 1e-9
                ? fromUnitHeight().light(terrain, below, pose.position().getZ())
                : patches(surface, pose).light(terrain, below, 1);
    }

    private Patches patches(Surface surface, CameraPose pose) {
        return new Patches(camera, caster(), surface, pose);
    }

    private synchronized Patches fromUnitHeight() {
        if (fromUnitHeight == null) {
            fromUnitHeight = patches(Surface.level(), CameraPose.of(Vector3D.PLUS_K, mount));
        }
        return fromUnitHeight;
    }

    private synchronized RayCaster caster() {
        if (caster == null) {
            caster = new RayCaster(camera);
        }
        return caster;
    }
}
