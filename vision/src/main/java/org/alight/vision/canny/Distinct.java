package org.alight.vision.canny;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterGrid;
import org.alight.vision.image.GreyImage;

/** Keeps the best finding of each crater: every arc of a rim, at every scale, finds that rim again. */
final class Distinct {
    private static final double SAME_CRATER_IOU = 0.15;
    // No circle that is farther off, or more unlike in size, overlaps so much.
    private static final double MOST_RADII_APART = 1.8;
    private static final double MOST_SIZE_RATIO = 1 / Math.sqrt(SAME_CRATER_IOU);

    private Distinct() {}

    /** Of those that are centred on known ground, by falling score. */
    static List<Crater> of(List<Crater> craters, GreyImage image) {
        List<Crater> sorted = new ArrayList<>(craters);
        sorted.sort(Comparator.comparingDouble(Crater::score).reversed());
        CraterGrid<Crater> grid = new CraterGrid<>(image, MOST_RADII_APART, MOST_SIZE_RATIO);
        List<Crater> kept = new ArrayList<>();
        for (Crater crater : sorted) {
            if (image.isKnown(crater.x(), crater.y())
                    && crater.radius() <= Math.max(image.width(), image.height())
                    && isNew(crater, grid.near(crater))) {
                grid.add(crater, crater);
                kept.add(crater);
            }
        }
        return kept;
    }

    private static boolean isNew(Crater crater, List<Crater> better) {
        for (Crater other : better) {
            if (other.iou(crater) > SAME_CRATER_IOU) {
                return false;
            }
        }
        return true;
    }
}
