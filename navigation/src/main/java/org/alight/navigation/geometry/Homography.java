package org.alight.navigation.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.vision.image.NativeLibrary;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.Point;

/** How a plane in one pinhole picture appears in another: (x', y', 1) ∝ H·(x, y, 1). */
public final class Homography {
    public static final Homography IDENTITY = new Homography(1, 0, 0, 0, 1, 0, 0, 0, 1);

    private static final int LEAST_MATCHES = 4;
    private static final int MOST_TRIALS = 500;

    private final double[] h;

    /** Row by row, with the sign that makes the last row positive where the plane is in view. */
    public Homography(double... entries) {
        if (entries.length != 9) {
            throw new IllegalArgumentException("a homography of " + entries.length + " entries");
        }
        h = entries.clone();
    }

    /** The one with the least squared error. */
    public static Optional<Homography> fit(List<Match> matches) {
        return find(matches, 0, 0);
    }

    /** The one that most matches obey to within a tolerance, by RANSAC. */
    public static Optional<Homography> consensus(List<Match> matches, double tolerance) {
        return find(matches, Calib3d.RANSAC, tolerance);
    }

    public static Homography scaling(double across, double down) {
        return new Homography(across, 0, 0, 0, down, 0, 0, 0, 1);
    }

    /** From the plane one unit in front of a camera to its pixels, leaving out its lens. */
    public static Homography intrinsics(CameraModel camera) {
        return new Homography(camera.fx(), 0, camera.cx(), 0, camera.fy(), camera.cy(), 0, 0, 1);
    }

    /** NaN beyond the plane's horizon. */
    public Pixel apply(Pixel point) {
        double w = depth(point);
        return w > 0
                ? new Pixel(
                        (h[0] * point.x() + h[1] * point.y() + h[2]) / w,
                        (h[3] * point.x() + h[4] * point.y() + h[5]) / w)
                : new Pixel(Double.NaN, Double.NaN);
    }

    /** How far a match is from obeying, in the second picture's pixels. */
    public double error(Match match) {
        Pixel expected = apply(match.from());
        double dx = expected.x() - match.to().x();
        double dy = expected.y() - match.to().y();
        return Math.sqrt(dx * dx + dy * dy);
    }

    public List<Match> inliers(List<Match> matches, double tolerance) {
        return matches.stream().filter(match -> error(match) <= tolerance).toList();
    }

    /** How much it enlarges lengths about a point: √(det H / w³). NaN where it mirrors them. */
    public double scaleAt(Pixel point) {
        double w = depth(point);
        return w > 0 ? Math.sqrt(CommonOps_DDRM.det(matrix()) / (w * w * w)) : Double.NaN;
    }

    /** The longer axis of a small circle's image over its shorter; 1 / cos(tilt) for a tilted view. */
    public double squashAt(Pixel point) {
        Pixel image = apply(point);
        double a = h[0] - image.x() * h[6];
        double b = h[1] - image.x() * h[7];
        double c = h[3] - image.y() * h[6];
        double d = h[4] - image.y() * h[7];
        double turning = Math.hypot(a + d, c - b);
        double shearing = Math.hypot(a - d, c + b);
        return (turning + shearing) / Math.abs(turning - shearing);
    }

    /**
     * The standard deviation of a point's image, were this fitted to those matches: σ·√tr(j·(JᵀJ)⁻¹·jᵀ), with σ from
     * their scatter. It grows quickly outside them.
     */
    public double deviationAt(Pixel point, List<Match> matches) {
        DMatrixRMaj normal = new DMatrixRMaj(8, 8);
        Pixel image = apply(point);
        double squares = 0;
        for (Match match : matches) {
            // With the point and its image as origins, j picks out the two entries that shift.
            double x = (match.from().x() - point.x()) / 100;
            double y = (match.from().y() - point.y()) / 100;
            double u = (match.to().x() - image.x()) / 100;
            double v = (match.to().y() - image.y()) / 100;
            DMatrixRMaj rows = DMatrixRMaj.wrap(
                    2, 8, new double[] {1, 0, x, y, 0, 0, -u * x, -u * y, 0, 1, 0, 0, x, y, -v * x, -v * y});
            CommonOps_DDRM.multAddTransA(rows, rows, normal);
            squares += Math.pow(error(match), 2);
        }
        return matches.size() > LEAST_MATCHES && CommonOps_DDRM.invert(normal)
                ? Math.sqrt(squares / (2 * matches.size() - 8) * (normal.get(0, 0) + normal.get(1, 1)))
                : Double.POSITIVE_INFINITY;
    }

    public Homography inverse() {
        DMatrixRMaj inverse = matrix();
        CommonOps_DDRM.invert(inverse);
        return new Homography(inverse.data);
    }

    public Homography then(Homography next) {
        return new Homography(CommonOps_DDRM.mult(next.matrix(), matrix(), null).data);
    }

    public double[] entries() {
        return h.clone();
    }

    private double depth(Pixel point) {
        return h[6] * point.x() + h[7] * point.y() + h[8];
    }

    private DMatrixRMaj matrix() {
        return DMatrixRMaj.wrap(3, 3, entries());
    }

    private static Optional<Homography> find(List<Match> matches, int method, double tolerance) {
        if (matches.size() < LEAST_MATCHES) {
            return Optional.empty();
        }
        NativeLibrary.load();
        MatOfPoint2f from = points(matches, Match::from);
        MatOfPoint2f to = points(matches, Match::to);
        Mat kept = new Mat();
        Mat found = Calib3d.findHomography(from, to, method, tolerance, kept, MOST_TRIALS);
        try {
            if (found.empty()) {
                return Optional.empty();
            }
            double[] entries = new double[9];
            found.get(0, 0, entries);
            Homography either = new Homography(entries);
            double sign = Math.signum(matches.stream()
                    .mapToDouble(match -> Math.signum(either.depth(match.from())))
                    .sum());
            return Optional.of(new Homography(
                    Arrays.stream(entries).map(entry -> sign * entry).toArray()));
        } finally {
            List.of(from, to, kept, found).forEach(Mat::release);
        }
    }

    private static MatOfPoint2f points(List<Match> matches, Function<Match, Pixel> end) {
        return new MatOfPoint2f(matches.stream()
                .map(end)
                .map(pixel -> new Point(pixel.x(), pixel.y()))
                .toArray(Point[]::new));
    }
}
