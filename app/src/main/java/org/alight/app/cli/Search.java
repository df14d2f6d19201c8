package org.alight.app.cli;

import java.util.List;
import org.alight.datasets.level.LevelSearch;
import org.alight.datasets.raster.Raster;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.files.Require;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.image.GreyImage;
import org.alight.vision.tiling.Tiling;
import org.alight.vision.tiling.Windows;
import org.jspecify.annotations.Nullable;

/** A detector at work on raster files, which keeps count of the time that it alone has taken. */
final class Search {
    private final CraterDetector detector;
    private long nanos;

    Search(CraterDetector detector) {
        this.detector = detector;
    }

    /** The value of --threshold, or the detector's own. */
    double threshold(@Nullable Double given) {
        if (given == null) {
            return detector.threshold();
        }
        Require.between("--threshold", given, 0, 1);
        return given;
    }

    List<Crater> craters(Raster raster, double leastScore, Progress progress) {
        return LevelSearch.craters(raster, image -> craters(image, leastScore, progress));
    }

    List<Crater> craters(Windows image, double leastScore, Progress progress) {
        Windows untimed = new Windows(image.width(), image.height(), (left, top, width, height) -> {
            long start = System.nanoTime();
            GreyImage window = image.source().read(left, top, width, height);
            nanos -= System.nanoTime() - start;
            return window;
        });
        long before = nanos;
        long start = System.nanoTime();
        try {
            List<Crater> craters = Tiling.DEFAULT.search(untimed, detector, leastScore, progress::within);
            nanos += System.nanoTime() - start;
            return craters;
        } catch (BadInputException e) {
            nanos = before;
            throw e;
        }
    }

    double milliseconds() {
        return Numbers.round(nanos / 1e6, 1);
    }
}
