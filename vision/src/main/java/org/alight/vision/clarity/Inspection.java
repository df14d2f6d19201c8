package org.alight.vision.clarity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.alight.vision.image.GreyImage;

/** Finds the tiles of one image that show no ground, and why. */
final class Inspection {

    private static final double MOST_CLIPPED = 0.3;

    /** An image of whole grey levels is dark if nearly all are below this. */
    private static final double DARK_LEVEL = 16;

    /** Ground has more than this share of its finest energy two octaves up; white noise has a sixteenth. */
    private static final double LEAST_COARSE_SHARE = 0.2;

    private static final int TILES_FOR_A_SPECTRUM = 16;

    // How a tile may compare with the image's clear ground.
    private static final double DARK = 0.2;
    private static final double BRIGHT = 1.15;
    private static final double FAINT = 0.3;
    private static final double FEATURELESS = 0.13;
    private static final double NOISY = 9;
    private static final double SOFTER_PX = 2;

    /** Dust leaves detail fainter than this share of the brightness, under shading the next many times as strong. */
    private static final double HAZY_CONTRAST = 0.013;

    private static final double HAZY_SHADING = 22;
    private static final double HAZY_BLUR_PX = 2.5;

    private final GreyImage image;
    private final Tiles tiles;
    private final BitSet known;
    private final Map<Obscurity, BitSet> hidden = new EnumMap<>(Obscurity.class);

    Inspection(GreyImage image) {
        this.image = image;
        tiles = new Tiles(image);
        known = tiles.where(tile -> true);
    }

    Clarity.Verdict verdict() {
        if (known.isEmpty()) {
            return new Clarity.Verdict(image, Clarity.CLEAR);
        }
        BitSet saturated = tiles.inBlocks(tiles.where(tile -> tile.clipped() > MOST_CLIPPED));
        BitSet textured = tiles.where(Tile::isTextured);
        // The rim of a burnt-out patch is a sharp edge, but no ground.
        textured.andNot(tiles.widened(saturated));
        if (isDarkThroughout()) {
            return blind(Obscurity.DARK);
        }
        if (textured.cardinality() < Math.min(3, known.cardinality())) {
            return blind(
                    2 * tiles.widened(saturated).cardinality() > known.cardinality()
                            ? Obscurity.SATURATED
                            : whyFeatureless());
        }
        Tile texture = pooled(textured);
        if (known.cardinality() >= TILES_FOR_A_SPECTRUM && texture.coarse() < LEAST_COARSE_SHARE * texture.fine()) {
            return blind(Obscurity.NOISE);
        }
        hidden.put(Obscurity.SATURATED, tiles.widened(saturated));
        hideWhatIsUnlikeGround(textured);
        BitSet unseen = new BitSet();
        hidden.values().forEach(unseen::or);
        BitSet clear = (BitSet) textured.clone();
        clear.andNot(tiles.widened(unseen));
        double blur = quantile(
                clear.stream().mapToDouble(i -> Tile.mean(tiles.round(i, clear)).blur()), 0.5);
        Optional<Obscurity> chief = hidden.keySet().stream()
                .filter(cause -> !Objects.requireNonNull(hidden.get(cause)).isEmpty())
                .max(Comparator.comparingInt(
                        cause -> Objects.requireNonNull(hidden.get(cause)).cardinality()));
        if (clear.isEmpty() || blur >= Clarity.BLIND) {
            return blind(clear.isEmpty() ? chief.orElseThrow() : Obscurity.BLURRED);
        }
        // Blur too leaves faint detail under strong shading, but has its own measure.
        if (blur < HAZY_BLUR_PX && isHazy(clear)) {
            return blind(Obscurity.VEILED);
        }
        double share = (double) known.stream().filter(unseen::get).count() / known.cardinality();
        return new Clarity.Verdict(tiles.without(unseen), new Clarity(blur, share, chief));
    }

    /** Compares each tile with the better part of the textured ones. */
    private void hideWhatIsUnlikeGround(BitSet textured) {
        double contrast = quantile(textured, Tile::contrast, 0.7);
        BitSet best = tiles.where(tile -> tile.contrast() >= contrast);
        best.and(textured);
        double ordinary = quantile(best, Tile::mean, 0.5);
        double noise = quantile(textured, Tile::noise, 0.25);
        double blur = quantile(best, Tile::blur, 0.5);
        Predicate<Tile> isFaint = tile -> tile.contrast() < FAINT * contrast;
        Predicate<Tile> isDark = isFaint.and(tile -> ordinary > 0 && tile.mean() < DARK * ordinary);
        Predicate<Tile> isNoise = tile -> !tile.isTextured() && tile.noise() > NOISY * noise;
        hidden.put(Obscurity.DARK, tiles.inBlocks(tiles.where(isDark)));
        hide(Obscurity.NOISE, isNoise);
        // Between scattered craters a plain may truly be featureless; beside ground that is textured all over, it may
        // not.
        if (tiles.isExpanse(textured)) {
            Predicate<Tile> isBlank = tile ->
                    Math.sqrt(tile.fine()) < (tile.mean() > BRIGHT * ordinary ? 1.5 : 1) * FEATURELESS * contrast;
            hide(Obscurity.VEILED, isBlank.and(isDark.negate()));
            hide(Obscurity.BLURRED, isFaint.and(tile -> tile.isTextured() && tile.blur() > blur + SOFTER_PX));
        }
    }

    /** With a tile to spare all round, because such a patch fades out. */
    private void hide(Obscurity cause, Predicate<Tile> test) {
        hidden.put(cause, tiles.widened(tiles.inBlocks(tiles.where(test))));
    }

    private boolean isHazy(BitSet clear) {
        double shading = (quantile(clear, Tile::mean, 0.84) - quantile(clear, Tile::mean, 0.16)) / 2;
        double contrast = quantile(clear, Tile::contrast, 0.5);
        return contrast < HAZY_CONTRAST * quantile(clear, Tile::mean, 0.5) && shading > HAZY_SHADING * contrast;
    }

    private boolean isDarkThroughout() {
        double[] levels = image.quantiles(0.01, 0.99);
        return levels[0] >= 0 && levels[1] < DARK_LEVEL && Octaves.hasWholeLevels(image);
    }

    private Obscurity whyFeatureless() {
        Tile whole = pooled(known);
        if (whole.isShaded()) {
            return Obscurity.BLURRED;
        }
        return whole.fine() > 1e-9 * whole.mean() * whole.mean() ? Obscurity.NOISE : Obscurity.BLANK;
    }

    private Clarity.Verdict blind(Obscurity cause) {
        float[] nothing = new float[image.width() * image.height()];
        Arrays.fill(nothing, Float.NaN);
        return new Clarity.Verdict(
                new GreyImage(image.width(), image.height(), nothing),
                new Clarity(Clarity.BLIND, 1, Optional.of(cause)));
    }

    private Tile pooled(BitSet chosen) {
        return Tile.mean(chosen.stream().mapToObj(tiles::get).toList());
    }

    private double quantile(BitSet chosen, ToDoubleFunction<Tile> measure, double share) {
        return quantile(chosen.stream().mapToObj(tiles::get).mapToDouble(measure), share);
    }

    private static double quantile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
    }
}
