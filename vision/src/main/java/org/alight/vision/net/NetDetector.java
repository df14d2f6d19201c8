package org.alight.vision.net;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import org.alight.files.BadInputException;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.image.GreyImage;

/**
 * The learned detector: a small convolutional net, run in tiles over an image pyramid. Called from a fork-join pool, it
 * shares the tiles among that pool's threads, and finds the same craters.
 */
public final class NetDetector implements CraterDetector {
    /** For calibrated scores, F1 peaks at a threshold of half its peak value, and people agree at about 0.8. */
    private static final double THRESHOLD = 0.4;

    private static final double SMALLEST_DIAMETER = 4;

    private final TileReader reader;

    public NetDetector(Network network) {
        this(network, 1);
    }

    private NetDetector(Network network, int views) {
        reader = new TileReader(network, views);
    }

    public static NetDetector shipped() {
        return new NetDetector(new Network(ModelFile.shipped()));
    }

    /** With a model that {@code alight train} wrote. */
    public static NetDetector load(Path model) {
        return new NetDetector(ModelFile.open(model));
    }

    /** The same net, averaged over mirror images, and that many times slower: up to four, or two in format 2. */
    public NetDetector withViews(int count) {
        if (count < 1 || count > Mirror.values().length) {
            throw new BadInputException("the number of views is " + count + "; give 1 to 4");
        }
        return new NetDetector(reader.network(), count);
    }

    @Override
    public double threshold() {
        return THRESHOLD;
    }

    @Override
    public List<Crater> candidates(GreyImage image) {
        List<Level> levels = Level.pyramid(image);
        List<Supplier<List<Vote>>> tiles = new ArrayList<>();
        for (Level level : levels) {
            for (Span rows : Span.covering(level.image().height())) {
                for (Span columns : Span.covering(level.image().width())) {
                    tiles.add(() -> reader.look(level, columns, rows));
                }
            }
        }
        List<Vote> votes = (ForkJoinTask.inForkJoinPool() ? tiles.parallelStream() : tiles.stream())
                .flatMap(tile -> tile.get().stream())
                .toList();
        return Consensus.of(votes, levels).stream()
                .filter(crater -> crater.score() >= TileReader.WEAKEST && crater.diameter() >= SMALLEST_DIAMETER)
                .sorted(Comparator.comparingDouble(Crater::score).reversed())
                .toList();
    }
}
