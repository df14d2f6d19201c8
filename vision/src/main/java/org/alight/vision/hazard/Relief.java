package org.alight.vision.hazard;

import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Layer;

/** The footing over a stretch of a height model: slope and tilt in degrees, roughness in metres, NaN where unknown. */
public record Relief(GroundImage slope, GroundImage tilt, GroundImage roughness) {

    /** Measures the ground under {@code map} on the model's own cells, or on every few of them where it is finer. */
    static Relief under(GroundGrid map, GroundImage heights, double landerRadius) {
        GroundGrid model = heights.grid();
        int stride = (int) Math.max(1, map.spacing() / model.spacing());
        Pixel first = model.groundToPixel(map.pixelToGround(0, 0));
        GroundPoint corner = model.pixelToGround(Math.floor(first.x() + 1e-6), Math.floor(first.y() + 1e-6));
        GroundPoint last = map.pixelToGround(map.columns(), map.rows());
        double spacing = stride * model.spacing();
        GroundGrid grid = new GroundGrid(
                corner.x(), corner.y(), spacing, (int) Math.ceil((last.x() - corner.x()) / spacing - 1e-6), (int)
                        Math.ceil((corner.y() - last.y()) / spacing - 1e-6));
        Layer slope = new Layer(grid);
        Layer tilt = new Layer(grid);
        Layer roughness = new Layer(grid);
        for (int row = 0, i = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++, i++) {
                Footing footing = Footing.at(heights, grid.pixelToGround(column + 0.5, row + 0.5), landerRadius);
                slope.values()[i] = (float) Math.toDegrees(footing.slope());
                tilt.values()[i] = (float) Math.toDegrees(footing.tilt());
                roughness.values()[i] = (float) footing.roughness();
            }
        }
        return new Relief(slope.toImage(), tilt.toImage(), roughness.toImage());
    }

    /**
     * The probability of standing safely at each cell of a map: 1 on level ground, and 0 from either limit on. Ground
     * near a limit is doubtful, because the model smooths what the footpads will meet.
     */
    Layer safety(GroundGrid map, Footprint lander, float whereUnknown) {
        double maxSlope = Math.toDegrees(lander.maxSlope());
        Layer safety = new Layer(map);
        for (int row = 0, i = 0; row < map.rows(); row++) {
            for (int column = 0; column < map.columns(); column++, i++) {
                GroundPoint point = map.pixelToGround(column + 0.5, row + 0.5);
                double steepness = Math.max(worst(slope, point), worst(tilt, point)) / maxSlope;
                double share = Math.max(steepness, worst(roughness, point) / lander.maxRoughness());
                safety.values()[i] =
                        Double.isNaN(share) ? whereUnknown : (float) Math.max(0, 1 - share * share * share * share);
            }
        }
        return safety;
    }

    /** No better than the cell that the point is in, whatever its neighbours are. */
    private static double worst(GroundImage measure, GroundPoint point) {
        Pixel pixel = measure.grid().groundToPixel(point);
        double between = measure.at(point);
        return Double.isNaN(between)
                ? between
                : Math.max(between, measure.image().at((int) pixel.x(), (int) pixel.y()));
    }
}
