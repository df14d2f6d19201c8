package org.alight.vision.ground;

import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.GroundProjection;
import org.alight.calibration.ground.Projector;
import org.alight.calibration.ground.Surface;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Resamples a frame from any pose onto any surface, as if seen from straight above. */
public final class Orthophoto {

    /** Ground farther out than this many heights is seen too obliquely to use. */
    static final double REACH = 2.5;

    /** Beyond a region of interest, so many cells are kept for the craters that reach into it. */
    private static final int MARGIN = 56;

    /** One hill may hide another only from this many heights away. Whether it does is tested for blocks of cells. */
    private static final double OCCLUDING = 1;

    private static final int BLOCK = 4;

    private final CameraModel camera;
    private final CameraPose pose;
    private final Surface surface;
    private final GroundGrid grid;
    private final double resolution;

    private Orthophoto(CameraModel camera, CameraPose pose, Surface surface, GroundGrid grid, double resolution) {
        this.camera = camera;
        this.pose = pose;
        this.surface = surface;
        this.grid = grid;
        this.resolution = resolution;
    }

    /**
     * Chooses cells as fine as the pixels are at {@code subject}, or else at the frame's centre.
     *
     * @param interest the only ground that is wanted, if any is
     * @return empty if the camera sees no ground within reach
     */
    public static Optional<Orthophoto> of(
            CameraModel camera, CameraPose pose, Surface surface, GroundPoint subject, Optional<GroundGrid> interest) {
        GroundPoint below = GroundPoint.below(pose.position());
        if (pose.position().getZ() <= surface.under(below).getZ()) {
            return Optional.empty();
        }
        Pixel focus = new GroundProjection(camera, pose, surface)
                .groundToPixel(subject)
                .filter(camera::contains)
                .orElse(new Pixel(camera.cx(), camera.cy()));
        return surface.hit(pose.position(), pose.cameraToSite().applyTo(camera.pixelToRay(focus)))
                .flatMap(point -> new GroundProjection(camera, pose, new Surface.Level(point.getZ()))
                        .pixelSizeAt(focus)
                        .flatMap(size -> cover(
                                        camera, pose, surface, pose.position().getZ() - point.getZ(), size, interest)
                                .map(grid -> new Orthophoto(
                                        camera, pose, surface, grid, Math.sqrt(size.across() * size.along())))));
    }

    /** Metres of ground to a pixel, as the geometric mean of its two sides. */
    public double resolution() {
        return resolution;
    }

    /** NaN where the frame does not show the ground. */
    public GroundImage of(GreyImage frame) {
        Projector projector = new Projector(camera, pose);
        Layer cells = new Layer(grid);
        float[] values = cells.values();
        boolean[] hidden = new boolean[grid.columns() / BLOCK + 1];
        for (int row = 0, i = 0; row < grid.rows(); row++) {
            double y = grid.top() - (row + 0.5) * grid.spacing();
            for (int block = 0; row % BLOCK == 0 && block < hidden.length; block++) {
                hidden[block] = isBehindAHill(grid.pixelToGround((block + 0.5) * BLOCK, row + 0.5 * BLOCK));
            }
            for (int column = 0; column < grid.columns(); column++, i++) {
                double x = grid.left() + (column + 0.5) * grid.spacing();
                boolean isSeen = !hidden[column / BLOCK] && projector.project(x, y, surface.heightAt(x, y));
                values[i] = isSeen ? frame.interpolate(projector.x(), projector.y()) : Float.NaN;
            }
        }
        return cells.toImage();
    }

    private boolean isBehindAHill(GroundPoint point) {
        Vector3D ray = surface.under(point).subtract(pose.position());
        return point.distanceTo(GroundPoint.below(pose.position())) > -OCCLUDING * ray.getZ()
                && surface.distanceAlong(pose.position(), ray.normalize(), 0) < ray.getNorm() - BLOCK * grid.spacing();
    }

    private static Optional<GroundGrid> cover(
            CameraModel camera,
            CameraPose pose,
            Surface surface,
            double height,
            GroundProjection.PixelSize size,
            Optional<GroundGrid> interest) {
        List<GroundPoint> footprint = new GroundProjection(camera, pose, surface).footprint();
        DoubleSummaryStatistics x =
                footprint.stream().mapToDouble(GroundPoint::x).summaryStatistics();
        DoubleSummaryStatistics y =
                footprint.stream().mapToDouble(GroundPoint::y).summaryStatistics();
        double finest = Math.min(size.across(), size.along());
        double reach = REACH * height;
        Rectangle2D box = new Rectangle2D.Double(
                        x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin())
                .createIntersection(new Rectangle2D.Double(
                        pose.position().getX() - reach, pose.position().getY() - reach, 2 * reach, 2 * reach));
        if (interest.isPresent()) {
            GroundGrid wanted = interest.get();
            GroundPoint corner = wanted.pixelToGround(0, wanted.rows());
            double margin = MARGIN * finest;
            box = box.createIntersection(new Rectangle2D.Double(
                    corner.x() - margin,
                    corner.y() - margin,
                    wanted.columns() * wanted.spacing() + 2 * margin,
                    wanted.rows() * wanted.spacing() + 2 * margin));
        }
        double spacing = Math.max(
                finest, Math.max(box.getWidth(), box.getHeight()) / (1.5 * Math.max(camera.width(), camera.height())));
        return box.getWidth() > spacing && box.getHeight() > spacing
                ? Optional.of(new GroundGrid(
                        box.getMinX(),
                        box.getMaxY(),
                        spacing,
                        1 + (int) (box.getWidth() / spacing),
                        1 + (int) (box.getHeight() / spacing)))
                : Optional.empty();
    }
}
