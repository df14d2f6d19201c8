package org.alight.vision.ground;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.image.GreyImage;
import org.alight.vision.image.NativeLibrary;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** A number for each cell of a grid on the ground. Its operations make new layers, and take lengths in metres. */
public final class Layer {
    private final GroundGrid grid;

    private final float[] values;

    public Layer(GroundGrid grid) {
        this(grid, new float[grid.columns() * grid.rows()]);
    }

    public Layer(GroundGrid grid, float[] values) {
        this.grid = grid;
        this.values = values;
    }

    public GroundGrid grid() {
        return grid;
    }

    /** Row by row, and no copy: only the code that made a layer writes to it. */
    public float[] values() {
        return values;
    }

    public GroundImage toImage() {
        return new GroundImage(new GreyImage(grid.columns(), grid.rows(), values), grid);
    }

    public Layer times(Layer other) {
        Layer product = new Layer(grid);
        for (int i = 0; i < values.length; i++) {
            product.values[i] = values[i] * other.values[i];
        }
        return product;
    }

    /** Each value to a power; none may be negative. */
    public Layer power(double exponent) {
        if (exponent == 0) {
            return filled(grid, 1);
        }
        return exponent == 1 ? this : through(grid, (from, to) -> Core.pow(from, exponent, to));
    }

    public static Layer filled(GroundGrid grid, float value) {
        Layer layer = new Layer(grid);
        Arrays.fill(layer.values, value);
        return layer;
    }

    public Layer plus(Layer other) {
        Layer sum = new Layer(grid);
        for (int i = 0; i < values.length; i++) {
            sum.values[i] = values[i] + other.values[i];
        }
        return sum;
    }

    /** Zero where the divisor is next to nothing. */
    public Layer over(Layer other) {
        Layer quotient = new Layer(grid);
        for (int i = 0; i < values.length; i++) {
            quotient.values[i] = other.values[i] > 1e-4f ? values[i] / other.values[i] : 0;
        }
        return quotient;
    }

    public Layer blurred(double deviation) {
        double cells = deviation / grid.spacing();
        if (cells < 0.3) {
            return this;
        }
        int side = 2 * (int) Math.ceil(2.5 * cells) + 1;
        return through(grid, (from, to) -> Imgproc.GaussianBlur(from, to, new Size(side, side), cells));
    }

    /** The least value within a radius of each cell, with {@code beyond} for what is off the grid. */
    public Layer least(double radius, float beyond) {
        int side = 2 * (int) Math.round(radius / grid.spacing()) + 1;
        return through(grid, (from, to) -> {
            Mat disc = Imgproc.getStructuringElement(Imgproc.MORPH_ELLIPSE, new Size(side, side));
            try {
                Imgproc.erode(from, to, disc, new Point(-1, -1), 1, Core.BORDER_CONSTANT, Scalar.all(beyond));
            } finally {
                disc.release();
            }
        });
    }

    /** Cells of twice the size, each the mean of four. */
    public Layer halved() {
        int columns = grid.columns();
        Layer half = new Layer(
                new GroundGrid(grid.left(), grid.top(), 2 * grid.spacing(), (columns + 1) / 2, (grid.rows() + 1) / 2));
        for (int row = 0; row < grid.rows(); row++) {
            int start = row / 2 * half.grid.columns();
            for (int column = 0; column < columns; column++) {
                half.values[start + column / 2] += values[row * columns + column] / 4;
            }
        }
        return half;
    }

    /** Interpolated onto another grid; beyond this one the value is zero. */
    public Layer on(GroundGrid other) {
        if (other.equals(grid)) {
            return this;
        }
        double zoom = other.spacing() / grid.spacing();
        Pixel first = grid.groundToPixel(other.pixelToGround(0.5, 0.5));
        return through(other, (from, to) -> {
            Mat otherToThis = new Mat(2, 3, CvType.CV_64F);
            try {
                otherToThis.put(0, 0, zoom, 0, first.x() - 0.5, 0, zoom, first.y() - 0.5);
                Imgproc.warpAffine(
                        from,
                        to,
                        otherToThis,
                        new Size(other.columns(), other.rows()),
                        Imgproc.INTER_LINEAR | Imgproc.WARP_INVERSE_MAP);
            } finally {
                otherToThis.release();
            }
        });
    }

    private Layer through(GroundGrid resultGrid, BiConsumer<Mat, Mat> operation) {
        NativeLibrary.load();
        Mat from = new Mat(grid.rows(), grid.columns(), CvType.CV_32F);
        Mat to = new Mat();
        try {
            from.put(0, 0, values);
            operation.accept(from, to);
            Layer result = new Layer(resultGrid);
            to.get(0, 0, result.values);
            return result;
        } finally {
            from.release();
            to.release();
        }
    }
}
