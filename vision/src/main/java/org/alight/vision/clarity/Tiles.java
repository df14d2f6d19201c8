package org.alight.vision.clarity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.alight.vision.image.GreyImage;

/** An image cut into squares, numbered row by row, with the statistics of each that is mostly known. */
final class Tiles {

    private static final int ACROSS = 14;
    private static final int SMALLEST_PX = 16;
    private static final int LARGEST_PX = 64;

    /** The tops of the usual scales: unit floats, and 8, 10, 12 and 16 bits. */
    private static final double[] FULL_SCALES = {1, 255, 1023, 4095, 65_535};

    private final GreyImage image;
    private final int columns;
    private final int rows;
    private final List<Optional<Tile>> tiles = new ArrayList<>();

    Tiles(GreyImage image) {
        this.image = image;
        int side = Math.max(SMALLEST_PX, Math.min(LARGEST_PX, Math.min(image.width(), image.height()) / ACROSS));
        columns = Math.max(1, image.width() / side);
        rows = Math.max(1, image.height() / side);
        double brightest = image.quantiles(1)[0];
        double clip = Arrays.stream(FULL_SCALES).anyMatch(top -> brightest >= 0.97 * top && brightest <= top)
                ? 0.995 * brightest
                : Double.NaN;
        Octaves octaves = new Octaves(image);
        for (int row = 0; row < rows; row++) {
            int top = edge(row, rows, image.height());
            int bottom = edge(row + 1, rows, image.height());
            for (int column = 0; column < columns; column++) {
                tiles.add(octaves.tile(
                        edge(column, columns, image.width()),
                        top,
                        edge(column + 1, columns, image.width()),
                        bottom,
                        clip));
            }
        }
    }

    Tile get(int number) {
        return tiles.get(number).orElseThrow();
    }

    /** The known tiles that pass a test. */
    BitSet where(Predicate<Tile> test) {
        BitSet chosen = new BitSet();
        IntStream.range(0, tiles.size())
                .filter(i -> tiles.get(i).filter(test).isPresent())
                .forEach(chosen::set);
        return chosen;
    }

    /** Those of {@code among} that are this tile or touch it. */
    List<Tile> round(int number, BitSet among) {
        return square(number, -1, 1).filter(among::get).mapToObj(this::get).toList();
    }

    /** With every tile that touches them. */
    BitSet widened(BitSet chosen) {
        BitSet wider = new BitSet();
        chosen.stream().flatMap(number -> square(number, -1, 1)).forEach(wider::set);
        return wider;
    }

    /** Only those that are in a block of two by two. */
    BitSet inBlocks(BitSet chosen) {
        BitSet blocks = new BitSet();
        chosen.stream()
                .filter(number -> square(number, 0, 1).filter(chosen::get).count() == 4)
                .flatMap(number -> square(number, 0, 1))
                .forEach(blocks::set);
        return blocks;
    }

    /** Whether they make one broad stretch, and are not scattered or a single island in the image's middle. */
    boolean isExpanse(BitSet chosen) {
        long inner = chosen.stream()
                .filter(number -> square(number, -1, 1)
                        .allMatch(next -> chosen.get(next) || tiles.get(next).isEmpty()))
                .count();
        boolean reachesEdge = chosen.stream()
                .anyMatch(number -> square(number, -1, 1)
                                .filter(next -> tiles.get(next).isPresent())
                                .count()
                        < 9);
        return inner >= 0.3 * chosen.cardinality() && (reachesEdge || 4 * chosen.cardinality() > tiles.size());
    }

    /** The image, unknown in these tiles. */
    GreyImage without(BitSet hidden) {
        if (hidden.isEmpty()) {
            return image;
        }
        float[] pixels = image.toArray();
        hidden.stream().forEach(number -> {
            int left = edge(number % columns, columns, image.width());
            int right = edge(number % columns + 1, columns, image.width());
            for (int y = edge(number / columns, rows, image.height());
                    y < edge(number / columns + 1, rows, image.height());
                    y++) {
                Arrays.fill(pixels, y * image.width() + left, y * image.width() + right, Float.NaN);
            }
        });
        return new GreyImage(image.width(), image.height(), pixels);
    }

    private IntStream square(int number, int from, int to) {
        return IntStream.rangeClosed(Math.max(0, number / columns + from), Math.min(rows - 1, number / columns + to))
                .flatMap(row -> IntStream.rangeClosed(
                                Math.max(0, number % columns + from), Math.min(columns - 1, number % columns + to))
                        .map(column -> row * columns + column));
    }

    private static int edge(int tile, int tiles, int pixels) {
        return tile * pixels / tiles;
    }
}
