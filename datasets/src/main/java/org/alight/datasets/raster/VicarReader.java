package org.alight.datasets.raster;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The first band of a VICAR image, whose label is a line of keywords before the data. */
final class VicarReader {
    private static final Pattern ENTRY = Pattern.compile("\\b([A-Z0-9_]++) *+= *+(?:'([^']*+)'|([^\\s\\x00]++))");
    private static final Pattern MAP = Pattern.compile("PROPERTY *+= *+'(MAP|GEOTIFF)'");
    private static final int SYSTEM_LABEL_BYTES = 4096;
    private static final int LONGEST_RECORD = 1 << 26;

    private VicarReader() {}

    static Raster open(ByteFile file) {
        Path path = file.path();
        Pvl label = new Pvl(path, "");
        ENTRY.matcher(file.head(SYSTEM_LABEL_BYTES))
                .results()
                .takeWhile(entry -> !entry.group(1).matches("TASK|PROPERTY"))
                .forEach(entry -> label.put(
                        entry.group(1), new Pvl.Value(1, List.of(entry.group(entry.group(2) == null ? 3 : 2)), "")));
        if (!label.word("COMPRESS", "NONE").equals("NONE")) {
            throw RasterFiles.unsupported(path, "VICAR compression");
        }
        String format = label.get("FORMAT").word();
        boolean floating = format.matches("REAL|DOUB");
        // A label that does not say is from a VAX.
        String encoding = floating ? label.word("REALFMT", "VAX") : label.word("INTFMT", "LOW");
        SampleType type = switch (format + (encoding.equals("VAX") ? " of a VAX" : "")) {
            case "BYTE" -> SampleType.UINT8;
            case "HALF", "WORD" -> SampleType.INT16;
            case "FULL", "LONG" -> SampleType.INT32;
            case "REAL" -> SampleType.FLOAT32;
            case "REAL of a VAX" -> SampleType.VAX_FLOAT32;
            case "DOUB" -> SampleType.FLOAT64;
            default -> throw RasterFiles.unsupported(path, "samples of the format " + format + ", " + encoding);
        };
        Shape shape = Shape.checked(path, label.whole("NS"), label.whole("NL"), label.whole("NB", 1), type);
        ByteOrder order = encoding.matches("HIGH|IEEE") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        List<String> warnings = MAP.matcher(file.head((int) Math.min(label.whole("LBLSIZE"), LONGEST_RECORD)))
                        .find()
                ? List.of("its map projection is not read; convert it to GeoTIFF, as with gdal_translate")
                : List.of();
        return new Raster(
                path,
                new Header("VICAR", Colour.GREY, Coding.PLAIN, null, warnings),
                new RawPixels(path, shape, order, layout(label, shape)));
    }

    private static RawPixels.Layout layout(Pvl label, Shape shape) {
        long record = label.whole("RECSIZE");
        int bytes = shape.type().bytes;
        String organisation = label.word("ORG", "BSQ");
        long values = (long) bytes * (organisation.equals("BIP") ? shape.bands() : shape.width());
        if (record > LONGEST_RECORD || record < values + label.whole("NBB", 0)) {
            throw label.error("RECSIZE", "does not fit the image's size");
        }
        long start = label.whole("LBLSIZE")
                + Math.min(label.whole("NLB", 0), Integer.MAX_VALUE) * record
                + label.whole("NBB", 0);
        return switch (organisation) {
            case "BIL" ->
                new RawPixels.Layout(start, bytes, record * shape.bands(), record, shape.width(), shape.height());
            case "BIP" ->
                new RawPixels.Layout(start, (int) record, record * shape.width(), bytes, shape.width(), shape.height());
            default ->
                new RawPixels.Layout(start, bytes, record, record * shape.height(), shape.width(), shape.height());
        };
    }
}
