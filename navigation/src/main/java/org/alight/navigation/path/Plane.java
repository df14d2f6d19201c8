package org.alight.navigation.path;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A plane through a point, with the unit normal of its upper side. */
record Plane(Vector3D point, Vector3D normal) {
    private static final int REWEIGHTINGS = 8;
    /** Towards the horizon, ground is taken to be no further than this many heights. */
    private static final double FARTHEST = 10;

    /**
     * The plane that most points lie near, so that a far hill or a wrong point counts for little.
     *
     * @param ranges from how far each was seen; relief and errors both grow with that
     * @param above a point on the upper side
     */
    static Plane fit(List<Vector3D> points, double[] ranges, Vector3D above) {
        double[] weights = new double[points.size()];
        double usual = Medians.of(Arrays.stream(ranges));
        Arrays.setAll(weights, i -> Math.min(1, usual / ranges[i]));
        Plane plane = weighted(points, weights);
        for (int round = 0; round < REWEIGHTINGS; round++) {
            Plane last = plane;
            double[] slants = IntStream.range(0, weights.length)
                    .mapToDouble(i -> Math.abs(last.heightOf(points.get(i))) / ranges[i])
                    .toArray();
            double soft = 1.5 * Medians.of(Arrays.stream(slants)) + 1e-9;
            Arrays.setAll(weights, i -> 1 / Math.pow(1 + Math.pow(slants[i] / soft / 2, 2), 2));
            plane = weighted(points, weights);
        }
        return plane.heightOf(above) < 0 ? new Plane(plane.point, plane.normal.negate()) : plane;
    }

    double heightOf(Vector3D place) {
        return place.subtract(point).dotProduct(normal);
    }

    /** Where a ray meets it; a ray near or above the horizon ends far away. */
    Vector3D meet(Vector3D origin, Vector3D unit) {
        return origin.add(Math.abs(heightOf(origin)) / Math.max(1 / FARTHEST, -unit.dotProduct(normal)), unit);
    }

    /** The normal is the direction in which the points spread least. */
    private static Plane weighted(List<Vector3D> points, double[] weights) {
        double total = Arrays.stream(weights).sum();
        Vector3D centre = Vector3D.ZERO;
        for (int i = 0; i < weights.length; i++) {
            centre = centre.add(weights[i] / total, points.get(i));
        }
        DMatrixRMaj scatter = new DMatrixRMaj(3, 3);
        for (int i = 0; i < weights.length; i++) {
            double[] offset = points.get(i).subtract(centre).toArray();
            for (int k = 0; k < 9; k++) {
                scatter.data[k] += weights[i] * offset[k / 3] * offset[k % 3];
            }
        }
        return new Plane(centre, new Vector3D(SingularOps_DDRM.nullspaceSVD(scatter, 1).data));
    }
}
