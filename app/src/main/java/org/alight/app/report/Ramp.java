package org.alight.app.report;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.alight.files.Numbers;
import org.alight.vision.image.GreyImage;

/** Colours for the values of a map, which people with any common colour blindness can order. NaN is left clear. */
record Ramp(List<Double> values, List<Integer> colours) {

    private static final List<Integer> VIRIDIS = List.of(0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725);

    /** From dark to bright. */
    static Ramp between(double least, double most) {
        double step = Math.max(most - least, 1e-6) / (VIRIDIS.size() - 1);
        return new Ramp(
                IntStream.range(0, VIRIDIS.size())
                        .mapToObj(i -> least + i * step)
                        .toList(),
                VIRIDIS);
    }

    Html key(String meaning, int decimals) {
        List<Html> swatches = new ArrayList<>(List.of(Html.of("<span>%s:</span>", meaning)));
        for (int i = 0; i < colours.size(); i++) {
            swatches.add(Html.swatch(colours.get(i), Numbers.plain(values.get(i), decimals)));
        }
        return Html.key(swatches);
    }

    /** A pixel to a cell; {@code opacity} is out of 255. */
    BufferedImage paint(GreyImage map, int opacity) {
        BufferedImage picture = new BufferedImage(map.width(), map.height(), BufferedImage.TYPE_INT_ARGB);
        for (int row = 0; row < map.height(); row++) {
            for (int column = 0; column < map.width(); column++) {
                float value = map.at(column, row);
                picture.setRGB(column, row, Float.isNaN(value) ? 0 : (opacity << 24) | colour(value));
            }
        }
        return picture;
    }

    private int colour(double value) {
        int stop = 1;
        while (stop < colours.size() - 1 && value > values.get(stop)) {
            stop++;
        }
        double share =
                Math.max(0, Math.min(1, (value - values.get(stop - 1)) / (values.get(stop) - values.get(stop - 1))));
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (colours.get(stop - 1) >> shift) & 0xFF;
            int to = (colours.get(stop) >> shift) & 0xFF;
            colour |= (int) Math.round(from + share * (to - from)) << shift;
        }
        return colour;
    }
}
