package org.alight.datasets.raster;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.alight.datasets.geo.Ellipsoid;
import org.jspecify.annotations.Nullable;

/** The first band of an ISIS cube, tiled or not, with its label attached or detached. */
final class IsisReader {
    private static final Map<String, SampleType> TYPES = Map.of(
            "UNSIGNEDBYTE", SampleType.UINT8,
            "SIGNEDWORD", SampleType.INT16,
            "UNSIGNEDWORD", SampleType.UINT16,
            "SIGNEDINTEGER", SampleType.INT32,
            "UNSIGNEDINTEGER", SampleType.UINT32,
            "REAL", SampleType.FLOAT32,
            "DOUBLE", SampleType.FLOAT64);

    private IsisReader() {}

    static Raster open(Path file, Pvl label) {
        Pvl core = label.requireBlock("CORE");
        Pvl size = core.requireBlock("DIMENSIONS");
        Pvl values = core.requireBlock("PIXELS");
        SampleType type = TYPES.get(values.get("TYPE").word());
        if (type == null) {
            throw RasterFiles.unsupported(
                    file, "pixels of the type " + values.get("TYPE").text());
        }
        Shape shape = Shape.checked(file, size.whole("SAMPLES"), size.whole("LINES"), size.whole("BANDS", 1), type);
        Path data = core.find("^CORE")
                .map(name -> RasterFiles.data(file, name.text()))
                .orElse(file);
        long start = Math.max(0, core.whole("STARTBYTE", 1) - 1);
        ByteOrder order =
                values.word("BYTEORDER", "LSB").equals("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        Pixels pixels = switch (core.get("FORMAT").word()) {
            case "BANDSEQUENTIAL" ->
                new RawPixels(
                        data,
                        shape,
                        order,
                        RawPixels.Layout.lines(shape, RawPixels.Interleave.BAND_LINE_SAMPLE, start, 0, 0));
            case "TILE" ->
                new RawPixels(
                        data,
                        shape,
                        order,
                        RawPixels.Layout.tiles(
                                shape,
                                Shape.checked(file, core.whole("TILESAMPLES"), core.whole("TILELINES"), 1, type),
                                start));
            case "GEOTIFF" -> TiffReader.pixels(data);
            default ->
                throw RasterFiles.unsupported(
                        file, "the cube format " + core.get("FORMAT").text());
        };
        Coding coding = new Coding(
                usualNull(type), special(type), values.number("MULTIPLIER", 1), values.number("BASE", 0), "");
        return new Raster(
                file,
                Header.grey(
                        "ISIS",
                        coding,
                        label.block("MAPPING").map(IsisReader::georeference).orElse(null)),
                pixels);
    }

    /** ISIS's null, which GDAL also assumes for a PDS3 image that names none. */
    static OptionalDouble usualNull(SampleType type) {
        return switch (type) {
            case UINT8, UINT16 -> OptionalDouble.of(0);
            case INT16 -> OptionalDouble.of(Short.MIN_VALUE);
            case FLOAT32 -> OptionalDouble.of(Float.intBitsToFloat(0xFF7FFFFB));
            default -> OptionalDouble.empty();
        };
    }

    /** The ends of each type's range flag saturation. A byte's 255 is left valid: it is simply the brightest ground. */
    private static DoublePredicate special(SampleType type) {
        return switch (type) {
            case INT16 -> value -> value < -32752;
            case UINT16 -> value -> value < 3 || value > 65522;
            case INT32 -> value -> value < -8388608;
            case UINT32 -> value -> value < 3 || value > 4294967282.0;
            default -> Coding::isLowestFloat;
        };
    }

    private static @Nullable Georeference georeference(Pvl map) {
        double scale = map.length("PIXELRESOLUTION", 1);
        if (Double.isNaN(scale)) {
            return null;
        }
        double east = map.word("LONGITUDEDIRECTION", "").equals("POSITIVEWEST") ? -1 : 1;
        String name = map.word("PROJECTIONNAME", "unnamed") + (map.number("ROTATION", 0) == 0 ? "" : ", rotated");
        Ellipsoid figure = new Ellipsoid(map.length("EQUATORIALRADIUS", 1), map.length("POLARRADIUS", 1));
        double latitude = map.number("CENTERLATITUDE", 0);
        return new Georeference(
                Affine.northUp(map.number("UPPERLEFTCORNERX", 0), map.number("UPPERLEFTCORNERY", 0), scale, scale),
                MapDefinition.planetary(
                                name,
                                name.equals("EQUIRECTANGULAR")
                                        ? Ellipsoid.sphere(
                                                map.number("CENTERLATITUDERADIUS", localRadius(figure, latitude)))
                                        : figure,
                                map.word("LATITUDETYPE", "").equals("PLANETOCENTRIC"),
                                latitude,
                                east * map.number("CENTERLONGITUDE", 0))
                        .with(
                                map.number("FIRSTSTANDARDPARALLEL", Double.NaN),
                                map.number("SECONDSTANDARDPARALLEL", Double.NaN),
                                map.number("SCALEFACTOR", Double.NaN))
                        .keys());
    }

    /** From the body's centre to its surface. */
    private static double localRadius(Ellipsoid figure, double latitude) {
        double a = figure.equatorialRadius();
        double b = figure.polarRadius();
        return b > 0 && b != a
                ? a * b / Math.hypot(b * Math.cos(Math.toRadians(latitude)), a * Math.sin(Math.toRadians(latitude)))
                : a;
    }
}
