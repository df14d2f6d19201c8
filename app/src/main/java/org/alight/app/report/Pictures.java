package org.alight.app.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.alight.vision.image.GreyImage;

/** Images as people see them. */
public final class Pictures {
    /** A dark blue that no grey ground can be taken for. */
    private static final int UNKNOWN = 0x1A2340;

    private Pictures() {}

    /** The image in colour pixels to draw on, with its brightness stretched to fill the range. */
    public static BufferedImage stretched(GreyImage image) {
        double[] range = image.quantiles(0.001, 0.999);
        return range[1] > range[0] ? of(image, range[0], range[1]) : of(image, range[0] - 1, range[0] + 1);
    }

    static BufferedImage of(GreyImage image, double black, double white) {
        int[] colours = new int[image.width() * image.height()];
        for (int i = 0; i < colours.length; i++) {
            float value = image.at(i % image.width(), i / image.width());
            int grey = (int) Math.max(0, Math.min(255, Math.round(255 * (value - black) / (white - black))));
            colours[i] = Float.isNaN(value) ? UNKNOWN : grey * 0x010101;
        }
        BufferedImage picture = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_RGB);
        picture.getRaster().setDataElements(0, 0, image.width(), image.height(), colours);
        return picture;
    }

    /** The picture as an address that holds it; the format is "png" or "jpeg". */
    public static String dataUrl(BufferedImage picture, String format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would go through a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
