package org.alight.rig.camera;

import java.util.Arrays;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.Surface;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Finds the ground that each pixel sees, on any surface and from any pose. Threads may share one. */
final class RayCaster {

    /** The rays of a square of so many pixels skip the empty air together. */
    private static final int TILE = 8;

    /** The depth, in pixels' widths, by which ground may bend and still be interpolated between two rays. */
    private static final double MOST_BEND = 1;

    private final int width;
    private final int height;
    private final float bend;

    /** Each pixel's unit ray in the camera's frame, as x, y, z. */
    private final float[] rays;

    RayCaster(CameraModel camera) {
        width = camera.width();
        height = camera.height();
        bend = (float) (MOST_BEND / Math.max(camera.fx(), camera.fy()));
        rays = new float[3 * width * height];
        for (int row = 0, i = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                Vector3D ray =
                        camera.pixelToRay(new Pixel(column + 0.5, row + 0.5)).normalize();
                rays[i++] = (float) ray.getX();
                rays[i++] = (float) ray.getY();
                rays[i++] = (float) ray.getZ();
            }
        }
    }

    /** Fills in each pixel's ground as metres east and north of the camera; NaN for the sky. */
    void cast(Surface surface, CameraPose pose, float[] east, float[] north) {
        new Cast(surface, pose).fill(east, north);
    }

    /** Casts a ray for one pixel in four, and for the others only where the ground bends or one hill hides another. */
    private final class Cast {

        private final Surface surface;
        private final Vector3D origin;
        private final Vector3D right;
        private final Vector3D down;
        private final Vector3D sight;
        private final int tilesAcross = (width + TILE - 1) / TILE;
        private final double[] clear = new double[tilesAcross * ((height + TILE - 1) / TILE)];

        /** One over the range, which is linear across a plane. */
        private final float[] nearness = new float[width * height];

        Cast(Surface surface, CameraPose pose) {
            this.surface = surface;
            origin = pose.position();
            right = pose.cameraToSite().applyTo(Vector3D.PLUS_I);
            down = pose.cameraToSite().applyTo(Vector3D.PLUS_J);
            sight = pose.sight();
        }

        void fill(float[] east, float[] north) {
            Arrays.setAll(clear, tile -> clearOfTile(tile % tilesAcross * TILE, tile / tilesAcross * TILE));
            for (int row = 0; row < height; row += 2) {
                for (int column = 0; column < width; column += 2) {
                    cast(column, row);
                }
                for (int column = 1; column < width; column += 2) {
                    between(column, row, 1, column >= 3 && column + 3 < width);
                }
            }
            for (int row = 1; row < height; row += 2) {
                for (int column = 0; column < width; column++) {
                    between(column, row, width, row >= 3 && row + 3 < height);
                }
            }
            for (int i = 0; i < nearness.length; i++) {
                Vector3D ray = ray(i);
                float range = nearness[i] > 0 ? 1 / nearness[i] : Float.NaN;
                east[i] = range * (float) ray.getX();
                north[i] = range * (float) ray.getY();
            }
        }

        private double clearOfTile(int left, int top) {
            int last = Math.min(width, left + TILE) - 1;
            int bottom = Math.min(height, top + TILE) - 1;
            Vector3D middle = ray((top + bottom) / 2 * width + (left + last) / 2);
            double spread = Math.max(
                    Math.max(middle.distance(ray(top * width + left)), middle.distance(ray(top * width + last))),
                    Math.max(middle.distance(ray(bottom * width + left)), middle.distance(ray(bottom * width + last))));
            return surface.clearAlong(origin, middle, spread);
        }

        private void between(int column, int row, int step, boolean hasNeighbours) {
            int i = row * width + column;
            if (hasNeighbours) {
                float before = nearness[i - step];
                float after = nearness[i + step];
                float most = bend * before;
                if (Math.abs(nearness[i - 3 * step] - 2 * before + after) <= most
                        && Math.abs(nearness[i + 3 * step] - 2 * after + before) <= most) {
                    nearness[i] = (before + after) / 2;
                    return;
                }
            }
            cast(column, row);
        }

        private void cast(int column, int row) {
            int i = row * width + column;
            nearness[i] =
                    1 / (float) surface.distanceAlong(origin, ray(i), clear[row / TILE * tilesAcross + column / TILE]);
        }

        private Vector3D ray(int pixel) {
            double x = rays[3 * pixel];
            double y = rays[3 * pixel + 1];
            double z = rays[3 * pixel + 2];
            return new Vector3D(
                    x * right.getX() + y * down.getX() + z * sight.getX(),
                    x * right.getY() + y * down.getY() + z * sight.getY(),
                    x * right.getZ() + y * down.getZ() + z * sight.getZ());
        }
    }
}
