package org.alight.calibration.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import nu.pattern.OpenCV;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfDouble;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.Point;

class FisheyeTest {
    private static final CameraModel CAMERA =
            new CameraModel(800, 800, 210, 212, 401, 411, Lens.fisheye(0.02, -0.003, 0.001, -0.0002));

    @ParameterizedTest
    @CsvSource({"0.1, -0.2", "1.5, 0.7", "-4, 3"})
    void agreesWithOpenCv(double x, double y) {
        OpenCV.loadLocally();
        Mat matrix = new Mat(3, 3, CvType.CV_64F);
        matrix.put(0, 0, 210, 0, 401, 0, 212, 411, 0, 0, 1);
        MatOfPoint2f seen = new MatOfPoint2f();
        Calib3d.fisheye_distortPoints(
                new MatOfPoint2f(new Point(x, y)),
                seen,
                matrix,
                new MatOfDouble(CAMERA.lens().coefficients()));
        Pixel expected = new Pixel(seen.toArray()[0].x, seen.toArray()[0].y);

        assertThat(CAMERA.rayToPixel(new Vector3D(x, y, 1)).orElseThrow().distanceTo(expected))
                .isLessThan(1e-3);
        assertThat(CAMERA.pixelToRay(expected).distance(new Vector3D(x, y, 1))).isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"0", "30", "89", "90", "104"})
    void rayComesBackEvenFromBehindTheLens(double degrees) {
        Vector3D ray = new Vector3D(0.7, Math.toRadians(90 - degrees));

        assertThat(Vector3D.angle(CAMERA.pixelToRay(CAMERA.rayToPixel(ray).orElseThrow()), ray))
                .isLessThan(1e-9);
    }

    @Test
    void rayBeyondWhereThePolynomialTurnsBackIsNotSeen() {
        CameraModel camera = new CameraModel(800, 800, 300, 300, 400, 400, Lens.fisheye(-0.3));

        assertThat(camera.rayToPixel(new Vector3D(5, 0, 1))).isEmpty();
        assertThat(Vector3D.angle(camera.pixelToRay(new Pixel(0, 0)), Vector3D.PLUS_K))
                .isCloseTo(Math.sqrt(1 / 0.9), within(0.01));
    }
}
