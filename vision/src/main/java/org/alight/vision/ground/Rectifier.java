package org.alight.vision.ground;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.GroundProjection;
import org.alight.calibration.mount.Mount;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Resamples a fixed camera's frames onto level ground, where craters are round and one scale holds throughout. For a
 * camera that turns, or for relief, there is {@link Orthophoto}.
 */
public final class Rectifier {

    private final CameraModel camera;
    private final Mount mount;
    private final GroundGrid unitGrid;
    private final double unitResolution;
    // Where each cell is in the frame. Height only scales the grid, so this holds for every pose.
    private final float[] frameX;
    private final float[] frameY;

    public Rectifier(CameraModel camera, Mount mount) {
        this.camera = camera;
        this.mount = mount;
        GroundProjection view = GroundProjection.fromUnitHeight(camera, mount);
        GroundProjection.PixelSize centre = view.pixelSizeAt(new Pixel(camera.cx(), camera.cy()))
                .orElseThrow(() -> new IllegalArgumentException("the camera looks above the horizon"));
        unitResolution = Math.sqrt(centre.across() * centre.along());
        unitGrid = cover(
                view.footprint(),
                Math.min(centre.across(), centre.along()),
                1.5 * Math.max(camera.width(), camera.height()));
        frameX = new float[unitGrid.columns() * unitGrid.rows()];
        frameY = new float[frameX.length];
        for (int row = 0, i = 0; row < unitGrid.rows(); row++) {
            for (int column = 0; column < unitGrid.columns(); column++, i++) {
                Pixel pixel = view.groundToPixel(unitGrid.pixelToGround(column + 0.5, row + 0.5))
                        .orElse(new Pixel(-1, -1));
                frameX[i] = (float) pixel.x();
                frameY[i] = (float) pixel.y();
            }
        }
    }

    public CameraModel camera() {
        return camera;
    }

    public Mount mount() {
        return mount;
    }

    public Rectifier turnedTo(Mount other) {
        return other.equals(mount) ? this : new Rectifier(camera, other);
    }

    public GroundImage rectify(GreyImage frame, Vector3D position) {
        float[] cells = new float[frameX.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = frame.interpolate(frameX[i], frameY[i]);
        }
        double height = position.getZ();
        GroundGrid grid = new GroundGrid(
                position.getX() + height * unitGrid.left(),
                position.getY() + height * unitGrid.top(),
                height * unitGrid.spacing(),
                unitGrid.columns(),
                unitGrid.rows());
        return new GroundImage(new GreyImage(grid.columns(), grid.rows(), cells), grid);
    }

    /** Metres of ground to a pixel at the frame's centre, as the geometric mean of its two sides. */
    public double resolution(double height) {
        return height * unitResolution;
    }

    private static GroundGrid cover(List<GroundPoint> footprint, double finestSpacing, double mostCells) {
        DoubleSummaryStatistics x = extent(footprint, GroundPoint::x);
        DoubleSummaryStatistics y = extent(footprint, GroundPoint::y);
        double width = x.getMax() - x.getMin();
        double length = y.getMax() - y.getMin();
        double spacing = Math.max(finestSpacing, Math.max(width, length) / mostCells);
        return new GroundGrid(
                x.getMin(), y.getMax(), spacing, 1 + (int) (width / spacing), 1 + (int) (length / spacing));
    }

    private static DoubleSummaryStatistics extent(List<GroundPoint> points, ToDoubleFunction<GroundPoint> axis) {
        return points.stream()
                .mapToDouble(axis)
                .map(value -> Math.max(-Orthophoto.REACH, Math.min(Orthophoto.REACH, value)))
                .summaryStatistics();
    }
}
