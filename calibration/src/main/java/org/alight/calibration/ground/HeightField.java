package org.alight.calibration.ground;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Heights at the centres of a grid's cells, bilinear between them. Beyond the grid its edge goes on. Threads may share one. */
public final class HeightField implements Surface {

    /** A ray that has met no ground within so many metres is taken for sky. */
    private static final double HORIZON = 1e5;

    /** Far away a ray takes longer steps than a cell: this share of its length, which is about a pixel. */
    private static final double STRIDE = 1e-3;

    /** As a share of the ray's length. */
    private static final double TOLERANCE = 2e-5;

    private static final int STEPS_BETWEEN_SKIPS = 8;
    private static final int MOST_REFINEMENTS = 12;

    private final GroundGrid grid;
    private final float[] heights;
    private final double perMetre;
    private final Ceilings ceilings;

    /** Takes over the heights, which are finite metres, row by row from the north. */
    public HeightField(GroundGrid grid, float[] heights) {
        if (heights.length != grid.columns() * grid.rows()) {
            throw new IllegalArgumentException(heights.length + " heights do not fill " + grid);
        }
        this.grid = grid;
        this.heights = heights;
        perMetre = 1 / grid.spacing();
        ceilings = new Ceilings(grid, heights);
    }

    @Override
    public double heightAt(double x, double y) {
        int columns = grid.columns();
        double u = within((x - grid.left()) * perMetre - 0.5, columns - 1);
        double v = within((grid.top() - y) * perMetre - 0.5, grid.rows() - 1);
        int column = (int) u;
        int row = (int) v;
        int i = row * columns + column;
        int right = column + 1 < columns ? 1 : 0;
        int down = row + 1 < grid.rows() ? columns : 0;
        double above = heights[i] + (u - column) * (heights[i + right] - heights[i]);
        double below = heights[i + down] + (u - column) * (heights[i + down + right] - heights[i + down]);
        return above + (v - row) * (below - above);
    }

    @Override
    public double clearAlong(Vector3D origin, Vector3D unit, double spread) {
        return ceilings.clearAlong(origin, unit, spread, 0);
    }

    @Override
    public double distanceAlong(Vector3D origin, Vector3D unit, double clear) {
        double perSideways = 1 / Math.sqrt(unit.getX() * unit.getX() + unit.getY() * unit.getY());
        // A little farther than to level ground, so that the usual step ends just under the surface.
        double perGap = unit.getZ() < 0 ? -1.25 / unit.getZ() : Double.POSITIVE_INFINITY;
        double t = clear > 0 ? clear : clearAlong(origin, unit, 0);
        double gap = t < HORIZON ? gap(origin, unit, t) : 0;
        for (int step = 1; t < HORIZON; step++) {
            if (gap <= TOLERANCE * t) {
                return t;
            }
            double next = t + Math.min(gap * perGap, Math.max(grid.spacing(), STRIDE * t) * perSideways);
            double nextGap = gap(origin, unit, next);
            if (nextGap < 0) {
                return crossing(origin, unit, t, gap, next, nextGap);
            }
            t = step % STEPS_BETWEEN_SKIPS == 0 ? ceilings.clearAlong(origin, unit, 0, next) : next;
            gap = t == next || t >= HORIZON ? nextGap : gap(origin, unit, t);
        }
        return Double.POSITIVE_INFINITY;
    }

    /** By false position, between a point above the ground and one below it. */
    private double crossing(Vector3D origin, Vector3D unit, double near, double above, double far, double below) {
        double t = near + (far - near) * above / (above - below);
        for (int i = 0; i < MOST_REFINEMENTS; i++) {
            double gap = gap(origin, unit, t);
            if (Math.abs(gap) <= TOLERANCE * t) {
                break;
            }
            if (gap > 0) {
                near = t;
                above = gap;
            } else {
                far = t;
                below = gap;
            }
            t = near + (far - near) * above / (above - below);
        }
        return t;
    }

    private double gap(Vector3D origin, Vector3D unit, double t) {
        return origin.getZ()
                + t * unit.getZ()
                - heightAt(origin.getX() + t * unit.getX(), origin.getY() + t * unit.getY());
    }

    private static double within(double value, int most) {
        return value > 0 ? value < most ? value : most : 0;
    }
}
