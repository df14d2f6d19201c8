package org.alight.rig.camera;

import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;

/** The patch of ground that each pixel sees. */
final class Patches {

    private final int columns;

    // Its centre, in metres from the point under the camera; NaN for the sky.
    private final float[] east;
    private final float[] north;

    Patches(CameraModel camera, RayCaster caster, Surface surface, CameraPose pose) {
        columns = camera.width();
        east = new float[columns * camera.height()];
        north = new float[east.length];
        caster.cast(surface, pose, east, north);
    }

    /**
     * The light that reaches each pixel: none from the sky, and NaN where the ground is unknown.
     *
     * @param zoom a factor on every distance, since height only scales a view of level ground
     */
    float[] light(AreaSampler terrain, GroundPoint below, double zoom) {
        Pixel centre = terrain.grid().groundToPixel(below);
        double cells = zoom / terrain.grid().spacing();
        float[] light = new float[east.length];
        for (int start = 0; start < light.length; start += columns) {
            for (int column = 0, i = start; column < columns; column++, i++) {
                if (!Float.isNaN(east[i])) {
                    int beside = nearer(i, column > 0 ? i - 1 : i + 1, column + 1 < columns ? i + 1 : i - 1);
                    int under = nearer(
                            i,
                            start > 0 ? i - columns : i + columns,
                            i + columns < light.length ? i + columns : i - columns);
                    // The upright box with the same spread as the pixel's slanted patch.
                    light[i] = terrain.mean(
                            centre.x() + cells * east[i],
                            centre.y() - cells * north[i],
                            cells * length(east[beside] - east[i], east[under] - east[i]),
                            cells * length(north[beside] - north[i], north[under] - north[i]));
                }
            }
        }
        return light;
    }

    /** The first neighbour, unless it sees the sky or far ground behind a ridge. */
    private int nearer(int pixel, int first, int second) {
        float toFirst = Math.abs(east[first] - east[pixel]) + Math.abs(north[first] - north[pixel]);
        float toSecond = Math.abs(east[second] - east[pixel]) + Math.abs(north[second] - north[pixel]);
        return toFirst > 2 * toSecond || Float.isNaN(toFirst) ? Float.isNaN(toSecond) ? pixel : second : first;
    }

    private static float length(float x, float y) {
        return (float) Math.sqrt(x * x + y * y);
    }
}
