package org.alight.navigation.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.alight.calibration.camera.Pixel;
import org.alight.navigation.image.FeatureIndex;
import org.alight.navigation.image.Features;
import org.alight.navigation.image.Texture;
import org.alight.vision.image.GreyImage;
import org.alight.vision.tiling.Windows;
import org.jspecify.annotations.Nullable;

/** A map's image features, for ground with few craters. They are found when they are first needed. */
final class FeatureMap {
    /** By chance, fewer than 8 agree. */
    private static final int CONVINCING = 15;

    private static final int CELL_PX = 12;
    private static final int TILE = 1024;
    private static final int MARGIN = 64;
    private static final int FEATURES_A_TILE = 12_000;
    private static final int FEATURES_A_FRAME = 1500;
    /** A larger map is shrunk. */
    private static final double MOST_PIXELS = 32e6;
    /** A frame is first tried at this size, which is quicker and most often enough. */
    private static final double QUICK_PIXELS = 400 * 400;

    private final Windows map;
    private @Nullable FeatureIndex index;

    FeatureMap(Windows map) {
        this.map = map;
    }

    /** The factors by which to shrink a frame, in the order in which to try them. */
    static List<Double> shrinksFor(GreyImage frame) {
        double quick = Math.sqrt(frame.width() * frame.height() / QUICK_PIXELS);
        return quick > 1.4 ? List.of(quick, Math.max(1, quick / 2.5)) : List.of(1.0);
    }

    Optional<FeatureIndex.Overlap> search(GreyImage frame, double shrink) {
        return index().find(
                        Features.of(Texture.of(frame, CELL_PX), shrink, FEATURES_A_FRAME, pixel -> true), match -> true)
                .filter(overlap -> overlap.matches().size() >= CONVINCING);
    }

    private synchronized FeatureIndex index() {
        if (index == null) {
            int shrink = (int) Math.ceil(Math.sqrt((double) map.width() * map.height() / MOST_PIXELS));
            Windows picture = shrink == 1 ? map : Windows.of(map.shrunk(shrink));
            List<Features> tiles = new ArrayList<>();
            for (int top = 0; top < picture.height(); top += TILE) {
                for (int left = 0; left < picture.width(); left += TILE) {
                    tiles.add(tile(picture, left, top));
                }
            }
            index = new FeatureIndex(Features.joined(tiles).placed(new Pixel(0, 0), shrink));
        }
        return index;
    }

    private static Features tile(Windows picture, int left, int top) {
        int x = Math.max(0, left - MARGIN);
        int y = Math.max(0, top - MARGIN);
        GreyImage window = picture.source()
                .read(
                        x,
                        y,
                        Math.min(picture.width(), left + TILE + MARGIN) - x,
                        Math.min(picture.height(), top + TILE + MARGIN) - y);
        Predicate<Pixel> isInCore =
                at -> x + at.x() >= left && x + at.x() < left + TILE && y + at.y() >= top && y + at.y() < top + TILE;
        return Features.of(Texture.of(window, CELL_PX), 1, FEATURES_A_TILE, isInCore)
                .placed(new Pixel(x, y), 1);
    }
}
