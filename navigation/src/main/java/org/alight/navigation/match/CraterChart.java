package org.alight.navigation.match;

import java.util.List;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.tiling.Tiling;
import org.alight.vision.tiling.Windows;

/** The craters of a map, on which a view of the ground from straight above can be placed. Threads may share one. */
public final class CraterChart {

    /** Of a map with more, the surest are kept. */
    private static final int MOST_CRATERS = 100_000;

    private final GroundGrid grid;
    private final CraterDetector detector;
    private final CraterMap craters;

    /** One crater: where the view has it, and where the map does, in metres. */
    public record Tie(GroundPoint seen, GroundPoint mapped) {}

    /** Searches the whole map, which takes as long as {@code detector} does on it. */
    public CraterChart(GroundImage map, CraterDetector detector) {
        grid = map.grid();
        this.detector = detector;
        List<Crater> found =
                Tiling.DEFAULT.search(Windows.of(map.image()), detector, CraterMap.LEAST_SCORE, share -> {});
        craters = new CraterMap(found.stream().limit(MOST_CRATERS).toList(), grid.columns(), grid.rows());
    }

    /** The map's metres a pixel. */
    public double resolution() {
        return grid.spacing();
    }

    /** Empty unless the view's craters fit one place on the map beyond doubt. The view's own coordinates play no part. */
    public List<Tie> match(GroundImage view) {
        return view.trimmed()
                .map(known -> known.noFinerThan(0.7 * resolution()))
                .map(this::ties)
                .orElse(List.of());
    }

    private List<Tie> ties(GroundImage view) {
        List<Crater> seen = detector.candidates(view.image()).stream()
                .filter(crater -> crater.score() >= CraterMap.LEAST_SCORE)
                .toList();
        CraterMap.Finding finding =
                craters.search(seen, view.grid().columns(), view.grid().rows());
        return finding.isAmbiguous() || finding.evidence() < CraterMap.CONVINCING
                ? List.of()
                : finding.matches().stream()
                        .map(match -> new Tie(
                                view.grid()
                                        .pixelToGround(
                                                match.from().x(), match.from().y()),
                                grid.pixelToGround(match.to().x(), match.to().y())))
                        .toList();
    }
}
