package org.alight.datasets.level;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.datasets.raster.Georeference;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;
import org.alight.vision.tiling.Windows;

/** A result in the site frame, carried back to the map of the raster that it came from. */
public record MapLayer(GreyImage image, Georeference georeference) {

    /** Its pixels are to the raster's as the layer's cells are to those of the raster's level grid. */
    public static MapLayer of(GroundImage layer, LevelGrid level, Georeference map, Kernel kernel) {
        GroundGrid grid = layer.grid();
        double ratio = grid.spacing() / level.grid().spacing();
        if (!level.isResampled()) {
            Pixel corner = level.toPixel(grid.pixelToGround(0, 0));
            return new MapLayer(layer.image(), map.regridded(corner.x(), corner.y(), ratio));
        }
        List<Pixel> covered = (level.isCut()
                        ? LevelGrid.probes(grid.columns(), grid.rows(), 64)
                                .map(probe -> level.toPixel(grid.pixelToGround(probe.x(), probe.y())))
                                .filter(pixel -> Double.isFinite(pixel.x() + pixel.y()))
                        : LevelGrid.probes(level.width(), level.height(), 1))
                .toList();
        DoubleSummaryStatistics xs = covered.stream().mapToDouble(Pixel::x).summaryStatistics();
        DoubleSummaryStatistics ys = covered.stream().mapToDouble(Pixel::y).summaryStatistics();
        double left = Math.floor(Math.max(0, xs.getMin()));
        double top = Math.floor(Math.max(0, ys.getMin()));
        double width = Math.max(1, Math.ceil(Math.min(level.width(), xs.getMax())) - left);
        double height = Math.max(1, Math.ceil(Math.min(level.height(), ys.getMax())) - top);
        double block = Math.max(Math.rint(ratio * 1e4) / 1e4, Math.sqrt(width * height) / LevelGrid.LARGEST_SIDE);
        GreyImage image = Resampler.draw(
                Windows.of(layer.image()),
                pixel -> grid.groundToPixel(
                        level.toGround(new Pixel(left + pixel.x() * block, top + pixel.y() * block))),
                kernel,
                Resampler.EXACT,
                (int) Math.max(1, Math.rint(width / block)),
                (int) Math.max(1, Math.rint(height / block)));
        return new MapLayer(image, map.regridded(left, top, block));
    }
}
