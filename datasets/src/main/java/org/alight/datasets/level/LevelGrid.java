package org.alight.datasets.level;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Numbers;
import org.alight.vision.crater.Crater;
import org.alight.vision.ground.GroundCrater;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.tiling.Windows;

/** A raster on a square grid in the site frame: its own pixels where they are such a grid, or else a new one. */
public final class LevelGrid {
    /** Of a larger grid, only so many cells round the target are read. */
    public static final int LARGEST_SIDE = 6144;

    private static final int PROBES = 32;
    /** Keeps a grid's cells countable, however odd the map. */
    private static final double MOST_CELLS_OUT = 1 << 20;

    private final PixelMap map;
    private final int width;
    private final int height;
    private final GroundGrid grid;
    private final boolean isResampled;
    private final boolean isWhole;

    private LevelGrid(PixelMap map, int width, int height, GroundGrid grid, boolean isResampled, boolean isWhole) {
        this.map = map;
        this.width = width;
        this.height = height;
        this.grid = grid;
        this.isResampled = isResampled;
        this.isWhole = isWhole;
    }

    static LevelGrid asStored(GroundGrid grid) {
        return new LevelGrid(PixelMap.of(grid), grid.columns(), grid.rows(), grid, false, true);
    }

    /**
     * The grid that has the raster's own spacing at a pixel.
     *
     * @param site the middle of the part that will be read
     * @param reach how far from that pixel the ground is level enough, in metres along each axis
     * @param slack how many pixels out of place a pixel may be without resampling, by its distance from that pixel
     */
    static LevelGrid fit(
            PixelMap map, int width, int height, Pixel pin, GroundPoint site, double reach, DoubleUnaryOperator slack) {
        GroundPoint at = map.toGround(pin);
        Cell cell = Cell.at(map, Cell.within(pin, width, height));
        double spacing = plain(cell.height());
        GroundGrid stored = new GroundGrid(
                tidy(at.x() - pin.x() * spacing), tidy(at.y() + pin.y() * spacing), spacing, width, height);
        GroundGrid read = round(stored, site);
        boolean isLevel = probes(read.columns(), read.rows(), 4)
                .map(probe -> read.pixelToGround(probe.x(), probe.y()))
                .allMatch(point -> map.toGround(stored.groundToPixel(point)).distanceTo(point) / spacing
                        <= slack.applyAsDouble(point.distanceTo(at) / spacing));
        return isLevel ? asStored(stored) : resampled(map, width, height, pin, plain(cell.spacing()), reach);
    }

    private static LevelGrid resampled(PixelMap map, int width, int height, Pixel pin, double spacing, double reach) {
        // The new cells start at a pixel's corner, so that along an axis that is already true they are the old ones.
        GroundPoint corner = map.toGround(new Pixel(Math.rint(pin.x()), Math.rint(pin.y())));
        List<GroundPoint> outline = Stream.concat(probes(width, height, PROBES).map(map::toGround), Stream.of(corner))
                .filter(point -> Double.isFinite(point.x() + point.y()))
                .toList();
        DoubleSummaryStatistics xs = outline.stream()
                .mapToDouble(point -> (point.x() - corner.x()) / spacing)
                .summaryStatistics();
        DoubleSummaryStatistics ys = outline.stream()
                .mapToDouble(point -> (point.y() - corner.y()) / spacing)
                .summaryStatistics();
        double most = Math.min(MOST_CELLS_OUT, Math.ceil(reach / spacing));
        int left = (int) Math.rint(Math.min(most, -xs.getMin()));
        int top = (int) Math.rint(Math.min(most, ys.getMax()));
        GroundGrid grid = new GroundGrid(
                corner.x() - left * spacing,
                corner.y() + top * spacing,
                spacing,
                Math.max(1, left + (int) Math.rint(Math.min(most, xs.getMax()))),
                Math.max(1, top + (int) Math.rint(Math.min(most, -ys.getMin()))));
        boolean isWhole = Math.max(Math.max(xs.getMax(), -xs.getMin()), Math.max(ys.getMax(), -ys.getMin())) <= most;
        return new LevelGrid(map, width, height, grid, true, isWhole);
    }

    public GroundGrid grid() {
        return grid;
    }

    /** Whether the grid's cells are other than the raster's pixels. */
    public boolean isResampled() {
        return isResampled;
    }

    /** Whether {@link #read} leaves some of the raster out. */
    public boolean isCut() {
        return !isWhole || Math.max(grid.columns(), grid.rows()) > LARGEST_SIDE;
    }

    /** The position in the raster's own pixels. */
    public Pixel toPixel(GroundPoint point) {
        return map.toPixel(point);
    }

    public GroundPoint toGround(Pixel pixel) {
        return map.toGround(pixel);
    }

    /** A crater given in the raster's own pixels, as the circle of the same area on the ground. */
    public GroundCrater toGround(Crater crater) {
        if (!isResampled) {
            return GroundCrater.of(crater, grid);
        }
        Pixel centre = new Pixel(crater.x(), crater.y());
        double side = Cell.at(map, Cell.within(centre, width, height)).meanSide();
        return new GroundCrater(toGround(centre), crater.radius() * side, crater.score());
    }

    /** The raster's values on the whole grid, a window at a time. */
    public Windows windows(Windows.Source raster) {
        Windows stored = new Windows(width, height, raster);
        return isResampled ? Resampler.onto(grid, stored, map, Resampler.EXACT) : stored;
    }

    /** The raster's values on the grid, or on the part of a very large one that lies round the target. */
    public GroundImage read(Windows.Source raster, GroundPoint target) {
        GroundGrid part = round(grid, target);
        Pixel first = grid.groundToPixel(part.pixelToGround(0.5, 0.5));
        return new GroundImage(
                windows(raster).source().read((int) first.x(), (int) first.y(), part.columns(), part.rows()), part);
    }

    PixelMap map() {
        return map;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** Evenly spread positions, edges included. */
    static Stream<Pixel> probes(int width, int height, int steps) {
        return IntStream.rangeClosed(0, steps)
                .boxed()
                .flatMap(row -> IntStream.rangeClosed(0, steps)
                        .mapToObj(column -> new Pixel((double) width * column / steps, (double) height * row / steps)));
    }

    private static GroundGrid round(GroundGrid grid, GroundPoint target) {
        int columns = Math.min(LARGEST_SIDE, grid.columns());
        int rows = Math.min(LARGEST_SIDE, grid.rows());
        Pixel aim = grid.groundToPixel(target);
        return grid.window(
                (int) Math.max(0, Math.min(grid.columns() - columns, aim.x() - columns / 2.0)),
                (int) Math.max(0, Math.min(grid.rows() - rows, aim.y() - rows / 2.0)),
                columns,
                rows);
    }

    /** To seven figures, which is all that a difference of two positions is good for: 2 m stays exactly 2. */
    private static double plain(double metres) {
        return Numbers.round(metres, 6 - (int) Math.floor(Math.log10(metres)));
    }

    private static double tidy(double metres) {
        return Numbers.round(metres, 7);
    }
}
