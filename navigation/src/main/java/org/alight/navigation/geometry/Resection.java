package org.alight.navigation.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Lens;
import org.alight.calibration.ground.CameraPose;
import org.alight.vision.image.NativeLibrary;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.CvException;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfDouble;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.MatOfPoint3f;
import org.opencv.core.Point;
import org.opencv.core.Point3;

/** A camera's pose from the landmarks that it sees. A minority of wrong ones does no harm. */
public final class Resection {
    private static final int LEAST_LANDMARKS = 6;
    private static final int MOST_ITERATIONS = 25;
    /** Of the median error: the scale of the Cauchy loss, and the error beyond which a landmark is wrong. */
    private static final double SOFT = 2;

    private static final double WRONG = 4;
    private static final double LEAST_ERROR_PX = 0.1;

    private Resection() {}

    /** With no guess. Errors are measured in the pixels of the camera without its lens. */
    public static Optional<PoseEstimate> of(CameraModel camera, List<Landmark> landmarks) {
        List<Landmark> straight = straightened(camera, landmarks);
        return globalOptimum(camera, straight).flatMap(guess -> refine(camera, straight, guess));
    }

    /** From a pose that is near, which is quicker. */
    public static Optional<PoseEstimate> near(CameraPose guess, CameraModel camera, List<Landmark> landmarks) {
        return refine(camera, straightened(camera, landmarks), guess);
    }

    /** About a vector, by its length. */
    static Rotation rotation(Vector3D turn) {
        double angle = turn.getNorm();
        return angle > 0 ? new Rotation(turn, angle, RotationConvention.VECTOR_OPERATOR) : Rotation.IDENTITY;
    }

    static List<Landmark> straightened(CameraModel camera, List<Landmark> landmarks) {
        if (camera.lens().equals(Lens.NONE)) {
            return landmarks;
        }
        CameraModel pinhole =
                new CameraModel(camera.width(), camera.height(), camera.fx(), camera.fy(), camera.cx(), camera.cy());
        return landmarks.stream()
                .flatMap(landmark -> pinhole
                        .rayToPixel(camera.pixelToRay(landmark.seen()))
                        .map(pixel -> new Landmark(landmark.position(), pixel))
                        .stream())
                .toList();
    }

    /** Gauss-Newton, reweighted at each step. */
    private static Optional<PoseEstimate> refine(CameraModel camera, List<Landmark> landmarks, CameraPose guess) {
        if (landmarks.size() < LEAST_LANDMARKS) {
            return Optional.empty();
        }
        CameraPose pose = guess;
        for (int iteration = 1; ; iteration++) {
            Reprojection projector = new Reprojection(camera, pose);
            double[] squares = landmarks.stream()
                    .mapToDouble(landmark -> project(projector, landmark))
                    .sorted()
                    .toArray();
            double typical = Math.max(LEAST_ERROR_PX * LEAST_ERROR_PX, squares[squares.length / 2]);
            DMatrixRMaj inverse = new DMatrixRMaj(Reprojection.POSE, Reprojection.POSE);
            DMatrixRMaj gradient = new DMatrixRMaj(Reprojection.POSE, 1);
            for (Landmark landmark : landmarks) {
                double square = project(projector, landmark);
                if (square < Double.POSITIVE_INFINITY) {
                    accumulate(projector, 1 / (1 + square / (SOFT * SOFT * typical)), inverse, gradient);
                }
            }
            if (!Double.isFinite(typical)
                    || !CommonOps_DDRM.invert(inverse)
                    || MatrixFeatures_DDRM.hasUncountable(inverse)) {
                return Optional.empty();
            }
            DMatrixRMaj step = CommonOps_DDRM.mult(inverse, gradient, null);
            pose = projector.moved(step.data, 0);
            if (CommonOps_DDRM.dot(step, gradient) < 1e-3 * typical || iteration == MOST_ITERATIONS) {
                double[] kept = Arrays.stream(squares)
                        .filter(square -> square <= WRONG * WRONG * typical)
                        .toArray();
                double sum = Arrays.stream(kept).sum();
                double variance = sum / Math.max(1, 2 * kept.length - Reprojection.POSE);
                RealMatrix covariance =
                        MatrixUtils.createRealMatrix(inverse.get2DData()).scalarMultiply(variance);
                return Optional.of(new PoseEstimate(pose, covariance, Math.sqrt(sum / kept.length), kept.length));
            }
        }
    }

    private static double project(Reprojection projector, Landmark landmark) {
        return projector.project(
                landmark.position(), landmark.seen().x(), landmark.seen().y());
    }

    private static void accumulate(Reprojection projector, double weight, DMatrixRMaj normal, DMatrixRMaj gradient) {
        for (int row = 0; row < 2; row++) {
            for (int i = 0; i < Reprojection.POSE; i++) {
                double slope = weight * projector.slope(row, i);
                gradient.data[i] += slope * projector.error(row);
                for (int j = 0; j < Reprojection.POSE; j++) {
                    normal.data[i * Reprojection.POSE + j] += slope * projector.slope(row, j);
                }
            }
        }
    }

    /** By OpenCV's SQPnP, which holds for points on a plane too. It wants them about the origin and near unit size. */
    private static Optional<CameraPose> globalOptimum(CameraModel camera, List<Landmark> landmarks) {
        if (landmarks.size() < LEAST_LANDMARKS) {
            return Optional.empty();
        }
        NativeLibrary.load();
        Vector3D origin = landmarks.get(0).position();
        double unit = landmarks.stream()
                .mapToDouble(landmark -> landmark.position().distance(origin))
                .average()
                .orElseThrow();
        MatOfPoint3f points = new MatOfPoint3f(landmarks.stream()
                .map(landmark -> new Point3(landmark.position()
                        .subtract(origin)
                        .scalarMultiply(1 / unit)
                        .toArray()))
                .toArray(Point3[]::new));
        MatOfPoint2f rays = new MatOfPoint2f(landmarks.stream()
                .map(landmark -> new Point(
                        (landmark.seen().x() - camera.cx()) / camera.fx(),
                        (landmark.seen().y() - camera.cy()) / camera.fy()))
                .toArray(Point[]::new));
        Mat identity = Mat.eye(3, 3, CvType.CV_64F);
        MatOfDouble noLens = new MatOfDouble();
        MatOfDouble turn = new MatOfDouble();
        MatOfDouble shift = new MatOfDouble();
        try {
            if (!Calib3d.solvePnP(points, rays, identity, noLens, turn, shift, false, Calib3d.SOLVEPNP_SQPNP)) {
                return Optional.empty();
            }
            Rotation cameraToSite = rotation(new Vector3D(turn.toArray())).revert();
            return Optional.of(new CameraPose(
                    origin.subtract(unit, cameraToSite.applyTo(new Vector3D(shift.toArray()))), cameraToSite));
        } catch (CvException degenerate) {
            return Optional.empty();
        } finally {
            List.of(points, rays, identity, noLens, turn, shift).forEach(Mat::release);
        }
    }
}
