package org.alight.vision.heights;

import java.util.IntSummaryStatistics;
import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.ground.Layer;

/** A rectangle of a grid's cells. */
record Window(int left, int top, int columns, int rows) {

    /** A window is found from every so many cells, and has as many to spare on each side. */
    static final int STEP = 4;

    static Window round(IntSummaryStatistics columns, IntSummaryStatistics rows, GroundGrid grid) {
        int left = Math.max(0, columns.getMin() - STEP);
        int top = Math.max(0, rows.getMin() - STEP);
        return new Window(
                left,
                top,
                Math.min(grid.columns(), columns.getMax() + STEP + 1) - left,
                Math.min(grid.rows(), rows.getMax() + STEP + 1) - top);
    }

    Layer of(Layer whole) {
        Layer part = new Layer(whole.grid().window(left, top, columns, rows));
        for (int row = 0; row < rows; row++) {
            System.arraycopy(
                    whole.values(), (top + row) * whole.grid().columns() + left, part.values(), row * columns, columns);
        }
        return part;
    }

    void addTo(Layer whole, float[] part) {
        float[] values = whole.values();
        for (int row = 0, i = 0; row < rows; row++) {
            for (int column = 0, j = (top + row) * whole.grid().columns() + left; column < columns; column++) {
                values[j++] += part[i++];
            }
        }
    }
}
