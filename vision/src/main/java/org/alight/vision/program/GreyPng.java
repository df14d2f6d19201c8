package org.alight.vision.program;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.alight.vision.image.Gaps;
import org.alight.vision.image.GreyImage;

/** An image as a PNG of 8 bits, which every library reads. */
final class GreyPng {
    private static final int WHITE = 255;
    /** The share of the pixels that a stretch gives up at each end, so that a few hot ones do not set it. */
    private static final double CLIPPED = 0.0005;

    private GreyPng() {}

    /** An image of 8 bits keeps its values, and any other is stretched. Unknown pixels are filled in smoothly. */
    static void write(GreyImage image, Path file) throws IOException {
        double[] range = hasEightBits(image) ? new double[] {0, WHITE} : image.quantiles(CLIPPED, 1 - CLIPPED);
        double gain = WHITE / Math.max(Float.MIN_NORMAL, range[1] - range[0]);
        float[] pixels = Gaps.bridged(image).toArray();
        byte[] levels = new byte[pixels.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) Math.max(0, Math.min(WHITE, Math.round(gain * (pixels[i] - range[0]))));
        }
        BufferedImage picture = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_BYTE_GRAY);
        picture.getRaster().setDataElements(0, 0, image.width(), image.height(), levels);
        try (OutputStream bytes = Files.newOutputStream(file);
                ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, "png", out);
        }
    }

    private static boolean hasEightBits(GreyImage image) {
        for (float pixel : image.toArray()) {
            if (pixel < 0 || pixel > WHITE || pixel % 1 > 0) {
                return false;
            }
        }
        return true;
    }
}
