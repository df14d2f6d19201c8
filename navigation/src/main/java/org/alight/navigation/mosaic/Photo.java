package org.alight.navigation.mosaic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundPoint;
import org.alight.navigation.image.Texture;
import org.alight.vision.image.GreyImage;
import org.alight.vision.tiling.Windows;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A frame made ready for mosaics: evenly lit, at several sizes, and with the ground that it shows. */
public final class Photo {
    /** Beyond about 70° from straight down, a frame shows little but the near sides of things. */
    static final double LEAST_COSINE = 0.34;
    /** Light that varies more broadly than a few of these parts of the frame is haze, glare or the lens's own. */
    private static final int PARTS = 10;

    private static final double FEATHER = 0.15;

    private final CameraModel camera;
    private final CameraPose pose;
    private final List<Vector3D> ground;
    private final List<GreyImage> halvings = new ArrayList<>();

    /**
     * Where the frame shows a point of the ground.
     *
     * @param resolution the metres that a pixel spans there, along the ground's slant
     * @param weight what the view is worth: much more for finer pixels, and nothing at the frame's edge
     */
    record Glimpse(Pixel pixel, double resolution, double weight) {}

    /** {@code ground} holds points of the ground in view, between which its height is interpolated; with none it is level. */
    public Photo(GreyImage frame, CameraModel camera, CameraPose pose, List<Vector3D> ground) {
        this.camera = camera;
        this.pose = pose;
        this.ground = ground;
        halvings.add(Texture.of(frame, Math.max(1, Math.max(frame.width(), frame.height()) / PARTS))
                .toImage());
    }

    /** Where the frame's border lies on level ground at a height, drawn in where it nears the horizon. */
    public static List<GroundPoint> footprint(CameraModel camera, CameraPose pose, double height) {
        double above = Math.max(0, pose.position().getZ() - height);
        return IntStream.range(0, 25)
                .mapToObj(i -> new Pixel(camera.width() * (i % 5) / 4.0, camera.height() * Math.floorDiv(i, 5) / 4.0))
                .map(pixel ->
                        pose.cameraToSite().applyTo(camera.pixelToRay(pixel)).normalize())
                .map(ray ->
                        GroundPoint.below(pose.position().add(above / Math.max(1.5 * LEAST_COSINE, -ray.getZ()), ray)))
                .toList();
    }

    Optional<Glimpse> glimpse(GroundPoint point) {
        Vector3D place = point.atHeight(heightAt(point));
        double range = place.distance(pose.position());
        double cosine = (pose.position().getZ() - place.getZ()) / range;
        double resolution = range / camera.fx() / Math.sqrt(Math.max(LEAST_COSINE, cosine));
        double steepness = Math.max(0, Math.min(1, (cosine - LEAST_COSINE) / FEATHER));
        return camera.rayToPixel(pose.siteToCamera(place))
                .map(pixel -> new Glimpse(pixel, resolution, steepness / Math.pow(resolution, 5)));
    }

    /** From 0 at the frame's edge to 1 well inside it. */
    double feather(double x, double y) {
        double inside = Math.min(Math.min(x, camera.width() - x), Math.min(y, camera.height() - y));
        double share = Math.max(0, Math.min(1, inside / (FEATHER * Math.min(camera.width(), camera.height()))));
        return share * share * share;
    }

    /** The picture halved so many times. */
    GreyImage halved(int times) {
        while (halvings.size() <= times) {
            halvings.add(Windows.of(halvings.get(halvings.size() - 1)).shrunk(2));
        }
        return halvings.get(times);
    }

    /** Shepard's interpolation. */
    private double heightAt(GroundPoint point) {
        double sum = 0;
        double weights = Double.MIN_NORMAL;
        for (Vector3D known : ground) {
            double dx = known.getX() - point.x();
            double dy = known.getY() - point.y();
            double square = dx * dx + dy * dy + 1e-9;
            double weight = 1 / (square * square);
            sum += weight * known.getZ();
            weights += weight;
        }
        return sum / weights;
    }
}
