package org.alight.datasets.level;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.raster.Geolocation;
import org.alight.datasets.raster.Raster;
import org.alight.vision.crater.Crater;
import org.alight.vision.tiling.Windows;

/**
 * Searches a map that draws circles as ellipses, by looking at its ground from straight above. A map of much of a body
 * is taken in patches. A crater comes back in the raster's own pixels, as the circle with its ellipse's area.
 */
public final class LevelSearch {
    /** Detectors do not mind an ellipse that is only this many times as long as wide. */
    private static final double ROUND_ENOUGH = 1.05;
    /** A patch's margin, in radians of the body, and at most in cells. */
    private static final double MARGIN = 0.1;

    /** A detector does not notice a pixel that is this share of its width out of place. */
    private static final double UNNOTICED = 0.05;

    private static final int WIDEST_MARGIN = 1024;
    private static final int SMALLEST_PATCH = 32;

    private final Raster raster;
    private final Geolocation place;
    private final Function<Windows, List<Crater>> search;
    private final List<Crater> found = new ArrayList<>();

    private LevelSearch(Raster raster, Geolocation place, Function<Windows, List<Crater>> search) {
        this.raster = raster;
        this.place = place;
        this.search = search;
    }

    /** By falling score, if {@code search} gives them so. */
    public static List<Crater> craters(Raster raster, Function<Windows, List<Crater>> search) {
        Optional<Geolocation> skewed = raster.geolocation()
                .filter(place -> LevelGrid.probes(raster.width(), raster.height(), 4)
                        .anyMatch(probe -> Cell.at(place, probe).elongation() > ROUND_ENOUGH));
        if (skewed.isEmpty()) {
            return search.apply(raster.windows());
        }
        LevelSearch patches = new LevelSearch(raster, skewed.get(), search);
        patches.search(0, 0, raster.width(), raster.height());
        patches.found.sort(Comparator.comparingDouble(crater -> -crater.score()));
        return patches.found;
    }

    private void search(int left, int top, int width, int height) {
        Pixel centre = new Pixel(left + width / 2.0, top + height / 2.0);
        PixelMap plane = PixelMap.about(place, centre);
        Cell cell = Cell.at(plane, centre);
        PixelMap map = plane.pinned(centre, SiteFrame.ORIGIN, cell, 1);
        List<GroundPoint> outline = LevelGrid.probes(width, height, 8)
                .map(probe -> map.toGround(new Pixel(left + probe.x(), top + probe.y())))
                .filter(point -> Double.isFinite(point.x() + point.y()))
                .toList();
        DoubleSummaryStatistics xs =
                outline.stream().mapToDouble(GroundPoint::x).summaryStatistics();
        DoubleSummaryStatistics ys =
                outline.stream().mapToDouble(GroundPoint::y).summaryStatistics();
        double radius = place.body().equatorialRadius();
        boolean isLevel = cell.isReal()
                && Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) <= 2 * SiteFrame.REACH * radius;
        if (!isLevel && Math.max(width, height) > SMALLEST_PATCH) {
            boolean isWide = height <= SMALLEST_PATCH
                    || (width > SMALLEST_PATCH
                            && (cell.isReal() ? width * cell.width() > height * cell.height() : width > height));
            int across = isWide ? width / 2 : 0;
            int down = isWide ? 0 : height / 2;
            search(left, top, isWide ? across : width, isWide ? height : down);
            search(left + across, top + down, width - across, height - down);
        } else if (cell.isReal()) {
            boolean isWhole = width == raster.width() && height == raster.height();
            double spacing = cell.spacing();
            double margin = isWhole ? 0 : Math.min(MARGIN * radius, WIDEST_MARGIN * spacing);
            GroundGrid grid = new GroundGrid(
                    xs.getMin() - margin,
                    ys.getMax() + margin,
                    spacing,
                    (int) Math.max(1, Math.rint((xs.getMax() - xs.getMin() + 2 * margin) / spacing)),
                    (int) Math.max(1, Math.rint((ys.getMax() - ys.getMin() + 2 * margin) / spacing)));
            search(map, grid).stream()
                    .filter(crater -> isWhole
                            || (crater.x() >= left
                                    && crater.x() < left + width
                                    && crater.y() >= top
                                    && crater.y() < top + height))
                    .forEach(found::add);
        }
    }

    private List<Crater> search(PixelMap map, GroundGrid grid) {
        return search.apply(Resampler.onto(grid, raster.windows(), map, UNNOTICED)).stream()
                .map(crater -> {
                    Pixel centre = map.toPixel(grid.pixelToGround(crater.x(), crater.y()));
                    double diameter = crater.diameter()
                            * grid.spacing()
                            / Cell.at(place, centre).meanSide();
                    return new Crater(centre.x(), centre.y(), diameter, crater.score());
                })
                .filter(crater -> Double.isFinite(crater.x() + crater.y() + crater.diameter()))
                .toList();
    }
}
