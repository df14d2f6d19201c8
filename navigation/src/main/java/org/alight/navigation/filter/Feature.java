package org.alight.navigation.filter;

import static org.alight.navigation.filter.ErrorState.FOCAL;

import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.CameraPose;
import org.alight.vision.image.Pyramid;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;

/**
 * A point of the ground: the centre of a keyframe's patch, at an inverse depth ρ that the filter estimates. From a
 * camera at c it lies along w = R·m + ρ·(cₖ − c), where m is its ray in the keyframe, which is at cₖ and turned by R.
 */
final class Feature {

    /** Of a new inverse depth, as a share of it. */
    private static final double DEPTH_DOUBT = 0.15;

    /** A ray that dips by less than this sine may never meet the ground. */
    private static final double LEAST_DIP = 0.15;

    /** A patch is given up once the view has grown or shrunk by this factor. */
    private static final double MOST_ZOOM = 2.6;

    private static final int WIDEST_SEARCH = 24;

    private final ErrorState state;
    private final CameraModel camera;
    private final PatchPicker.Pick pick;
    private final int keyframe;
    private final int depth;

    /** Where it was found in a frame, and that as a measurement. */
    record Sight(Feature feature, Pixel pixel, Vector2D ray, Axes axes, double variance) {}

    /** How a ray on the plane z = 1 of the camera moves for one sample of the patch, to its right and down it. */
    record Axes(Vector2D right, Vector2D down) {

        Vector2D toSamples(Vector2D ray) {
            return new Vector2D(
                            down.getY() * ray.getX() - down.getX() * ray.getY(),
                            right.getX() * ray.getY() - right.getY() * ray.getX())
                    .scalarMultiply(1 / area());
        }

        double area() {
            return right.getX() * down.getY() - right.getY() * down.getX();
        }
    }

    private Feature(ErrorState state, CameraModel camera, PatchPicker.Pick pick, int keyframe, int depth) {
        this.state = state;
        this.camera = camera;
        this.pick = pick;
        this.keyframe = keyframe;
        this.depth = depth;
    }

    /** Starts the state {@code depth}, as if the ground were level. Empty for a patch near the horizon. */
    static Optional<Feature> start(
            ErrorState state, CameraModel camera, PatchPicker.Pick pick, int keyframe, int depth) {
        Feature feature = new Feature(state, camera, pick, keyframe, depth);
        Vector3D ray = feature.ray(0, 0);
        if (!(ray.getZ() < -LEAST_DIP * ray.getNorm())) {
            return Optional.empty();
        }
        state.set(depth, -ray.getZ() / state.heightOf(state.pose(keyframe)));
        state.covariance.restart(depth, DEPTH_DOUBT * state.number(depth));
        return Optional.of(feature);
    }

    Pixel origin() {
        return pick.centre();
    }

    Sounding sounding() {
        double inverse = state.number(depth);
        return new Sounding(
                state.vector(keyframe).add(1 / inverse, ray(0, 0)),
                Math.abs(ray(0, 0).getZ()) * Math.sqrt(state.covariance.variance(depth)) / (inverse * inverse));
    }

    /** Whether the frame whose states begin at {@code now} should show it, at a scale at which it can be matched. */
    boolean isInView(int now) {
        double zoom = zoom(axes(now));
        return state.number(depth) > 0
                && zoom < MOST_ZOOM
                && zoom > 1 / MOST_ZOOM
                && camera.contains(toPixel(expected(now, state.number(depth))));
    }

    /** Searches as far as the filter's doubt reaches, and {@code spare} samples beyond. */
    Optional<Sight> seek(Pyramid frame, int now, int spare) {
        Axes axes = axes(now);
        Vector2D expected = expected(now, state.number(depth));
        Pixel centre = toPixel(expected);
        Pixel right = toPixel(expected.add(axes.right()));
        Pixel down = toPixel(expected.add(axes.down()));
        int level = frame.levelFor(1.2 * zoom(axes) * pick.spacing());
        Bearing.Spread doubt = linearised(new Sight(this, centre, expected, axes, 0), now, state.number(depth))
                .spread(state.covariance);
        DoubleToIntFunction reach = variance -> (int) Math.min(WIDEST_SEARCH, spare + 3 * Math.sqrt(variance));
        return pick.patch()
                .findIn(
                        (x, y) -> frame.interpolate(
                                level,
                                centre.x() + x * (right.x() - centre.x()) + y * (down.x() - centre.x()),
                                centre.y() + x * (right.y() - centre.y()) + y * (down.y() - centre.y())),
                        reach.applyAsInt(doubt.xx()),
                        reach.applyAsInt(doubt.yy()))
                .map(found -> {
                    Vector2D ray = expected.add(found.offset().getX(), axes.right())
                            .add(found.offset().getY(), axes.down());
                    return new Sight(this, toPixel(ray), ray, axes, found.variance());
                });
    }

    /** Linearised at the depth that it implies, since a new feature's is too vague for one step. */
    Bearing measurement(Sight sight, int now) {
        double inverse = state.number(depth);
        return linearised(sight, now, inverse + linearised(sight, now, inverse).correctionOf(depth, state.covariance));
    }

    private Bearing linearised(Sight sight, int now, double inverse) {
        CameraPose pose = state.pose(now);
        Vector3D baseline = state.vector(keyframe).subtract(pose.position());
        Vector3D ray = ray(0, 0);
        Vector3D towards = ray.add(inverse, baseline);
        Vector3D seen = pose.cameraToSite().applyInverseTo(towards);
        Vector2D expected = expected(now, inverse);
        Vector2D perX = sight.axes().toSamples(Vector2D.PLUS_I);
        Vector2D perY = sight.axes().toSamples(Vector2D.PLUS_J);
        Function<Vector2D, Sensitivity> along = weights -> {
            double value = weights.dotProduct(expected);
            Vector3D g = pose.cameraToSite()
                    .applyTo(new Vector3D(weights.getX(), weights.getY(), -value))
                    .scalarMultiply(1 / seen.getZ());
            return new Sensitivity()
                    .add(keyframe, g.scalarMultiply(inverse))
                    .add(now, g.scalarMultiply(-inverse))
                    .add(keyframe + 3, ray.crossProduct(g))
                    .add(now + 3, g.crossProduct(towards))
                    .add(depth, g.dotProduct(baseline))
                    .add(
                            FOCAL,
                            value
                                    - g.dotProduct(
                                            ray.subtract(state.pose(keyframe).sight())));
        };
        Sensitivity x = along.apply(new Vector2D(perX.getX(), perY.getX()));
        Sensitivity y = along.apply(new Vector2D(perX.getY(), perY.getY()));
        Vector2D residual = sight.axes()
                .toSamples(sight.ray().subtract(expected))
                .add(inverse - state.number(depth), new Vector2D(x.slopes[depth], y.slopes[depth]));
        return new Bearing(x, y, residual, sight.variance());
    }

    /** The patch is taken to lie level. */
    private Axes axes(int now) {
        double inverse = state.number(depth);
        Vector2D centre = expected(now, inverse);
        Function<Vector3D, Vector2D> step = ray ->
                onImagePlane(ray, now, inverse * ray.getZ() / ray(0, 0).getZ()).subtract(centre);
        return new Axes(step.apply(ray(1, 0)), step.apply(ray(0, 1)));
    }

    private double zoom(Axes axes) {
        return Math.sqrt(axes.area() * camera.fx() * camera.fy()) / pick.spacing();
    }

    private Vector2D expected(int now, double inverse) {
        return onImagePlane(ray(0, 0), now, inverse);
    }

    /** As the believed focal length has it; NaN behind the camera. */
    private Vector2D onImagePlane(Vector3D ray, int now, double inverse) {
        Vector3D seen = state.rotation(now + 3)
                .applyInverseTo(ray.add(inverse, state.vector(keyframe).subtract(state.vector(now))));
        return new Vector2D(seen.getX(), seen.getY())
                .scalarMultiply(seen.getZ() > 0 ? (1 + state.number(FOCAL)) / seen.getZ() : Double.NaN);
    }

    /** R·m, for the sample so far right of and below the patch's centre. */
    private Vector3D ray(int right, int down) {
        Vector3D ray = camera.pixelToRay(
                new Pixel(origin().x() + right * pick.spacing(), origin().y() + down * pick.spacing()));
        double depthOfRay = ray.getZ() * (1 + state.number(FOCAL));
        return state.rotation(keyframe + 3).applyTo(new Vector3D(ray.getX() / depthOfRay, ray.getY() / depthOfRay, 1));
    }

    private Pixel toPixel(Vector2D ray) {
        return camera.rayToPixel(new Vector3D(ray.getX(), ray.getY(), 1)).orElse(new Pixel(Double.NaN, Double.NaN));
    }
}
