package org.alight.vision.net;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.alight.files.BadInputException;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.image.GreyImage;

/** The learned detector: a small convolutional net, run in tiles over an image pyramid. */
public final class NetDetector implements CraterDetector {
    /** For calibrated scores, F1 peaks at a threshold of half its peak value, and people agree at about 0.8. */
    private static final double THRESHOLD = 0.4;

    private static final double WEAKEST = 0.02;
    private static final double WEAKEST_LOGIT = Math.log(WEAKEST / (1 - WEAKEST));
    private static final double SMALLEST_DIAMETER = 4;

    private final Network network;
    private final int views;

    public NetDetector(Network network) {
        this(network, 1);
    }

    private NetDetector(Network network, int views) {
        this.network = network;
        this.views = views;
    }

    public static NetDetector shipped() {
        return new NetDetector(new Network(ModelFile.shipped()));
    }

    /** With a model that {@code alight train} wrote. */
    public static NetDetector load(Path model) {
        return new NetDetector(ModelFile.open(model));
    }

    /** The same net, averaged over up to four mirror images: a little more accurate, and that many times slower. */
    public NetDetector withViews(int count) {
        if (count < 1 || count > Mirror.values().length) {
            throw new BadInputException("the number of views is " + count + "; give 1 to 4");
        }
        return new NetDetector(network, count);
    }

    @Override
    public double threshold() {
        return THRESHOLD;
    }

    @Override
    public List<Crater> candidates(GreyImage image) {
        List<Level> levels = Level.pyramid(image);
        List<Vote> votes = new ArrayList<>();
        for (Level level : levels) {
            for (Span rows : Span.covering(level.image().height())) {
                for (Span columns : Span.covering(level.image().width())) {
                    look(level, columns, rows, votes);
                }
            }
        }
        return Consensus.of(votes, levels).stream()
                .filter(crater -> crater.score() >= WEAKEST && crater.diameter() >= SMALLEST_DIAMETER)
                .sorted(Comparator.comparingDouble(Crater::score).reversed())
                .toList();
    }

    private void look(Level level, Span columns, Span rows, List<Vote> votes) {
        GreyImage tile = level.image().crop(columns.start(), rows.start(), columns.length(), rows.length());
        int width = NetFormat.padded(tile.width());
        int height = NetFormat.padded(tile.height());
        float[] normalised = NetFormat.normalise(tile);
        if (isBlank(normalised)) {
            return;
        }
        float[] input = new float[width * height];
        for (int y = 0; y < tile.height(); y++) {
            System.arraycopy(normalised, y * tile.width(), input, y * width, tile.width());
        }
        float[] maps = Mirror.average(network, input, width, height, views);
        int across = width / NetFormat.CELL;
        int cells = maps.length / NetFormat.CHANNELS;
        for (int cell = 0; cell < cells; cell++) {
            double logit = maps[NetFormat.LOGIT * cells + cell];
            int row = cell / across;
            double x = (cell % across + 0.5) * NetFormat.CELL;
            double y = (row + 0.5) * NetFormat.CELL;
            if (logit >= WEAKEST_LOGIT && columns.owns(x) && rows.owns(y) && tile.isKnown(x, y)) {
                Crater crater = new Crater(
                        level.shrink()
                                * (columns.start() + x + NetFormat.CELL * maps[NetFormat.OFFSET_X * cells + cell]),
                        level.shrink() * (rows.start() + y + NetFormat.CELL * maps[NetFormat.OFFSET_Y * cells + cell]),
                        level.shrink()
                                * NetFormat.UNIT_DIAMETER
                                * Math.exp(maps[NetFormat.LOG_DIAMETER * cells + cell]),
                        1 / (1 + Math.exp(-logit)));
                if (crater.diameter() >= 1 && level.competence(crater.diameter()) > 0) {
                    votes.add(new Vote(crater, level));
                }
            }
        }
    }

    private static boolean isBlank(float[] normalised) {
        for (float pixel : normalised) {
            if (pixel != 0) {
                return false;
            }
        }
        return true;
    }
}
