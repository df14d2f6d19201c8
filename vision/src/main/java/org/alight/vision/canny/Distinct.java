package org.alight.vision.canny;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.alight.vision.crater.Crater;
import org.alight.vision.image.GreyImage;

/** Keeps the best finding of each crater: every arc of a rim, at every scale, finds that rim again. */
final class Distinct {
    private static final double SAME_CRATER_IOU = 0.15;
    private static final int CELL_PX = 32;

    private final int columns;
    private final int rows;
    /** For each cell of a grid, the kept craters that a crater centred there could repeat. */
    private final List<List<Crater>> cells;

    private Distinct(GreyImage image) {
        columns = image.width() / CELL_PX + 1;
        rows = image.height() / CELL_PX + 1;
        cells = new ArrayList<>(Collections.nCopies(columns * rows, List.of()));
    }

    /** Of those that are centred on known ground, by falling score. */
    static List<Crater> of(List<Crater> craters, GreyImage image) {
        Distinct distinct = new Distinct(image);
        List<Crater> sorted = new ArrayList<>(craters);
        sorted.sort(Comparator.comparingDouble(Crater::score).reversed());
        List<Crater> kept = new ArrayList<>();
        for (Crater crater : sorted) {
            if (image.isKnown(crater.x(), crater.y())
                    && crater.radius() <= Math.max(image.width(), image.height())
                    && distinct.isNew(crater)) {
                distinct.enter(crater);
                kept.add(crater);
            }
        }
        return kept;
    }

    private boolean isNew(Crater crater) {
        for (Crater better : cells.get(cell(crater.y(), rows) * columns + cell(crater.x(), columns))) {
            if (better.iou(crater) > SAME_CRATER_IOU) {
                return false;
            }
        }
        return true;
    }

    private void enter(Crater crater) {
        double reach = 1.5 * crater.radius();
        int left = cell(crater.x() - reach, columns);
        int right = cell(crater.x() + reach, columns);
        for (int row = cell(crater.y() - reach, rows); row <= cell(crater.y() + reach, rows); row++) {
            for (int i = row * columns + left; i <= row * columns + right; i++) {
                if (cells.get(i).isEmpty()) {
                    cells.set(i, new ArrayList<>());
                }
                cells.get(i).add(crater);
            }
        }
    }

    private static int cell(double coordinate, int count) {
        return Math.max(0, Math.min(count - 1, (int) coordinate / CELL_PX));
    }
}
