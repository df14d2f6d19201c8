package org.alight.calibration.ground;

import java.util.Optional;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Lens;
import org.alight.calibration.camera.Pixel;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Site frame → pixel for one pose, quick enough for every cell of a map. It holds its last answer, so it serves one thread. */
public final class Projector {

    private final CameraModel camera;
    private final boolean isPinhole;
    private final Vector3D position;
    private final Vector3D right;
    private final Vector3D down;
    private final Vector3D sight;
    private double column;
    private double row;

    public Projector(CameraModel camera, CameraPose pose) {
        this.camera = camera;
        isPinhole = camera.lens().equals(Lens.NONE);
        position = pose.position();
        right = pose.cameraToSite().applyTo(Vector3D.PLUS_I);
        down = pose.cameraToSite().applyTo(Vector3D.PLUS_J);
        sight = pose.sight();
    }

    /** Projects a point, and says whether it falls within the image. */
    public boolean project(double x, double y, double z) {
        double east = x - position.getX();
        double north = y - position.getY();
        double up = z - position.getZ();
        double across = east * right.getX() + north * right.getY() + up * right.getZ();
        double along = east * down.getX() + north * down.getY() + up * down.getZ();
        double depth = east * sight.getX() + north * sight.getY() + up * sight.getZ();
        if (isPinhole) {
            double nearness = depth > 0 ? 1 / depth : Double.NaN;
            column = camera.cx() + camera.fx() * across * nearness;
            row = camera.cy() + camera.fy() * along * nearness;
        } else {
            Optional<Pixel> pixel = camera.rayToPixel(new Vector3D(across, along, depth));
            column = pixel.isPresent() ? pixel.get().x() : Double.NaN;
            row = pixel.isPresent() ? pixel.get().y() : Double.NaN;
        }
        return column >= 0 && row >= 0 && column < camera.width() && row < camera.height();
    }

    /** With {@link #y}, the last point's {@link Pixel}. */
    public double x() {
        return column;
    }

    public double y() {
        return row;
    }
}
