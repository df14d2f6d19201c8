package org.alight.rig.camera;

import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;

/** The patch of ground that each pixel sees. */
final class Patches {

    // Its centre, in metres from the point under the camera, and its sides; NaN for the sky.
    private final float[] east;
    private final float[] north;
    private final float[] widths;
    private final float[] lengths;

    Patches(CameraModel camera, RayCaster caster, Surface surface, CameraPose pose) {
        int columns = camera.width();
        int count = columns * camera.height();
        east = new float[count];
        north = new float[count];
        widths = new float[count];
        lengths = new float[count];
        caster.cast(surface, pose, east, north);
        for (int start = 0; start < count; start += columns) {
            int up = start > 0 ? -columns : columns;
            int down = start + columns < count ? columns : -columns;
            for (int column = 0, i = start; column < columns; column++, i++) {
                int beside = nearer(i, column > 0 ? i - 1 : i + 1, column + 1 < columns ? i + 1 : i - 1);
                int under = nearer(i, i + up, i + down);
                // The upright box with the same spread as the pixel's slanted patch.
                widths[i] = length(east[beside] - east[i], east[under] - east[i]);
                lengths[i] = length(north[beside] - north[i], north[under] - north[i]);
            }
        }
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
        for (int i = 0; i < light.length; i++) {
            light[i] = Float.isNaN(east[i])
                    ? 0
                    : terrain.mean(
                            centre.x() + cells * east[i],
                            centre.y() - cells * north[i],
                            cells * widths[i],
                            cells * lengths[i]);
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
