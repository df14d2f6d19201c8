package org.alight.navigation;

import java.util.Random;
import java.util.SplittableRandom;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;
import org.alight.calibration.mount.Mount;
import org.alight.datasets.synthetic.SyntheticTerrain;
import org.alight.datasets.synthetic.TerrainSettings;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Generated ground of 1 m a pixel, and a plain ray caster that photographs it. */
public record Scene(GroundImage picture, Surface surface) {
    public static final CameraModel CAMERA = new CameraModel(320, 240, 340, 340, 160, 120);
    public static final Scene PLAIN = generated(800, 1, 90);

    public static Scene generated(int side, long seed, double sunAzimuth) {
        GreyImage image = SyntheticTerrain.generate(TerrainSettings.of(side, side, 1, seed, 20, sunAzimuth))
                .image();
        return new Scene(GroundImage.centred(image, 1), Surface.level());
    }

    /** With slopes up to about 15°. */
    public Scene withHills() {
        GreyImage heights = GreyImage.of(200, 200, (x, y) -> 14 * Math.sin(x / 13) * Math.cos(y / 11));
        return new Scene(picture, GroundImage.centred(heights, 5).asSurface());
    }

    /** Angles in degrees. */
    public static CameraPose pose(double x, double y, double z, double tilt, double yaw) {
        return CameraPose.of(new Vector3D(x, y, z), new Mount(Math.toRadians(tilt), Math.toRadians(yaw), 0));
    }

    public Vector3D seenAt(CameraModel camera, CameraPose pose, Pixel pixel) {
        return surface.hit(pose.position(), pose.cameraToSite().applyTo(camera.pixelToRay(pixel)))
                .orElse(Vector3D.NaN);
    }

    /** With noise. The sky, and what lies beyond the ground, are black. */
    public GreyImage photo(CameraModel camera, CameraPose pose) {
        Random noise = new Random(pose.position().hashCode());
        return GreyImage.of(camera.width(), camera.height(), (x, y) -> {
            double light = picture.at(GroundPoint.below(seenAt(camera, pose, new Pixel(x, y))));
            return (Double.isNaN(light) ? 0 : 255 * light) + noise.nextGaussian();
        });
    }

    /** With a black strut across the top right, and a body full of sharp detail on the left. */
    public static GreyImage behindALander(GreyImage frame) {
        return GreyImage.of(frame.width(), frame.height(), (x, y) -> {
            if (x < 0.25 * frame.width()) {
                return new SplittableRandom(1000L * (int) (x / 5) + (int) (y / 5)).nextInt(256);
            }
            return Math.abs(x - y - 0.55 * frame.width()) < 0.08 * frame.width() ? 3 : frame.at((int) x, (int) y);
        });
    }

    public static GreyImage dust(CameraModel camera, long seed) {
        Random random = new Random(seed);
        GreyImage billows =
                GreyImage.of(camera.width() / 8, camera.height() / 8, (x, y) -> 150 + 10 * random.nextGaussian());
        return GreyImage.of(
                camera.width(), camera.height(), (x, y) -> billows.interpolate(x / 8, y / 8) + random.nextGaussian());
    }
}
