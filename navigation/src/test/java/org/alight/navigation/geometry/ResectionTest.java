package org.alight.navigation.geometry;

import static org.alight.navigation.Scene.CAMERA;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.Surface;
import org.alight.navigation.Scene;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

class ResectionTest {
    private static final CameraPose TRUTH = Scene.pose(5000, -3000, 400, 25, 140);

    /** The squared Mahalanobis distance of six numbers averages 6. */
    @Test
    void errorsAreAsLargeAsTheCovarianceSaysThoughSomeLandmarksAreWrong() {
        Random random = new Random(1);

        double mean = IntStream.range(0, 100)
                .mapToObj(i -> Resection.of(CAMERA, landmarks(random)).orElseThrow())
                .mapToDouble(ResectionTest::squaredDistance)
                .average()
                .orElseThrow();

        assertThat(mean).isBetween(4.0, 8.0);
    }

    @Test
    void stretchedMapIsNotTakenForASlope() {
        CameraPose above = Scene.pose(0, 0, 340, 0, 0);
        Random random = new Random(2);
        List<Landmark> landmarks = Stream.generate(() -> new Pixel(random.nextDouble(320), random.nextDouble(240)))
                .map(pixel -> new Landmark(
                        new Vector3D(
                                1.005 * (pixel.x() - 160) + 0.1 * random.nextGaussian(),
                                120 - pixel.y() + 0.1 * random.nextGaussian(),
                                0),
                        pixel))
                .limit(200)
                .toList();

        PoseEstimate estimate = ReliefResection.of(CAMERA, landmarks).orElseThrow();

        assertThat(Math.toDegrees(Vector3D.angle(estimate.pose().sight(), above.sight())))
                .isLessThan(0.3);
    }

    @Test
    void tooFewLandmarksGiveNoPose() {
        assertThat(Resection.of(CAMERA, landmarks(new Random(1)).subList(0, 5))).isEmpty();
    }

    private static List<Landmark> landmarks(Random random) {
        return IntStream.range(0, 60)
                .mapToObj(i -> {
                    Pixel pixel = new Pixel(random.nextDouble(320), random.nextDouble(240));
                    Vector3D point = Surface.level()
                            .hit(TRUTH.position(), TRUTH.cameraToSite().applyTo(CAMERA.pixelToRay(pixel)))
                            .orElseThrow();
                    double noise = i % 10 == 0 ? 30 : 0.7;
                    return new Landmark(
                            point,
                            new Pixel(
                                    pixel.x() + noise * random.nextGaussian(),
                                    pixel.y() + noise * random.nextGaussian()));
                })
                .toList();
    }

    private static double squaredDistance(PoseEstimate estimate) {
        Rotation turn =
                estimate.pose().cameraToSite().applyTo(TRUTH.cameraToSite().revert());
        RealVector error = MatrixUtils.createRealVector(
                        estimate.pose().position().subtract(TRUTH.position()).toArray())
                .append(MatrixUtils.createRealVector(turn.getAxis(RotationConvention.VECTOR_OPERATOR)
                        .scalarMultiply(turn.getAngle())
                        .toArray()));
        return error.dotProduct(MatrixUtils.inverse(estimate.covariance()).operate(error));
    }
}
