package org.alight.vision.clarity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.ground.Layer;
import org.alight.vision.image.Gaps;
import org.alight.vision.image.GreyImage;

/** An image's detail at each scale, from which the statistics of its tiles are taken. */
final class Octaves {

    /** A tile with less of its ground known is not judged. */
    private static final double LEAST_KNOWN = 0.5;

    /** The noise variance that the steps between whole grey levels amount to. */
    private static final double ROUNDING = 0.4;

    private final GreyImage image;
    private final double leastNoise;

    /** Blurred by s = 1, 2, 4 and 8 pixels, and sampled every s pixels. */
    private final List<Layer> blurs = new ArrayList<>();

    /** Blurred by 2s, at the same samples. */
    private final List<Layer> nextBlurs = new ArrayList<>();

    Octaves(GreyImage image) {
        this.image = image;
        leastNoise = hasWholeLevels(image) ? ROUNDING : 0;
        GroundGrid pixels = new GroundGrid(0, 0, 1, image.width(), image.height());
        Layer blur = new Layer(pixels, Gaps.bridged(image).toArray()).blurred(1);
        for (int scale = 1; scale <= 8; scale *= 2) {
            blurs.add(blur);
            nextBlurs.add(blur.blurred(Math.sqrt(3) * scale));
            blur = everyOther(nextBlurs.get(nextBlurs.size() - 1));
        }
    }

    static boolean hasWholeLevels(GreyImage image) {
        double[] levels = image.quantiles(0.1, 0.3, 0.5, 0.7, 0.9);
        return Arrays.stream(levels).allMatch(level -> level == Math.rint(level)) && levels[4] != 1;
    }

    /** {@code clip} is the level from which a pixel is saturated. */
    Optional<Tile> tile(int left, int top, int right, int bottom, double clip) {
        double sum = 0;
        double noise = 0;
        int known = 0;
        int clipped = 0;
        for (int y = Math.max(1, top); y < Math.min(image.height() - 1, bottom); y++) {
            for (int x = Math.max(1, left) + y % 2; x < Math.min(image.width() - 1, right); x += 2) {
                // Immerkær's mask, which smooth ground hardly moves; its squares sum to 36.
                float response = bend(x, y - 1) - 2 * bend(x, y) + bend(x, y + 1);
                if (!Float.isNaN(response)) {
                    sum += image.at(x, y);
                    noise += response * response / 36;
                    clipped += image.at(x, y) >= clip ? 1 : 0;
                    known++;
                }
            }
        }
        if (known == 0 || known < LEAST_KNOWN * (right - left) * (bottom - top) / 2) {
            return Optional.empty();
        }
        IntToDoubleFunction energy = octave -> energy(octave, left, top, right, bottom);
        return Optional.of(new Tile(
                sum / known,
                (double) clipped / known,
                Math.max(leastNoise, noise / known),
                energy.applyAsDouble(0),
                energy.applyAsDouble(1),
                energy.applyAsDouble(2),
                energy.applyAsDouble(3)));
    }

    private float bend(int x, int y) {
        return image.at(x - 1, y) - 2 * image.at(x, y) + image.at(x + 1, y);
    }

    /** The mean square of one octave's detail, over the known pixels. */
    private double energy(int octave, int left, int top, int right, int bottom) {
        float[] sharper = blurs.get(octave).values();
        float[] softer = nextBlurs.get(octave).values();
        int columns = blurs.get(octave).grid().columns();

        double squares = 0;
        int count = 0;
        for (int y = top >> octave; y <= (bottom - 1) >> octave; y++) {
            for (int x = left >> octave; x <= (right - 1) >> octave; x++) {
                if (!Float.isNaN(image.at(x << octave, y << octave))) {
                    float detail = sharper[y * columns + x] - softer[y * columns + x];

                    squares += detail * detail;
                    count++;
                }
            }
        }
        return squares / Math.max(1, count);
    }

    private static Layer everyOther(Layer layer) {
        GroundGrid grid = layer.grid();
        Layer half =
                new Layer(new GroundGrid(0, 0, 2 * grid.spacing(), (grid.columns() + 1) / 2, (grid.rows() + 1) / 2));
        for (int row = 0, i = 0; row < grid.rows(); row += 2) {
            for (int column = 0; column < grid.columns(); column += 2) {
                half.values()[i++] = layer.values()[row * grid.columns() + column];
            }
        }
        return half;
    }
}
