package org.alight.datasets.raster;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.alight.datasets.geo.Ellipsoid;
import org.alight.files.Numbers;
import org.jspecify.annotations.Nullable;

/** The IMAGE object of a PDS3 product, with its label attached or detached (PDS3 Standards Reference, A.20). */
final class Pds3Reader {
    private static final List<String> NODATA_KEYS = List.of("MISSING", "MISSING_CONSTANT", "NULL", "CORE_NULL");
    private static final List<String> FLAG_KEYS = List.of(
            "INVALID_CONSTANT",
            "LOW_REPR_SATURATION",
            "LOW_INSTR_SATURATION",
            "HIGH_INSTR_SATURATION",
            "HIGH_REPR_SATURATION",
            "CORE_LOW_REPR_SATURATION",
            "CORE_LOW_INSTR_SATURATION",
            "CORE_HIGH_INSTR_SATURATION",
            "CORE_HIGH_REPR_SATURATION");
    private static final int LONGEST_LINE_MARGIN = 1 << 20;

    private Pds3Reader() {}

    static Raster open(Path file, Pvl label) {
        Pvl image = label.requireBlock("IMAGE");
        Pixels pixels = compressed(file, label).orElseGet(() -> raw(file, label, image));
        SampleType type = pixels.shape().type();
        Header header = Header.grey(
                "PDS3",
                coding(image, type),
                label.block("IMAGE_MAP_PROJECTION")
                        .map(Pds3Reader::georeference)
                        .orElse(null));
        double nominal = label.block("IMAGE_MAP_PROJECTION_CATALOG")
                .or(() -> label.block("IMAGE_MAP_PROJECTION"))
                .map(map -> map.length("MAP_SCALE", 1000))
                .orElse(Double.NaN);
        return new Raster(file, header.withNominalGsd(nominal), pixels);
    }

    /** HiRISE and LOLA products describe a JPEG 2000 file by what it would unpack to. */
    private static Optional<Pixels> compressed(Path file, Pvl label) {
        Pvl packed = label.block("COMPRESSED_FILE").orElse(null);
        if (packed == null) {
            return Optional.empty();
        }
        boolean isJp2 = packed.word("ENCODING_TYPE", "").equals("JP2");
        Optional<Path> data = packed.find("FILE_NAME").flatMap(name -> RasterFiles.findData(file, name.text()));
        boolean isUnpacked = holder(label)
                .find("^IMAGE")
                .flatMap(name -> RasterFiles.findData(file, name.text()))
                .isPresent();
        if (isUnpacked && !(isJp2 && data.isPresent())) {
            return Optional.empty();
        }
        if (!isJp2) {
            throw RasterFiles.unsupported(file, "a compressed data file");
        }
        Pixels pixels =
                Jp2Reader.pixels(RasterFiles.data(file, packed.get("FILE_NAME").text()));
        Pvl image = label.requireBlock("IMAGE");
        if (pixels.shape().width() != image.whole("LINE_SAMPLES")
                || pixels.shape().height() != image.whole("LINES")) {
            throw image.error("LINES", "and LINE_SAMPLES are not those of the JPEG 2000 file");
        }
        return Optional.of(pixels);
    }

    /** A FILE object, where there is one, holds the pointer and the record length. */
    private static Pvl holder(Pvl label) {
        return label.holderOf("IMAGE")
                .filter(block -> block.find("^IMAGE").isPresent())
                .orElse(label);
    }

    private static Pixels raw(Path file, Pvl label, Pvl image) {
        Pvl holder = holder(label);
        String encoding = image.word("ENCODING_TYPE", "N/A");
        if (!encoding.matches("N/A|NONE|UNK|.*DECOMPRESSED")) {
            throw RasterFiles.unsupported(file, "the compression " + encoding);
        }
        String kind = image.get("SAMPLE_TYPE").word();
        SampleType type = sampleType(file, kind, image.whole("SAMPLE_BITS"));
        Shape shape =
                Shape.checked(file, image.whole("LINE_SAMPLES"), image.whole("LINES"), image.whole("BANDS", 1), type);
        RawPixels.Interleave interleave = switch (image.word("BAND_STORAGE_TYPE", "")) {
            case "LINE_INTERLEAVED" -> RawPixels.Interleave.LINE_BAND_SAMPLE;
            case "SAMPLE_INTERLEAVED" -> RawPixels.Interleave.LINE_SAMPLE_BAND;
            default -> RawPixels.Interleave.BAND_LINE_SAMPLE;
        };
        Pvl.Value pointer = holder.get("^IMAGE");
        boolean attached = Numbers.parse(pointer.text()).isPresent();
        RawPixels.Layout layout = RawPixels.Layout.lines(
                shape,
                interleave,
                start(holder, pointer, attached),
                margin(image, "LINE_PREFIX_BYTES"),
                margin(image, "LINE_SUFFIX_BYTES"));
        return new RawPixels(
                attached ? file : RasterFiles.data(file, pointer.text()),
                shape,
                kind.matches("(LSB|PC|VAX)_.*") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
                layout);
    }

    private static SampleType sampleType(Path file, String kind, long bits) {
        if (kind.equals("VAX_REAL") && bits == 32) {
            return SampleType.VAX_FLOAT32;
        }
        boolean floating = kind.matches("((IEEE|PC|MAC|SUN)_)?REAL|FLOAT");
        // Bytes are unsigned whatever the label says: LROC's raw frames call theirs LSB_INTEGER.
        return SampleType.of(bits, bits > 8 && !kind.contains("UNSIGNED"), floating)
                .filter(type -> floating || kind.matches("((MSB|LSB|PC|VAX|MAC|SUN)_)?((UN)?SIGNED_)?INTEGER"))
                .orElseThrow(() -> RasterFiles.unsupported(file, bits + "-bit samples of the type " + kind));
    }

    /** Pointers count records, or bytes, from 1. */
    private static long start(Pvl holder, Pvl.Value pointer, boolean attached) {
        if (!attached && pointer.items().size() < 2) {
            return 0;
        }
        long before = Math.max(0, holder.whole("^IMAGE", pointer.items().get(attached ? 0 : 1)) - 1);
        if (before == 0 || pointer.unit().strip().equalsIgnoreCase("BYTES")) {
            return before;
        }
        return (long) Math.min(0x1p50, (double) before * holder.whole("RECORD_BYTES"));
    }

    private static long margin(Pvl image, String key) {
        if (image.whole(key, 0) > LONGEST_LINE_MARGIN) {
            throw image.error(key, "is over the limit of " + LONGEST_LINE_MARGIN);
        }
        return image.whole(key, 0);
    }

    private static Coding coding(Pvl image, SampleType type) {
        double[] nulls = NODATA_KEYS.stream()
                .flatMapToDouble(key -> image.constant(key, type).stream())
                .toArray();
        double[] flags = FLAG_KEYS.stream()
                .filter(key -> type != SampleType.UINT8 || !key.contains("HIGH"))
                .flatMapToDouble(key -> image.constant(key, type).stream())
                .toArray();
        return new Coding(
                nulls.length > 0 ? OptionalDouble.of(nulls[0]) : IsisReader.usualNull(type),
                Coding.anyOf(nulls).or(Coding.anyOf(flags)).or(Coding::isLowestFloat),
                image.number("SCALING_FACTOR", 1),
                image.number("OFFSET", 0),
                image.word("UNIT", ""));
    }

    private static @Nullable Georeference georeference(Pvl map) {
        double radius = map.length("A_AXIS_RADIUS", 1000);
        double scale = map.length("MAP_SCALE", 1000);
        if (Double.isNaN(scale)) {
            scale = Math.toRadians(radius) / map.number("MAP_RESOLUTION", Double.NaN);
        }
        if (!Double.isFinite(scale)) {
            return null;
        }
        // The offsets lead from the centre of the first pixel to the projection's origin.
        Affine toMap = Affine.northUp(0, 0, scale, scale)
                .from(-map.number("SAMPLE_PROJECTION_OFFSET", 0) - 0.5, -map.number("LINE_PROJECTION_OFFSET", 0) - 0.5);
        double east = map.word("POSITIVE_LONGITUDE_DIRECTION", "EAST").equals("WEST") ? -1 : 1;
        String name = map.word("MAP_PROJECTION_TYPE", "unnamed")
                + (map.number("MAP_PROJECTION_ROTATION", 0) == 0 ? "" : ", rotated");
        return new Georeference(
                toMap,
                MapDefinition.planetary(
                                name,
                                new Ellipsoid(radius, map.length("C_AXIS_RADIUS", 1000)),
                                map.word("COORDINATE_SYSTEM_NAME", "").equals("PLANETOCENTRIC"),
                                map.number("CENTER_LATITUDE", 0),
                                east * map.number("CENTER_LONGITUDE", 0))
                        .with(
                                map.number("FIRST_STANDARD_PARALLEL", Double.NaN),
                                map.number("SECOND_STANDARD_PARALLEL", Double.NaN),
                                Double.NaN)
                        .keys());
    }
}
