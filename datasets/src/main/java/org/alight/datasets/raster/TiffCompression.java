package org.alight.datasets.raster;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The lossless schemes of TIFF 6.0, and ZSTD. Each fills its output as far as the input goes, and returns how far that is. */
enum TiffCompression {
    NONE {
        @Override
        int expand(byte[] in, byte[] out) {
            int length = Math.min(in.length, out.length);
            System.arraycopy(in, 0, out, 0, length);
            return length;
        }
    },
    DEFLATE {
        @Override
        int expand(byte[] in, byte[] out) {
            Inflater inflater = new Inflater();
            try {
                inflater.setInput(in);
                return inflater.inflate(out);
            } catch (DataFormatException e) {
                return 0;
            } finally {
                inflater.end();
            }
        }
    },
    ZSTD {
        @Override
        int expand(byte[] in, byte[] out) {
            try (InputStream stream = new ZstdInputStreamNoFinalizer(new ByteArrayInputStream(in))) {
                return stream.readNBytes(out, 0, out.length);
            } catch (IOException e) {
                return 0;
            }
        }
    },
    PACK_BITS {
        @Override
        int expand(byte[] in, byte[] out) {
            int done = 0;
            for (int at = 0; at < in.length - 1 && done < out.length; ) {
                int code = in[at++];
                int count = Math.min(Math.abs(code) + 1, out.length - done);
                if (code >= 0) {
                    count = Math.min(count, in.length - at);
                    System.arraycopy(in, at, out, done, count);
                    at += count;
                    done += count;
                } else if (code != Byte.MIN_VALUE) {
                    Arrays.fill(out, done, done + count, in[at++]);
                    done += count;
                }
            }
            return done;
        }
    },
    LZW {
        private static final int CLEAR = 256;
        private static final int END = 257;

        @Override
        int expand(byte[] in, byte[] out) {
            // The string of a code is a stretch of what has already been written.
            int[] starts = new int[4096];
            int[] lengths = new int[4096];
            int next = END + 1;
            int done = 0;
            int previous = 0;
            int bits = 0;
            int held = 0;
            for (int at = 0; done < out.length; ) {
                int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next + 1));
                for (; held < width && at < in.length; held += 8) {
                    bits = (bits << 8) | (in[at++] & 0xFF);
                }
                held -= width;
                int code = held < 0 ? END : (bits >>> held) & ((1 << width) - 1);
                if (code == CLEAR) {
                    next = END + 1;
                    previous = 0;
                    continue;
                }
                if (previous > 0 && next < starts.length) {
                    starts[next] = done - previous;
                    lengths[next++] = previous + 1;
                }
                if (code == END || code >= next) {
                    break;
                }
                previous = code < CLEAR ? 1 : Math.min(lengths[code], out.length - done);
                for (int i = 0; i < previous; i++) {
                    out[done++] = code < CLEAR ? (byte) code : out[starts[code] + i];
                }
            }
            return done;
        }
    };

    abstract int expand(byte[] in, byte[] out);

    /** The most that the scheme can shrink its data. */
    int bestRatio() {
        return this == ZSTD ? 1 << 15 : 3000;
    }

    static Optional<TiffCompression> of(long code) {
        return Optional.ofNullable(
                switch ((int) code) {
                    case 1 -> NONE;
                    case 5 -> LZW;
                    case 8, 32946 -> DEFLATE;
                    case 32773 -> PACK_BITS;
                    case 50000 -> ZSTD;
                    default -> null;
                });
    }
}
