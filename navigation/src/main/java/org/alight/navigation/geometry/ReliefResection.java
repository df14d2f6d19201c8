package org.alight.navigation.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundPoint;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CovarianceOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A camera's pose from landmarks whose heights are only assumed, as those of a map are. Relief shifts them together,
 * so a plain resection is both wrong and sure of itself. Here the heights are unknowns too: a slope, and bumps of two
 * sizes, all with one prior steepness that is itself estimated (by MacKay's evidence procedure). On level ground it
 * comes out as the plain resection does. The landmarks' mean height is kept. Their map may be stretched a little, which
 * would otherwise pass for a slope: a stretch of 0.1% looks like 2.6°.
 */
public final class ReliefResection {
    private static final int POSE = Reprojection.POSE;
    /** The unknowns before the shapes': the pose's, and the map's stretch along its axes and its diagonals. */
    private static final int FIRST_SHAPE = POSE + 2;

    private static final double USUAL_STRETCH = 0.005;
    private static final int MOST_LANDMARKS = 250;
    private static final int ITERATIONS = 20;
    /** The bumps along each side of the landmarks' square, for each size. */
    private static final int[] BUMPS = {3, 6};
    /** Bounds on the prior's slope, which also starts at the upper one. */
    private static final double LEAST_SLOPE = 1e-5;

    private static final double MOST_SLOPE = 0.2;
    /** Of the variance: the scale of the Cauchy loss. */
    private static final double SOFT = 12;

    private final CameraModel camera;
    private final List<Landmark> landmarks;
    /** For each landmark, the height that each shape adds for a slope of 1. */
    private final DMatrixRMaj shapes;

    private final Vector3D middle;

    private ReliefResection(CameraModel camera, List<Landmark> landmarks) {
        this.camera = camera;
        this.landmarks = landmarks;
        middle = landmarks.stream()
                .map(Landmark::position)
                .reduce(Vector3D.ZERO, Vector3D::add)
                .scalarMultiply(1.0 / landmarks.size());
        shapes = shapes(landmarks.stream().map(Landmark::position).toList());
    }

    public static Optional<PoseEstimate> of(CameraModel camera, List<Landmark> landmarks) {
        List<Landmark> straight = Resection.straightened(camera, landmarks);
        List<Landmark> some = IntStream.iterate(
                        0, i -> i < straight.size(), i -> i + 1 + straight.size() / MOST_LANDMARKS)
                .mapToObj(straight::get)
                .toList();
        return Resection.of(camera, landmarks).flatMap(level -> new ReliefResection(camera, some).from(level));
    }

    private Optional<PoseEstimate> from(PoseEstimate level) {
        int count = shapes.numCols;
        CameraPose pose = level.pose();
        DMatrixRMaj slopes = new DMatrixRMaj(count, 1);
        double[] stretch = new double[2];
        DMatrixRMaj covariance = new DMatrixRMaj(FIRST_SHAPE + count, FIRST_SHAPE + count);
        double variance = level.rms() * level.rms() / 2 + 1e-6;
        double prior = MOST_SLOPE * MOST_SLOPE;
        double squares = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Reprojection view = new Reprojection(camera, pose);
            DMatrixRMaj jacobian = new DMatrixRMaj(2 * landmarks.size(), FIRST_SHAPE + count);
            DMatrixRMaj errors = linearise(view, stretch, slopes, variance, jacobian);
            DMatrixRMaj gradient = CommonOps_DDRM.multTransA(1 / variance, jacobian, errors, null);
            CommonOps_DDRM.multTransA(1 / variance, jacobian, jacobian, covariance);
            for (int k = POSE; k < jacobian.numCols; k++) {
                double spread = k < FIRST_SHAPE ? USUAL_STRETCH * USUAL_STRETCH : prior;
                covariance.add(k, k, 1 / spread);
                gradient.add(k, 0, -(k < FIRST_SHAPE ? stretch[k - POSE] : slopes.get(k - FIRST_SHAPE)) / spread);
            }
            if (!CovarianceOps_DDRM.invert(covariance)) {
                return Optional.empty();
            }
            DMatrixRMaj step = CommonOps_DDRM.mult(covariance, gradient, null);
            pose = view.moved(step.data, 0);
            Arrays.setAll(stretch, k -> stretch[k] + step.get(POSE + k));
            // γ counts the shapes that the data settle; then prior = |a|²/γ, and variance = |r|²/(2n − 8 − γ).
            double settled = 0;
            for (int k = 0; k < count; k++) {
                slopes.add(k, 0, step.get(FIRST_SHAPE + k));
                settled += 1 - covariance.get(FIRST_SHAPE + k, FIRST_SHAPE + k) / prior;
            }
            CommonOps_DDRM.multAdd(-1, jacobian, step, errors);
            squares = CommonOps_DDRM.dot(errors, errors);
            prior = Math.max(
                    LEAST_SLOPE * LEAST_SLOPE,
                    Math.min(MOST_SLOPE * MOST_SLOPE, CommonOps_DDRM.dot(slopes, slopes) / Math.max(1e-9, settled)));
            variance = (1 + 4 / SOFT) * squares / Math.max(1, errors.numRows - FIRST_SHAPE - settled) + 1e-6;
        }
        RealMatrix ofPose = MatrixUtils.createRealMatrix(
                CommonOps_DDRM.extract(covariance, 0, POSE, 0, POSE).get2DData());
        return Optional.of(new PoseEstimate(pose, ofPose, Math.sqrt(squares / landmarks.size()), level.inliers()))
                .filter(estimate -> Double.isFinite(estimate.positionDeviation().getNorm()
                        + estimate.pose().position().getNorm()));
    }

    /** Fills the weighted Jacobian, and returns the weighted errors. */
    private DMatrixRMaj linearise(
            Reprojection view, double[] stretch, DMatrixRMaj slopes, double variance, DMatrixRMaj jacobian) {
        DMatrixRMaj heights = CommonOps_DDRM.mult(shapes, slopes, null);
        DMatrixRMaj errors = new DMatrixRMaj(jacobian.numRows, 1);
        for (int i = 0; i < landmarks.size(); i++) {
            Landmark landmark = landmarks.get(i);
            Vector3D offset = landmark.position().subtract(middle);
            Vector3D straight = new Vector3D(offset.getX(), -offset.getY(), 0);
            Vector3D diagonal = new Vector3D(offset.getY(), offset.getX(), 0);
            Vector3D place = new Vector3D(
                    1,
                    landmark.position(),
                    stretch[0],
                    straight,
                    stretch[1],
                    diagonal,
                    heights.get(i),
                    Vector3D.PLUS_K);
            double square =
                    view.project(place, landmark.seen().x(), landmark.seen().y());
            double weight = 1 / Math.sqrt(1 + square / (SOFT * variance));
            for (int row = 0; row < 2; row++) {
                errors.set(2 * i + row, weight * view.error(row));
                Vector3D byPlace = new Vector3D(view.slope(row, 0), view.slope(row, 1), view.slope(row, 2))
                        .scalarMultiply(-weight);
                for (int k = 0; k < POSE; k++) {
                    jacobian.set(2 * i + row, k, weight * view.slope(row, k));
                }
                jacobian.set(2 * i + row, POSE, byPlace.dotProduct(straight));
                jacobian.set(2 * i + row, POSE + 1, byPlace.dotProduct(diagonal));
                for (int k = 0; k < shapes.numCols; k++) {
                    jacobian.set(2 * i + row, FIRST_SHAPE + k, byPlace.getZ() * shapes.get(i, k));
                }
            }
        }
        return errors;
    }

    private static DMatrixRMaj shapes(List<Vector3D> points) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Vector3D::getX).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Vector3D::getY).summaryStatistics();
        double side = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        List<ToDoubleFunction<Vector3D>> shapes = new ArrayList<>(List.of(Vector3D::getX, Vector3D::getY));
        for (int bumps : BUMPS) {
            double spacing = side / (bumps - 1);
            for (int i = 0; i < bumps * bumps; i++) {
                GroundPoint top = new GroundPoint(
                        xs.getMin() + spacing * (i % bumps), ys.getMin() + spacing * Math.floorDiv(i, bumps));
                shapes.add(point ->
                        spacing * Math.exp(-Math.pow(top.distanceTo(GroundPoint.below(point)) / spacing, 2)));
            }
        }
        DMatrixRMaj heights = new DMatrixRMaj(points.size(), shapes.size());
        for (int k = 0; k < shapes.size(); k++) {
            double[] column = points.stream().mapToDouble(shapes.get(k)).toArray();
            double mean = Arrays.stream(column).average().orElseThrow();
            for (int i = 0; i < column.length; i++) {
                heights.set(i, k, column[i] - mean);
            }
        }
        return heights;
    }
}
