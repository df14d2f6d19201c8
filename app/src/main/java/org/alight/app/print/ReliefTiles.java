package org.alight.app.print;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;
import org.alight.files.BadInputException;
import org.alight.vision.ground.GroundImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A terrain's heights true to scale, as closed solids that butt together. Lengths are millimetres. */
public final class ReliefTiles {
    private static final int MOST_TILES = 400;
    /** About a nozzle's width. */
    private static final double FINEST = 0.4;
    /** Keeps a tile's file under 37 MB. */
    private static final int MOST_CELLS = 600;
    /** Under the lowest ground of all. */
    private static final double BASE = 3;

    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;

    private final Surface surface;
    private final GroundGrid extent;
    private final double perMetre;
    private final int columns;
    private final int rows;
    private final int cells;
    private final double lowest;
    private final double highest;

    /**
     * Tiles of equal size.
     *
     * @param extent the ground that they cover
     * @param side the most that a tile may measure
     */
    public ReliefTiles(GroundImage heights, GroundGrid extent, double scale, double side) {
        this.extent = extent;
        perMetre = 1000 / scale;
        columns = (int) Math.ceil(extent.columns() * extent.spacing() * perMetre / side - 1e-9);
        rows = (int) Math.ceil(extent.rows() * extent.spacing() * perMetre / side - 1e-9);
        if ((long) columns * rows > MOST_TILES) {
            throw new BadInputException("the relief takes " + (long) columns * rows + " tiles, and the limit is "
                    + MOST_TILES + "; raise gantry.scale or --tile-mm");
        }
        double step = Math.max(FINEST, heights.grid().spacing() * perMetre);
        cells = (int) Math.max(1, Math.min(MOST_CELLS, Math.ceil(Math.max(width(), depth()) / step)));
        surface = heights.asSurface();
        DoubleSummaryStatistics range = IntStream.rangeClosed(0, rows * cells)
                .boxed()
                .flatMapToDouble(j -> IntStream.rangeClosed(0, columns * cells).mapToDouble(i -> heightAt(i, j)))
                .summaryStatistics();
        lowest = range.getMin();
        highest = range.getMax();
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** Of one tile. */
    public double width() {
        return extent.columns() * extent.spacing() * perMetre / columns;
    }

    public double depth() {
        return extent.rows() * extent.spacing() * perMetre / rows;
    }

    /** From the underside to the highest ground. */
    public double height() {
        return BASE + highest - lowest;
    }

    /** As a binary STL, with its corner at the origin. Rows count from the top, like the pages. */
    public void write(int row, int column, OutputStream out) throws IOException {
        Vector3D[][] top = new Vector3D[cells + 1][cells + 1];
        for (int i = 0; i <= cells; i++) {
            for (int j = 0; j <= cells; j++) {
                double z = BASE + heightAt(column * cells + i, (rows - 1 - row) * cells + j) - lowest;
                top[i][j] = new Vector3D(width() * i / cells, depth() * j / cells, z);
            }
        }
        out.write(Arrays.copyOf("Alight relief, millimetres".getBytes(StandardCharsets.US_ASCII), HEADER_BYTES));
        out.write(ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(2 * cells * cells + 3 * 4 * cells)
                .array());
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                triangle(out, top[i][j], top[i + 1][j], top[i + 1][j + 1]);
                triangle(out, top[i][j], top[i + 1][j + 1], top[i][j + 1]);
            }
        }
        // The underside is a fan, so that it shares every edge of the walls.
        Vector3D middle = new Vector3D(width() / 2, depth() / 2, 0);
        for (int step = 0; step < 4 * cells; step++) {
            Vector3D from = onRim(top, step);
            Vector3D to = onRim(top, (step + 1) % (4 * cells));
            triangle(out, under(from), under(to), to);
            triangle(out, under(from), to, from);
            triangle(out, middle, under(to), under(from));
        }
    }

    /** At a node of the whole mesh, counted from its bottom left. */
    private double heightAt(int i, int j) {
        GroundPoint point = extent.pixelToGround(
                (double) extent.columns() * i / (columns * cells), extent.rows() * (1 - (double) j / (rows * cells)));
        return perMetre * surface.heightAt(point.x(), point.y());
    }

    /** Anticlockwise from above. */
    private Vector3D onRim(Vector3D[][] top, int step) {
        int along = step % cells;
        return switch (step / cells) {
            case 0 -> top[along][0];
            case 1 -> top[cells][along];
            case 2 -> top[cells - along][cells];
            default -> top[0][cells - along];
        };
    }

    private static Vector3D under(Vector3D point) {
        return new Vector3D(point.getX(), point.getY(), 0);
    }

    /** Its corners run anticlockwise as seen from outside. */
    private static void triangle(OutputStream out, Vector3D a, Vector3D b, Vector3D c) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(TRIANGLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (Vector3D vector : List.of(b.subtract(a).crossProduct(c.subtract(a)).normalize(), a, b, c)) {
            bytes.putFloat((float) vector.getX())
                    .putFloat((float) vector.getY())
                    .putFloat((float) vector.getZ());
        }
        out.write(bytes.array());
    }
}
