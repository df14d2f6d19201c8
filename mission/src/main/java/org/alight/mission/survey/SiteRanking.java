package org.alight.mission.survey;

import java.util.ArrayList;
import java.util.List;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.site.LandingZone;
import org.alight.vision.site.Peaks;
import org.alight.vision.site.Site;

/**
 * The best sites of a safety map. Level ground is all but equally safe over many cells, so nearness to the target
 * decides there, smoothly: the same ground then gives the same site on any grid.
 */
record SiteRanking(GroundImage safety, LandingZone zone) {
    /** The most of its probability that a site loses for being far. */
    private static final double TIE = 2e-4;
    /** The distance at which it loses half of that. */
    private static final double HALF_TIE_M = 50;
    /** The best site is the middle of the cells near it whose merit is within this of its own. */
    private static final double PLATEAU = 1e-5;

    private static final int PLATEAU_CELLS = 3;

    List<Site> best(double landerRadius, int count) {
        GroundGrid grid = safety.grid();
        double span = Math.min(2 * zone.radius(), grid.spacing() * Math.min(grid.columns(), grid.rows()));
        double separation = Math.max(Math.max(2 * landerRadius, 2 * grid.spacing()), span / 20);
        int block = (int) Math.max(1, separation / 2 / grid.spacing());
        List<Site> peaks = new ArrayList<>();
        for (int top = 0; top < grid.rows(); top += block) {
            for (int left = 0; left < grid.columns(); left += block) {
                addPeak(left, top, block, peaks);
            }
        }
        List<Site> ranked = new ArrayList<>();
        double ceiling = 1;
        for (Site site : Peaks.spaced(peaks, this::merit, separation, count)) {
            // One that lost a tie is not rated above the site that won it.
            ceiling = Math.min(ceiling, site.safeProbability());
            ranked.add(new Site(ranked.isEmpty() ? refined(site) : site.point(), ceiling));
        }
        return ranked;
    }

    private void addPeak(int left, int top, int block, List<Site> peaks) {
        Site best = null;
        double most = 0;
        for (int row = top; row < Math.min(top + block, safety.grid().rows()); row++) {
            for (int column = left;
                    column < Math.min(left + block, safety.grid().columns());
                    column++) {
                Site site = safety.image().at(column, row) > most ? cell(column, row) : null;
                if (site != null && merit(site) > most && zone.contains(site.point())) {
                    best = site;
                    most = merit(site);
                }
            }
        }
        if (best != null) {
            peaks.add(best);
        }
    }

    private GroundPoint refined(Site site) {
        Pixel pixel = safety.grid().groundToPixel(site.point());
        double x = 0;
        double y = 0;
        double total = 0;
        for (int down = -PLATEAU_CELLS; down <= PLATEAU_CELLS; down++) {
            for (int across = -PLATEAU_CELLS; across <= PLATEAU_CELLS; across++) {
                Site near = cell((int) pixel.x() + across, (int) pixel.y() + down);
                double weight = zone.contains(near.point()) ? Math.max(0, merit(near) / merit(site) - 1 + PLATEAU) : 0;
                x += weight * across;
                y += weight * down;
                total += weight;
            }
        }
        GroundPoint middle = safety.grid().pixelToGround(pixel.x() + x / total, pixel.y() + y / total);
        // The cells may lie round a hazard.
        return safety.at(middle) >= (1 - TIE) * site.safeProbability() ? middle : site.point();
    }

    private Site cell(int column, int row) {
        double probability =
                safety.image().isKnown(column, row) ? safety.image().at(column, row) : 0;
        return new Site(safety.grid().pixelToGround(column + 0.5, row + 0.5), probability);
    }

    private double merit(Site site) {
        double distance = site.point().distanceTo(zone.centre());
        return site.safeProbability() * (1 - TIE * distance / (distance + HALF_TIE_M));
    }
}
