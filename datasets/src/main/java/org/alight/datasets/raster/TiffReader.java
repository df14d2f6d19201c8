package org.alight.datasets.raster;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.alight.files.Numbers;
import org.jspecify.annotations.Nullable;

/** TIFF, BigTIFF and GeoTIFF, with GDAL's tags for nodata, scale and offset, and its mask. */
final class TiffReader {
    private static final int WHITE_IS_ZERO = 0;
    private static final int BLACK_IS_ZERO = 1;
    private static final int RGB = 2;
    private static final int PALETTE = 3;
    private static final int JPEG = 7;
    private static final int FULL_SIZE_MASK = 4;
    private static final int MOST_IMAGES = 64;
    private static final Pattern GDAL_ITEM = Pattern.compile("<Item([^<>]*+)>([^<]*+)</Item>");

    private static final Map<Long, String> OTHER_SCHEMES = Map.of(34887L, "LERC", 34925L, "LZMA", 50001L, "WebP");

    private TiffReader() {}

    static Raster open(ByteFile file) {
        Path path = file.path();
        TiffDirectory tags = new TiffDirectory(file, 0);
        long bits = tags.number(TiffDirectory.BITS, 1);
        long sampleFormat = tags.number(TiffDirectory.SAMPLE_FORMAT, 1);
        long scheme = tags.number(TiffDirectory.COMPRESSION, 1);
        Georeference tagged = georeference(tags);
        Georeference place = WorldFile.completing(tagged, path);
        String format = tagged == null ? "TIFF" : "GeoTIFF";
        Pixels mask = maskAfter(path, tags);
        if (scheme == JPEG || bits < 8) {
            PicturePixels pixels = new PicturePixels(path, "TIFF");
            Coding coding = coding(path, tags, SampleType.UINT8);
            return new Raster(
                    path, new Header(format, pixels.colour(), coding, place, tags.orientationWarnings()), pixels, mask);
        }
        SampleType type = SampleType.of(bits, sampleFormat == 2, sampleFormat == 3)
                .filter(known -> sampleFormat <= 4)
                .orElseThrow(() -> RasterFiles.unsupported(path, bits + "-bit samples of format " + sampleFormat));
        Shape shape = shape(path, tags, type);
        Coding coding = coding(path, tags, type);
        return new Raster(
                path,
                new Header(format, colour(path, tags, shape), coding, place, tags.orientationWarnings()),
                new TiffPixels(
                        path,
                        tags,
                        shape,
                        compression(path, tags),
                        coding.nodata().orElse(0)),
                mask);
    }

    /** For a label that describes the file's values itself. */
    static Pixels pixels(Path path) {
        try (ByteFile file = new ByteFile(path)) {
            return open(file).pixels();
        }
    }

    /** An image that is zero where another's pixels are unknown. */
    static Pixels mask(Path path, TiffDirectory tags) {
        long bits = tags.number(TiffDirectory.BITS, 1);
        Shape shape = shape(path, tags, SampleType.UINT8);
        if (bits != 8 && (bits != 1 || shape.bands() > 1)) {
            throw RasterFiles.unsupported(path, "a mask of " + bits + "-bit samples");
        }
        return new TiffPixels(path, tags, shape, compression(path, tags), 0);
    }

    private static @Nullable Pixels maskAfter(Path path, TiffDirectory first) {
        Optional<TiffDirectory> next = first.next();
        for (int i = 0; i < MOST_IMAGES && next.isPresent(); i++) {
            TiffDirectory tags = next.get();
            if (tags.number(TiffDirectory.SUBFILE_TYPE, 0) == FULL_SIZE_MASK
                    && tags.number(TiffDirectory.WIDTH, 0) == first.number(TiffDirectory.WIDTH, 0)
                    && tags.number(TiffDirectory.HEIGHT, 0) == first.number(TiffDirectory.HEIGHT, 0)) {
                return mask(path, tags);
            }
            next = tags.next();
        }
        return null;
    }

    private static Shape shape(Path path, TiffDirectory tags, SampleType type) {
        return Shape.checked(
                path,
                tags.number(TiffDirectory.WIDTH, 0),
                tags.number(TiffDirectory.HEIGHT, 0),
                tags.number(TiffDirectory.BANDS, 1),
                type);
    }

    private static TiffCompression compression(Path path, TiffDirectory tags) {
        long scheme = tags.number(TiffDirectory.COMPRESSION, 1);
        return TiffCompression.of(scheme)
                .orElseThrow(() -> RasterFiles.unsupported(
                        path, "the compression " + OTHER_SCHEMES.getOrDefault(scheme, "number " + scheme)));
    }

    private static Colour colour(Path file, TiffDirectory tags, Shape shape) {
        long photometric = tags.number(TiffDirectory.PHOTOMETRIC, BLACK_IS_ZERO);
        if (photometric == WHITE_IS_ZERO) {
            return Colour.negative(shape.type().bytes <= 2 ? (1 << (8 * shape.type().bytes)) - 1 : 0);
        }
        if (photometric == PALETTE) {
            double[] map = tags.numbers(TiffDirectory.COLOUR_MAP);
            int size = map.length / 3;
            return Colour.palette(IntStream.range(0, size)
                    .mapToDouble(i -> Colour.luma(map[i], map[size + i], map[2 * size + i]) / 257)
                    .toArray());
        }
        if (photometric > PALETTE) {
            throw RasterFiles.unsupported(file, "TIFF colour space " + photometric);
        }
        boolean rgb = photometric == RGB && shape.bands() >= 3;
        int firstExtra = rgb ? 3 : 1;
        boolean alpha = shape.bands() > firstExtra && tags.number(TiffDirectory.EXTRA_SAMPLES, 0) > 0;
        return Colour.of(rgb, alpha ? firstExtra : Colour.OPAQUE);
    }

    private static Coding coding(Path file, TiffDirectory tags, SampleType type) {
        Map<String, String> items = new HashMap<>();
        for (Matcher item = GDAL_ITEM.matcher(tags.text(TiffDirectory.GDAL_METADATA)); item.find(); ) {
            for (String role : List.of("scale", "offset", "unittype")) {
                if (item.group(1).contains("role=\"" + role + '"')
                        && item.group(1).contains("sample=\"0\"")) {
                    items.put(role, item.group(2));
                }
            }
        }
        String text = tags.text(TiffDirectory.GDAL_NODATA).strip().toLowerCase(Locale.ROOT);
        OptionalDouble nodata = text.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Coding.notFinite(text).orElseGet(() -> type.rounded(number(file, "nodata", text))));
        return new Coding(
                nodata,
                Coding::isLowestFloat,
                number(file, "scale", items.getOrDefault("scale", "1")),
                number(file, "offset", items.getOrDefault("offset", "0")),
                items.getOrDefault("unittype", ""));
    }

    private static double number(Path file, String name, String text) {
        return Numbers.parse(text.replace(',', '.'))
                .orElseThrow(() -> RasterFiles.damaged(file, "its " + name + " is not a number"));
    }

    static @Nullable Georeference georeference(TiffDirectory tags) {
        GeoKeys keys = GeoKeys.of(tags);
        double[] matrix = tags.numbers(TiffDirectory.TRANSFORMATION);
        double[] scale = tags.numbers(TiffDirectory.PIXEL_SCALE);
        double[] tie = Arrays.copyOf(tags.numbers(TiffDirectory.TIE_POINT), 6);
        Affine toMap;
        if (scale.length >= 2 && scale[0] != 0) {
            toMap = Affine.northUp(tie[3], tie[4], scale[0], scale[1]).from(-tie[0], -tie[1]);
        } else if (matrix.length == 16) {
            toMap = new Affine(matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]);
        } else {
            return null;
        }
        return new Georeference(keys.tiesPixelCentres() ? toMap.from(-0.5, -0.5) : toMap, keys);
    }
}
