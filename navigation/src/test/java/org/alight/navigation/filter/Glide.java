package org.alight.navigation.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;
import org.alight.calibration.mount.Mount;
import org.alight.navigation.match.CraterChart;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A camera that looks straight down and glides at a steady speed over level ground, with exact sensors. */
final class Glide {

    static final CameraModel CAMERA = CameraModel.ofFieldOfView(200, 200, 0.8, 0.8);
    static final Vector3D VELOCITY = new Vector3D(6, 0, -8);
    static final double STEP = 0.2;

    private static final Vector3D START = new Vector3D(-40, 0, 300);
    private static final Rotation DOWN = new Mount(0, 0, 0).cameraToSite();
    private static final Vector3D GRAVITY = new Vector3D(0, 0, -1.62);

    final NavigationFilter filter;
    double time;

    /** The filter starts with these errors, and takes that of its velocity for {@code assumedSpeed}. */
    Glide(Vector3D positionError, Vector3D velocityError, double assumedSpeed, Optional<CraterChart> map) {
        filter = new NavigationFilter(
                new Kinematics(0, START.add(positionError), VELOCITY.add(velocityError), DOWN),
                new ErrorBudget(
                        new ErrorBudget.Start(new Vector3D(20, 20, 5), assumedSpeed, 0.002),
                        new ErrorBudget.Imu(5e-6, 2e-5, 3e-3, 3e-4, 3e-4),
                        new ErrorBudget.Camera(0.003, 0.001, 0.01),
                        new ErrorBudget.Altimeter(0.2, 0.001)),
                CAMERA,
                position -> GRAVITY,
                map);
    }

    Glide(Vector3D velocityError) {
        this(Vector3D.ZERO, velocityError, 0.5, Optional.empty());
    }

    static Vector3D positionAt(double time) {
        return START.add(time, VELOCITY);
    }

    static double rangeAt(double time) {
        return positionAt(time).getZ();
    }

    static GreyImage frameAt(double time, ToDoubleFunction<GroundPoint> brightness) {
        return GreyImage.of(
                CAMERA.width(),
                CAMERA.height(),
                (x, y) -> brightness.applyAsDouble(GroundPoint.below(Surface.level()
                        .hit(positionAt(time), DOWN.applyTo(CAMERA.pixelToRay(new Pixel(x, y))))
                        .orElseThrow())));
    }

    /** Flies on, and calls {@code sensors} with the number of each step after it. */
    void fly(int steps, IntConsumer sensors) {
        for (int step = 1; step <= steps; step++) {
            time += STEP;
            filter.advance(new ImuSample(time, DOWN.applyInverseTo(GRAVITY.negate()), Vector3D.ZERO));
            sensors.accept(step);
        }
    }

    /** With a true range at each step, and a frame every two seconds. */
    List<Placement> look(int steps, ToDoubleFunction<GroundPoint> brightness) {
        List<Placement> frames = new ArrayList<>();
        fly(steps, step -> {
            filter.addRange(time, rangeAt(time));
            if (step % 10 == 0) {
                filter.addFrame(time - 0.1, frameAt(time - 0.1, brightness)).ifPresent(frames::add);
            }
        });
        return frames;
    }

    Vector3D velocityError() {
        return filter.estimate().motion().velocity().subtract(VELOCITY);
    }

    Vector3D positionError() {
        return filter.estimate().motion().position().subtract(positionAt(time));
    }

    List<Fault> noticed() {
        return filter.notices().stream().map(Notice::fault).toList();
    }
}
