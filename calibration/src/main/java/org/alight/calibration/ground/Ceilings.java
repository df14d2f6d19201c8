package org.alight.calibration.ground;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The highest ground round each block of a height field, for blocks of 2, 4, 8... cells, so that rays can skip the air. */
final class Ceilings {

    private static final int MOST_STEPS = 400;

    private final GroundGrid grid;
    private final List<Blocks> levels = new ArrayList<>();

    private static final class Blocks {

        private final float[] tops;
        private final int columns;
        private final int rows;

        Blocks(float[] tops, int columns, int rows) {
            this.tops = tops;
            this.columns = columns;
            this.rows = rows;
        }

        float at(int column, int row) {
            return tops[Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column))];
        }

        /** The highest of each square of {@code side} blocks, whose corners are {@code stride} apart from {@code first}. */
        Blocks highest(int side, int stride, int first) {
            int across = (columns + stride - 1) / stride;
            float[] highest = new float[across * ((rows + stride - 1) / stride)];
            for (int i = 0; i < highest.length; i++) {
                int left = i % across * stride + first;
                int top = i / across * stride + first;
                float most = Float.NEGATIVE_INFINITY;
                for (int row = top; row < top + side; row++) {
                    for (int column = left; column < left + side; column++) {
                        float height = at(column, row);
                        most = height > most ? height : most;
                    }
                }
                highest[i] = most;
            }
            return new Blocks(highest, across, highest.length / across);
        }
    }

    Ceilings(GroundGrid grid, float[] heights) {
        this.grid = grid;
        Blocks blocks = new Blocks(heights, grid.columns(), grid.rows());
        do {
            blocks = blocks.highest(2, 2, 0);
            levels.add(blocks.highest(3, 1, -1));
        } while (blocks.tops.length > 1);
    }

    /** Goes on from the distance {@code from}, for as long as a cone about the ray is certainly above the ground. */
    double clearAlong(Vector3D origin, Vector3D unit, double spread, double from) {
        double sideways = Math.sqrt(unit.getX() * unit.getX() + unit.getY() * unit.getY()) + spread;
        double sinking = spread - unit.getZ();
        int coarsest = levels.size() - 1;
        int level = from == 0 ? coarsest : 0;
        double t = from;
        for (int step = 0; step < MOST_STEPS && level >= 0 && Double.isFinite(t); step++) {
            double side = grid.spacing() * (2 << level);
            double margin = side - grid.spacing() / 2 - spread * t;
            if (margin < side / 4 && level < coarsest) {
                break;
            }
            double room = origin.getZ()
                    + t * unit.getZ()
                    - spread * t
                    - levels.get(level)
                            .at((int) Math.floor((origin.getX() + t * unit.getX() - grid.left()) / side), (int)
                                    Math.floor((grid.top() - origin.getY() - t * unit.getY()) / side));
            double toCeiling = room <= 0 ? 0 : sinking > 0 ? room / sinking : Double.POSITIVE_INFINITY;
            double toNextBlock = level == coarsest ? Double.POSITIVE_INFINITY : margin / sideways;
            t += Math.min(toCeiling, toNextBlock);
            level += toNextBlock < toCeiling ? 1 : -1;
        }
        return t;
    }
}
