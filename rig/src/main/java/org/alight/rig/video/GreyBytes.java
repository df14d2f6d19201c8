package org.alight.rig.video;

import java.nio.ByteBuffer;
import org.alight.files.BadInputException;
import org.alight.vision.image.GreyImage;

/** Eight-bit pictures as video libraries hold them. */
final class GreyBytes {
    private static final long MOST_PIXELS = 40_000_000;

    private GreyBytes() {}

    static void requireSize(String source, int width, int height) {
        if ((long) width * height > MOST_PIXELS) {
            throw new BadInputException(source + ": frames of " + width + " × " + height
                    + " are over the limit of 40 million pixels; use smaller ones");
        }
    }

    /** {@code stride} is the bytes from one row to the next. */
    static GreyImage read(ByteBuffer bytes, int width, int height, int stride) {
        float[] pixels = new float[width * height];
        byte[] line = new byte[width];
        for (int row = 0; row < height; row++) {
            bytes.get(row * stride, line);
            for (int column = 0; column < width; column++) {
                pixels[row * width + column] = line[column] & 0xFF;
            }
        }
        return new GreyImage(width, height, pixels);
    }

    /** Clockwise. */
    static GreyImage turned(GreyImage image, int quarterTurns) {
        int width = image.width();
        int height = image.height();
        return switch (quarterTurns) {
            case 1 -> GreyImage.of(height, width, (x, y) -> image.at((int) y, (int) (height - x)));
            case 2 -> GreyImage.of(width, height, (x, y) -> image.at((int) (width - x), (int) (height - y)));
            case 3 -> GreyImage.of(height, width, (x, y) -> image.at((int) (width - y), (int) x));
            default -> image;
        };
    }

    static void write(GreyImage image, ByteBuffer bytes, int stride) {
        for (int row = 0; row < image.height(); row++) {
            for (int column = 0; column < image.width(); column++) {
                bytes.put(row * stride + column, (byte) Math.max(0, Math.min(255, Math.round(image.at(column, row)))));
            }
        }
    }
}
