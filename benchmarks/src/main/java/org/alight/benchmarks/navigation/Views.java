package org.alight.benchmarks.navigation;

import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Frames of a real picture that lies flat, at 1 m a pixel. */
final class Views {
    private Views() {}

    static GreyImage of(GroundImage ground, CameraModel camera, CameraPose pose) {
        Vector3D right = pose.cameraToSite().applyTo(Vector3D.PLUS_I);
        Vector3D down = pose.cameraToSite().applyTo(Vector3D.PLUS_J);
        Vector3D sight = pose.sight();
        return GreyImage.of(camera.width(), camera.height(), (x, y) -> {
            Vector3D ray = new Vector3D(
                    (x - camera.cx()) / camera.fx(), right, (y - camera.cy()) / camera.fy(), down, 1, sight);
            return ground.at(
                    GroundPoint.below(pose.position().add(-pose.position().getZ() / ray.getZ(), ray)));
        });
    }
}
