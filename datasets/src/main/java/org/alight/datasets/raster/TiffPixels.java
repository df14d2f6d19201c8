package org.alight.datasets.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.alight.files.BadInputException;

/** The strips or tiles of a TIFF, each expanded when it is first needed. */
final class TiffPixels implements Pixels {
    private static final long CACHE_BYTES = 64 << 20;
    private static final long MOST_BLOCK_BYTES = 1200 << 20;

    private static final int HORIZONTAL_DIFFERENCES = 2;
    private static final int FLOAT_DIFFERENCES = 3;

    private final ByteFile data;
    private final Shape shape;
    private final Shape block;
    private final boolean tiled;
    /** Whether a sample is one bit, as in a mask. */
    private final boolean isPacked;

    private final TiffCompression compression;
    private final long predictor;
    private final ByteOrder order;
    private final double fill;
    private final double[] offsets;
    private final double[] lengths;
    private final int across;
    private final int down;
    private final int rowBytes;
    private final BlockCache<ByteBuffer> cache;

    /** Blocks that a sparse file leaves out read as {@code fill}. */
    TiffPixels(Path file, TiffDirectory tags, Shape shape, TiffCompression compression, double fill) {
        this.data = new ByteFile(file);
        this.shape = shape;
        this.compression = compression;
        this.fill = fill;
        isPacked = tags.number(TiffDirectory.BITS, 1) == 1;
        tiled = tags.has(TiffDirectory.TILE_WIDTH);
        block = Shape.checked(
                file,
                tags.number(TiffDirectory.TILE_WIDTH, shape.width()),
                tiled
                        ? tags.number(TiffDirectory.TILE_HEIGHT, 0)
                        : Math.min(shape.height(), tags.number(TiffDirectory.ROWS_PER_STRIP, shape.height())),
                tags.number(TiffDirectory.PLANAR, 1) == 2 ? 1 : shape.bands(),
                shape.type());
        predictor = tags.number(TiffDirectory.PREDICTOR, 1);
        order = tags.order();
        offsets = tags.numbers(tiled ? TiffDirectory.TILE_OFFSETS : TiffDirectory.STRIP_OFFSETS);
        lengths = tags.numbers(tiled ? TiffDirectory.TILE_BYTES : TiffDirectory.STRIP_BYTES);
        across = (shape.width() + block.width() - 1) / block.width();
        down = (shape.height() + block.height() - 1) / block.height();
        int planes = shape.bands() / block.bands();
        if (Math.min(offsets.length, lengths.length) < (long) across * down * planes) {
            throw RasterFiles.damaged(file, "it lists too few strips or tiles for its size");
        }
        long row = isPacked ? (block.width() + 7L) / 8 : (long) block.width() * block.bands() * shape.type().bytes;
        if (row * (compression == TiffCompression.NONE ? 1 : block.height()) > MOST_BLOCK_BYTES) {
            throw new BadInputException(
                    file,
                    "has a strip over the limit of " + MOST_BLOCK_BYTES
                            + " bytes; save it in tiles, as with gdal_translate -co TILED=YES");
        }
        rowBytes = (int) row;
        IntStream.range(0, across * down * planes)
                .boxed()
                .max(Comparator.comparingDouble(i -> offsets[i] + lengths[i]))
                .ifPresent(last -> data.require((long) offsets[last], (long) lengths[last]));
        cache = new BlockCache<>(
                Math.max((long) across * Math.min(planes, 4), CACHE_BYTES / (row * block.height())), this::expand);
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public void readRow(int band, int row, int left, double[] values) {
        int step = block.bands() * shape.type().bytes;
        for (int done = 0; done < values.length; ) {
            int column = (left + done) % block.width();
            int count = Math.min(values.length - done, block.width() - column);
            int index = (band / block.bands() * down + row / block.height()) * across + (left + done) / block.width();
            if (lengths[index] == 0) {
                Arrays.fill(values, done, done + count, fill);
            } else {
                ByteBuffer bytes = blockRow(index, row % block.height());
                int first = column * step + band % block.bands() * shape.type().bytes;
                for (int i = 0; i < count; i++) {
                    values[done + i] = isPacked
                            ? (bytes.get((column + i) / 8) >> (7 - (column + i) % 8)) & 1
                            : shape.type().read(bytes, first + i * step);
                }
            }
            done += count;
        }
    }

    @Override
    public void close() {
        cache.clear();
        data.close();
    }

    private ByteBuffer blockRow(int index, int row) {
        if (compression == TiffCompression.NONE) {
            return data.read((long) offsets[index] + (long) row * rowBytes, rowBytes)
                    .order(order);
        }
        return cache.get(index)
                .slice(row * rowBytes, rowBytes)
                .order(predictor == FLOAT_DIFFERENCES ? ByteOrder.BIG_ENDIAN : order);
    }

    private ByteBuffer expand(int index) {
        int rows = Math.min(block.height(), shape.height() - index / across % down * block.height());
        String which = "its " + (tiled ? "tile " : "strip ") + index;
        if (lengths[index] * compression.bestRatio() < (double) rows * rowBytes
                || lengths[index] > MOST_BLOCK_BYTES * 1.5) {
            throw RasterFiles.damaged(data.path(), which + " has an impossible length");
        }
        byte[] bytes = new byte[rows * rowBytes];
        byte[] packed = data.read((long) offsets[index], (int) lengths[index]).array();
        if (compression.expand(packed, bytes) < bytes.length) {
            throw RasterFiles.damaged(data.path(), which + " does not decompress");
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        for (int row = 0; row < rows; row++) {
            ByteBuffer line = buffer.slice(row * rowBytes, rowBytes).order(order);
            if (predictor == HORIZONTAL_DIFFERENCES) {
                accumulate(line, shape.type().bytes);
            } else if (predictor == FLOAT_DIFFERENCES) {
                accumulate(line, 1);
                gatherBytePlanes(line);
            }
        }
        return buffer;
    }

    private void accumulate(ByteBuffer line, int size) {
        int step = size * block.bands();
        for (int at = step; at < rowBytes; at += size) {
            switch (size) {
                case 1 -> line.put(at, (byte) (line.get(at) + line.get(at - step)));
                case 2 -> line.putShort(at, (short) (line.getShort(at) + line.getShort(at - step)));
                case 4 -> line.putInt(at, line.getInt(at) + line.getInt(at - step));
                default -> line.putLong(at, line.getLong(at) + line.getLong(at - step));
            }
        }
    }

    /** The float predictor stores all of a row's most significant bytes first, then all the next, and so on. */
    private void gatherBytePlanes(ByteBuffer line) {
        byte[] planes = new byte[rowBytes];
        line.get(0, planes);
        int size = shape.type().bytes;
        for (int at = 0; at < rowBytes; at++) {
            line.put(at, planes[at % size * (rowBytes / size) + at / size]);
        }
    }
}
