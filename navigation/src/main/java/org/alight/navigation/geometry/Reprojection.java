package org.alight.navigation.geometry;

import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.ground.CameraPose;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A pinhole camera at a pose, for least squares: it gives a sighting's error and that error's derivatives. It keeps
 * the last result in its own fields, so that millions of projections make no garbage.
 */
public final class Reprojection {
    /** A pose changes by a shift and then a small turn, both in the site frame. */
    public static final int POSE = 6;

    private final CameraModel camera;
    private final CameraPose pose;
    /** The camera's axes in the site frame. */
    private final Vector3D right;

    private final Vector3D down;
    private final Vector3D sight;

    private final double[] error = new double[2];
    private final double[] slopes = new double[2 * POSE];

    /** The camera's lens is left out. */
    public Reprojection(CameraModel camera, CameraPose pose) {
        this.camera = camera;
        this.pose = pose;
        right = pose.cameraToSite().applyTo(Vector3D.PLUS_I);
        down = pose.cameraToSite().applyTo(Vector3D.PLUS_J);
        sight = pose.sight();
    }

    public CameraPose pose() {
        return pose;
    }

    /** Returns the squared error in pixels; infinite for a point behind the camera, which has no derivatives. */
    public double project(Vector3D point, double seenX, double seenY) {
        double x = point.getX() - pose.position().getX();
        double y = point.getY() - pose.position().getY();
        double z = point.getZ() - pose.position().getZ();
        double depth = sight.getX() * x + sight.getY() * y + sight.getZ() * z;
        if (!(depth > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        for (int row = 0; row < 2; row++) {
            Vector3D axis = row == 0 ? right : down;
            double focal = row == 0 ? camera.fx() : camera.fy();
            double tangent = (axis.getX() * x + axis.getY() * y + axis.getZ() * z) / depth;
            error[row] = (row == 0 ? seenX - camera.cx() : seenY - camera.cy()) - focal * tangent;
            // By the point, g = f·(axis − tangent·sight) / depth; by the position, −g; by a turn, g × offset.
            double gx = focal * (axis.getX() - tangent * sight.getX()) / depth;
            double gy = focal * (axis.getY() - tangent * sight.getY()) / depth;
            double gz = focal * (axis.getZ() - tangent * sight.getZ()) / depth;
            int at = row * POSE;
            slopes[at] = -gx;
            slopes[at + 1] = -gy;
            slopes[at + 2] = -gz;
            slopes[at + 3] = gy * z - gz * y;
            slopes[at + 4] = gz * x - gx * z;
            slopes[at + 5] = gx * y - gy * x;
        }
        return error[0] * error[0] + error[1] * error[1];
    }

    /** Seen less projected, across (0) or down (1). */
    public double error(int row) {
        return error[row];
    }

    /** The derivative of the projection by one of the pose's six. By the point, it is the first three negated. */
    public double slope(int row, int parameter) {
        return slopes[row * POSE + parameter];
    }

    /** The pose after the change that starts at {@code step[from]}. */
    public CameraPose moved(double[] step, int from) {
        Vector3D turn = new Vector3D(step[from + 3], step[from + 4], step[from + 5]);
        return new CameraPose(
                pose.position().add(new Vector3D(step[from], step[from + 1], step[from + 2])),
                Resection.rotation(turn).applyTo(pose.cameraToSite()));
    }
}
