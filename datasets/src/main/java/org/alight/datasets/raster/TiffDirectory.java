package org.alight.datasets.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tags of an image in a TIFF or BigTIFF, which may lie inside another file. */
final class TiffDirectory {
    static final int SUBFILE_TYPE = 254;
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS = 258;
    static final int COMPRESSION = 259;
    static final int PHOTOMETRIC = 262;
    static final int STRIP_OFFSETS = 273;
    static final int ORIENTATION = 274;
    static final int BANDS = 277;
    static final int ROWS_PER_STRIP = 278;
    static final int STRIP_BYTES = 279;
    static final int PLANAR = 284;
    static final int PREDICTOR = 317;
    static final int COLOUR_MAP = 320;
    static final int TILE_WIDTH = 322;
    static final int TILE_HEIGHT = 323;
    static final int TILE_OFFSETS = 324;
    static final int TILE_BYTES = 325;
    static final int EXTRA_SAMPLES = 338;
    static final int SAMPLE_FORMAT = 339;
    static final int PIXEL_SCALE = 33550;
    static final int TIE_POINT = 33922;
    static final int TRANSFORMATION = 34264;
    static final int GEO_KEYS = 34735;
    static final int GEO_DOUBLES = 34736;
    static final int GEO_TEXT = 34737;
    static final int GDAL_METADATA = 42112;
    static final int GDAL_NODATA = 42113;

    static final int TYPE_TEXT = 2;
    static final int TYPE_SHORT = 3;
    static final int TYPE_LONG = 4;
    static final int TYPE_DOUBLE = 12;
    private static final int TYPE_LONG8 = 16;
    private static final int BIG_TIFF = 43;
    private static final int MOST_VALUES = 1 << 23;

    private final ByteFile file;
    private final ByteOrder order;
    private final long base;
    private final int word;
    private final long end;
    private final Map<Integer, Entry> entries = new HashMap<>();

    private record Entry(int type, long count, long position) {}

    /** The first image's. */
    TiffDirectory(ByteFile file, long base) {
        this(file, base, 0);
    }

    private TiffDirectory(ByteFile file, long base, long offset) {
        this.file = file;
        this.base = base;
        order = file.read(base, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        word = unsigned(base + 2, 2) == BIG_TIFF ? 8 : 4;
        long start = base + (offset == 0 ? unsigned(base + word, word) : offset);
        int countBytes = word == 8 ? 8 : 2;
        long count = Math.min(unsigned(start, countBytes), 1 << 16);
        end = start + countBytes + count * (4 + 2 * word);
        for (long i = 0; i < count; i++) {
            long at = start + countBytes + i * (4 + 2 * word);
            int type = (int) unsigned(at + 2, 2);
            long values = unsigned(at + 4, word);
            long field = at + 4 + word;
            long position = values * bytesOf(type) <= word ? field : base + unsigned(field, word);
            entries.putIfAbsent((int) unsigned(at, 2), new Entry(type, values, position));
        }
    }

    Optional<TiffDirectory> next() {
        long offset = end + word > file.size() ? 0 : unsigned(end, word);
        return offset == 0 ? Optional.empty() : Optional.of(new TiffDirectory(file, base, offset));
    }

    ByteOrder order() {
        return order;
    }

    boolean has(int tag) {
        return entries.containsKey(tag);
    }

    long number(int tag, long otherwise) {
        double[] values = numbers(tag);
        return values.length == 0 ? otherwise : (long) values[0];
    }

    /** None if the tag is absent. */
    double[] numbers(int tag) {
        Entry entry = entries.get(tag);
        if (entry == null) {
            return new double[0];
        }
        ByteBuffer bytes = bytes(entry);
        double[] values = new double[(int) entry.count()];
        Arrays.setAll(values, i -> switch (entry.type()) {
            case TYPE_SHORT -> SampleType.UINT16.read(bytes, 2 * i);
            case TYPE_LONG -> SampleType.UINT32.read(bytes, 4 * i);
            case TYPE_DOUBLE -> bytes.getDouble(8 * i);
            case TYPE_LONG8 -> (double) bytes.getLong(8 * i);
            case 1 -> SampleType.UINT8.read(bytes, i);
            case 8 -> bytes.getShort(2 * i);
            case 9 -> bytes.getInt(4 * i);
            case 11 -> bytes.getFloat(4 * i);
            default -> throw RasterFiles.damaged(file.path(), "its tag " + tag + " does not hold numbers");
        });
        return values;
    }

    String text(int tag) {
        Entry entry = entries.get(tag);
        return entry == null ? "" : new String(bytes(entry).array(), StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    List<String> orientationWarnings() {
        long orientation = number(ORIENTATION, 1);
        return orientation <= 1
                ? List.of()
                : List.of("its EXIF orientation (" + orientation + ") is not applied; pixels are used as stored");
    }

    private ByteBuffer bytes(Entry entry) {
        if (entry.count() < 0 || entry.count() > MOST_VALUES) {
            throw RasterFiles.damaged(file.path(), "a tag claims " + entry.count() + " values");
        }
        return file.read(entry.position(), (int) entry.count() * bytesOf(entry.type()))
                .order(order);
    }

    private long unsigned(long at, int length) {
        ByteBuffer bytes = file.read(at, length).order(order);
        return switch (length) {
            case 2 -> Short.toUnsignedLong(bytes.getShort());
            case 4 -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
        };
    }

    private static int bytesOf(int type) {
        return switch (type) {
            case TYPE_SHORT, 8 -> 2;
            case TYPE_LONG, 9, 11, 13 -> 4;
            case 5, 10, TYPE_DOUBLE, TYPE_LONG8, 17, 18 -> 8;
            default -> 1;
        };
    }
}
