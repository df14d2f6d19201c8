package org.alight.mission.world;

import java.util.Optional;
import java.util.function.Consumer;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.level.Coregistration;
import org.alight.datasets.level.LevelGrid;
import org.alight.datasets.level.SiteFrame;
import org.alight.datasets.raster.Raster;
import org.alight.mission.scenario.TerrainSource;
import org.alight.vision.ground.GroundImage;

/**
 * A raster file placed in the site frame. Of a very large one, only the part round the target is read.
 *
 * @param grid level, square and true to scale; its cells need not be the file's pixels, which {@code frame} places
 */
public record SiteRaster(Raster raster, GroundGrid grid, SiteFrame frame) {

    /** With the file's pixels as the grid's cells. */
    public SiteRaster(Raster raster, GroundGrid grid) {
        this(raster, grid, SiteFrame.asStored(grid));
    }

    /** With its centre at the origin. */
    public static SiteRaster centred(Raster raster, Optional<Double> gsd) {
        return about(raster, gsd, new GroundPoint(0, 0));
    }

    /** The same, and true to scale at a target however far from the centre it is. */
    public static SiteRaster about(Raster raster, Optional<Double> gsd, GroundPoint target) {
        SiteFrame frame = SiteFrame.about(raster, gsd, target);
        return new SiteRaster(raster, frame.level().grid(), frame);
    }

    public GroundImage image(GroundPoint target) {
        return frame.level().read(raster::read, target);
    }

    /** The heights of this ground: placed by both files' georeferencing, or else taken to share its centre. */
    public GroundImage heights(TerrainSource.HeightModel model, GroundPoint target, Consumer<String> warn) {
        try (Raster heights = Raster.open(model.file())) {
            heights.warnings().forEach(warn);
            LevelGrid level = new Coregistration(raster, frame, heights).place(target, warn);
            return level.read(
                    heights.heights(model.metresPerLevel(), level.grid().spacing(), warn), target);
        }
    }

    /** Whether only a part of the file is read. */
    public boolean isCut() {
        return frame.level().isCut();
    }
}
