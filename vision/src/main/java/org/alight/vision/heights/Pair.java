package org.alight.vision.heights;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.ground.Layer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Two frames of the same ground.
 *
 * @param focus a point of the ground that the newer one looks at
 * @param parallax the RMS difference of their rays' leans, over the ground that both see round that point
 */
record Pair(PosedFrame older, PosedFrame newer, Vector3D focus, double parallax) {

    /** Views that differ by more, about 20°, no longer look alike. */
    private static final double MOST_USEFUL = 0.35;

    private static final double MOST_PARALLAX = 0.9;

    /** {@code reach} is how far from the focus the newer frame's ground is sampled. */
    static Pair of(PosedFrame older, PosedFrame newer, Vector3D focus, double reach) {
        double squares = 0;
        int seen = 0;
        for (int i = 0; i < 9; i++) {
            int north = i / 3 - 1;
            Vector3D point = focus.add(new Vector3D((i % 3 - 1) * reach, north * reach, 0));
            if (older.sees(point.getX(), point.getY(), point.getZ())
                    && newer.sees(point.getX(), point.getY(), point.getZ())) {
                squares += older.leanAt(point).distanceSq(newer.leanAt(point));
                seen++;
            }
        }
        return new Pair(older, newer, focus, Math.sqrt(squares / Math.max(5, seen)));
    }

    /** Of the coarser frame. */
    double resolution() {
        return Math.max(older.resolutionAt(focus), newer.resolutionAt(focus));
    }

    /** The same frame's noise, met again, tells less each time. */
    double novelty() {
        return 2.0 / (2 + older.uses);
    }

    /** How much it can tell of heights on cells of this spacing, for choosing among pairs. */
    double worth(double spacing) {
        double useful = parallax > MOST_PARALLAX ? 0 : Math.min(MOST_USEFUL, parallax);
        return novelty() * useful * useful / (Math.pow(resolution() / spacing, 2) * (1 + resolution() / spacing));
    }

    /** The columns and rows of a grid that both frames may see; empty if that is too little to match. */
    Optional<Window> overlap(Layer heights, double datum) {
        GroundGrid grid = heights.grid();
        IntSummaryStatistics columns = new IntSummaryStatistics();
        IntSummaryStatistics rows = new IntSummaryStatistics();
        for (int row = 0; row < grid.rows(); row += Window.STEP) {
            for (int column = 0; column < grid.columns(); column += Window.STEP) {
                GroundPoint point = grid.pixelToGround(column + 0.5, row + 0.5);
                double z = heights.values()[row * grid.columns() + column] + datum;
                if (newer.sees(point.x(), point.y(), z) && older.sees(point.x(), point.y(), z)) {
                    columns.accept(column);
                    rows.accept(row);
                }
            }
        }
        return columns.getCount() < 6 ? Optional.empty() : Optional.of(Window.round(columns, rows, grid));
    }
}
