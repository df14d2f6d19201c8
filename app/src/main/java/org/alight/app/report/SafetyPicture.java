package org.alight.app.report;

import java.awt.image.BufferedImage;
import java.util.List;
import org.alight.vision.image.GreyImage;

/** A map of the probability of a safe touchdown, in colours that people with any common colour blindness can order. */
public final class SafetyPicture {

    private static final Ramp RAMP = new Ramp(
            List.of(0.0, 0.5, 0.8, 0.9, 0.95, 1.0),
            List.of(0x67001F, 0xD6604D, 0xFDDBC7, 0xD1E5F0, 0x67A9CF, 0x0B4A8F));
    private static final int OPACITY = 150;

    private SafetyPicture() {}

    /** The map alone, a pixel to a cell. */
    public static BufferedImage opaque(GreyImage safety) {
        return RAMP.paint(safety, 255);
    }

    /** The map, to lay over the ground's image. */
    static BufferedImage translucent(GreyImage safety) {
        return RAMP.paint(safety, OPACITY);
    }

    static Html key() {
        return RAMP.key("probability of a safe touchdown", 2);
    }
}
