package org.alight.rig.camera;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Lens;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.Surface;
import org.alight.calibration.mount.Mount;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreeCameraTest {

    private static final CameraModel BARREL = new CameraModel(321, 240, 300, 300, 160, 120, new Lens(-0.25, 0.05));

    /** A wall 40 m high from y = 0 to 20, on ground 15 m up. */
    private static final Surface WALL = GroundImage.centred(
                    GreyImage.of(600, 600, (u, v) -> v > 280 && v < 300 ? 55 : 15), 1)
            .asSurface();

    @ParameterizedTest
    @CsvSource({"0, 0, 0, 0, -20", "35, 20, 50, 90, -190", "-30, 0, 0, 0, 200"})
    void markerOnRaisedGroundIsWhereTheLensPutsIt(double tilt, double yaw, double roll, double x, double y) {
        CameraPose pose = pose(x, y, 300, tilt, yaw, roll);

        GreyImage frame = capture(marker(50, 70), pose);

        double[] sums = new double[3];
        for (int i = 0; i < 321 * 240; i++) {
            double excess = frame.at(i % 321, i / 321) - frame.at(160, 120);
            if (excess > 2) {
                sums[0] += excess;
                sums[1] += excess * (i % 321 + 0.5);
                sums[2] += excess * (i / 321 + 0.5);
            }
        }
        Pixel expected =
                BARREL.rayToPixel(pose.siteToCamera(new Vector3D(50, 70, 15))).orElseThrow();
        assertThat(new Pixel(sums[1] / sums[0], sums[2] / sums[0]).distanceTo(expected))
                .isLessThan(0.15);
    }

    @Test
    void wallHidesTheGroundBehindIt() {
        CameraPose pose = pose(0, -200, 150, 55, 0, 0);

        assertThat(capture(marker(0, 60), pose).quantiles(1)[0]).isLessThan(25);
        assertThat(capture(marker(0, 150), pose).quantiles(1)[0]).isGreaterThan(100);
    }

    @Test
    void skyIsBlackAndDoesNotBurnOutTheGround() {
        GreyImage frame = capture(marker(0, -290), pose(0, -200, 70, 90, 0, 0));

        assertThat(frame.at(160, 110)).isEqualTo(1);
        assertThat(frame.at(160, 230)).isEqualTo(22);
    }

    private static GreyImage marker(double x, double y) {
        return GreyImage.of(600, 600, (u, v) -> Math.hypot(u - 300 - x, 300 - v - y) < 5 ? 1 : 0.1);
    }

    private static CameraPose pose(double x, double y, double z, double tilt, double yaw, double roll) {
        return CameraPose.of(
                new Vector3D(x, y, z), new Mount(Math.toRadians(tilt), Math.toRadians(yaw), Math.toRadians(roll)));
    }

    private static GreyImage capture(GreyImage ground, CameraPose pose) {
        FreeCamera camera = new FreeCamera(
                new AreaSampler(GroundImage.centred(ground, 1)),
                WALL,
                new Optics(BARREL, new Mount(0, 0, 0)),
                new Sensor(0.2, 0),
                () -> 0,
                new SplittableRandom(1));
        camera.follow(pose);
        return camera.capture().image();
    }
}
