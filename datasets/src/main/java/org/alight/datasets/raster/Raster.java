package org.alight.datasets.raster;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.alight.calibration.camera.Pixel;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.vision.image.GreyImage;
import org.alight.vision.tiling.Windows;

/**
 * An image or height model on disk. Opening reads only its header, and a window costs only its own memory, so a whole
 * orbital strip can be worked through. Threads may share one.
 */
public final class Raster implements AutoCloseable {
    /** An offset beyond this many metres is a body's radius, not a height. */
    private static final double LEAST_RADIUS = 1e5;

    private final Path file;
    private final Header header;
    private final Pixels pixels;

    /** The stored values of the first band's valid pixels; NaN where there are none. */
    public record Statistics(long count, double min, double max, double mean) {}

    Raster(Path file, Header header, Pixels pixels) {
        this.file = file;
        this.header = header;
        this.pixels = pixels;
    }

    /** Opens a file by what it holds, whatever its name; of a detached pair, either the label or the data. */
    public static Raster open(Path file) {
        return RasterFiles.open(file);
    }

    public Path file() {
        return file;
    }

    public String format() {
        return header.format();
    }

    public int width() {
        return pixels.shape().width();
    }

    public int height() {
        return pixels.shape().height();
    }

    public int bands() {
        return pixels.shape().bands();
    }

    /** How a value is stored, such as "uint8" or "float32". */
    public String sampleType() {
        return pixels.shape().type().toString();
    }

    public OptionalDouble nodata() {
        return header.coding().nodata();
    }

    /** A physical value is the stored one times this, plus {@link #offset}. */
    public double scale() {
        return header.coding().scale();
    }

    public double offset() {
        return header.coding().offset();
    }

    public Optional<Georeference> georeference() {
        return Optional.ofNullable(header.georeference());
    }

    /** Longitudes and latitudes, if the file names a projection that is understood, and its centre is on the body. */
    public Optional<Geolocation> geolocation() {
        return georeference()
                .flatMap(place ->
                        place.system().map(system -> new Geolocation(place.toMap(), system, width(), height())))
                .filter(place ->
                        place.lonLat(new Pixel(width() / 2.0, height() / 2.0)).exists());
    }

    /** What a user should know about how the file was read. */
    public List<String> warnings() {
        return header.warnings();
    }

    /** Metres a pixel as the map counts them, if one length describes a pixel. On the ground it may be another. */
    public OptionalDouble gsd() {
        return whyNoGsd().isPresent()
                ? OptionalDouble.empty()
                : OptionalDouble.of(georeference().orElseThrow().gsd());
    }

    public double requireGsd() {
        return gsd().orElseThrow(() ->
                new BadInputException(file, whyNoGsd().orElseThrow() + "; give the metres a pixel with --gsd"));
    }

    public Optional<String> whyNoGsd() {
        Georeference place = header.georeference();
        if (place != null) {
            return place.whyNoGsd(width(), height());
        }
        double nominal = header.nominalGsd();
        return Optional.of("has no georeferencing"
                + (nominal > 0 ? ", though its label mentions " + Numbers.plain(nominal, 6) + " m a pixel" : ""));
    }

    public GreyImage read() {
        return read(0, 0, width(), height());
    }

    /** The brightness of a window, in stored units: the first band, or the luma of colour. Nodata is NaN. */
    public GreyImage read(int left, int top, int width, int height) {
        return window(left, top, width, height, DoubleUnaryOperator.identity());
    }

    /** For a search that never holds the whole image. */
    public Windows windows() {
        return new Windows(width(), height(), this::read);
    }

    public GreyImage readHeights() {
        return readHeights(0, 0, width(), height());
    }

    /**
     * Heights in metres, with the file's scale, offset and unit applied. An offset that is the body's radius is left
     * out, as a float would round such values to an eighth of a metre.
     */
    public GreyImage readHeights(int left, int top, int width, int height) {
        double unit = header.coding().metresPerUnit();
        double base = Math.abs(offset() * unit) < LEAST_RADIUS ? offset() * unit : 0;
        return window(left, top, width, height, stored -> stored * scale() * unit + base);
    }

    /** The first band's value as it is in the file, nodata included. */
    public synchronized double stored(int column, int row) {
        Objects.checkIndex(column, width());
        Objects.checkIndex(row, height());
        double[] value = new double[1];
        pixels.readRow(0, row, column, value);
        return value[0];
    }

    public synchronized Statistics statistics() {
        DoubleSummaryStatistics valid = new DoubleSummaryStatistics();
        double[][] bands = new double[header.colour().bandsUsed()][width()];
        double[] brightness = new double[width()];
        for (int row = 0; row < height(); row++) {
            readRow(row, 0, bands, brightness);
            for (int i = 0; i < brightness.length; i++) {
                if (!Double.isNaN(brightness[i])) {
                    valid.accept(bands[0][i]);
                }
            }
        }
        return valid.getCount() == 0
                ? new Statistics(0, Double.NaN, Double.NaN, Double.NaN)
                : new Statistics(valid.getCount(), valid.getMin(), valid.getMax(), valid.getAverage());
    }

    @Override
    public synchronized void close() {
        pixels.close();
    }

    Pixels pixels() {
        return pixels;
    }

    private synchronized GreyImage window(int left, int top, int width, int height, DoubleUnaryOperator convert) {
        Objects.checkFromIndexSize(left, width, width());
        Objects.checkFromIndexSize(top, height, height());
        float[] values = new float[width * height];
        double[][] bands = new double[header.colour().bandsUsed()][width];
        double[] brightness = new double[width];
        for (int row = 0; row < height; row++) {
            readRow(top + row, left, bands, brightness);
            for (int i = 0; i < width; i++) {
                float value = (float) convert.applyAsDouble(brightness[i]);
                values[row * width + i] = Float.isFinite(value) ? value : Float.NaN;
            }
        }
        return new GreyImage(width, height, values);
    }

    private void readRow(int row, int left, double[][] bands, double[] brightness) {
        for (int band = 0; band < bands.length; band++) {
            pixels.readRow(band, row, left, bands[band]);
        }
        header.colour().toBrightness(bands, header.coding(), brightness);
    }
}
