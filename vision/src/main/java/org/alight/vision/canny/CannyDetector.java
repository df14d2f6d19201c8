package org.alight.vision.canny;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.image.GreyImage;

/** The PSO paper's detector: Canny's edges, clustered into arcs, with a circle through each rim. */
public final class CannyDetector implements CraterDetector {
    private static final double THRESHOLD = 0.22;
    private static final double LEAST_SCORE = 0.08;
    private static final double SAME_CRATER_IOU = 0.15;
    private static final int LEAST_ARC_PX = 8;
    private static final int CELL_PX = 32;

    private final CircleFit fit;
    private final Connectivity connectivity;

    public CannyDetector() {
        this(CircleFit.LEAST_SQUARES, Connectivity.EIGHT);
    }

    public CannyDetector(CircleFit fit, Connectivity connectivity) {
        this.fit = fit;
        this.connectivity = connectivity;
    }

    /** The full-size edge pixels, each as the bit {@code row × width + column}. */
    public static BitSet edges(GreyImage image) {
        Edges edges = EdgePyramid.of(image, 1).get(0);
        BitSet pixels = new BitSet();
        Arrays.stream(edges.pixels).forEach(pixels::set);
        return pixels;
    }

    @Override
    public double threshold() {
        return THRESHOLD;
    }

    @Override
    public List<Crater> candidates(GreyImage image) {
        List<Rim> rims = new ArrayList<>();
        List<Edges> levels = EdgePyramid.of(image, Integer.MAX_VALUE);
        for (int level = 0; level < levels.size(); level++) {
            Edges edges = levels.get(level);
            RimTracer tracer = new RimTracer(edges, fit);
            int scale = 1 << level;
            new Clusters(edges.pixels, edges.polarities, edges.gradient.width, connectivity)
                    .forEach(
                            LEAST_ARC_PX,
                            arc -> tracer.trace(arc)
                                    .filter(rim -> rim.score() >= LEAST_SCORE)
                                    .ifPresent(rim -> rims.add(rim.enlarged(scale))));
        }
        return bestOfEachCrater(underOneSun(rims), image);
    }

    /** One Sun lights every bowl, so a rim lit from elsewhere is a mound, or the gap between two craters. */
    private static List<Crater> underOneSun(List<Rim> rims) {
        double sunX = 0;
        double sunY = 0;
        for (Rim rim : rims) {
            double weight = rim.score() * rim.score() * rim.score();
            sunX += weight * rim.sunX();
            sunY += weight * rim.sunY();
        }
        double length = Math.hypot(sunX, sunY);
        List<Crater> craters = new ArrayList<>();
        for (Rim rim : rims) {
            double agreement = rim.isLit() ? (rim.sunX() * sunX + rim.sunY() * sunY) / length : 1;
            double score = rim.score() * agreement;
            if (score >= LEAST_SCORE) {
                Circle circle = rim.circle();
                craters.add(new Crater(circle.x(), circle.y(), 2 * circle.radius(), score));
            }
        }
        return craters;
    }

    /** Each arc of a rim, at each scale, finds that rim again. */
    private static List<Crater> bestOfEachCrater(List<Crater> craters, GreyImage image) {
        craters.sort(Comparator.comparingDouble(Crater::score).reversed());
        int columns = image.width() / CELL_PX + 1;
        Map<Integer, List<Crater>> covering = new HashMap<>();
        List<Crater> kept = new ArrayList<>();
        for (Crater crater : craters) {
            if (!image.isKnown(crater.x(), crater.y()) || crater.radius() > Math.max(image.width(), image.height())) {
                continue;
            }
            List<Crater> near = covering.getOrDefault(cell(crater.y()) * columns + cell(crater.x()), List.of());
            if (near.stream().noneMatch(better -> better.iou(crater) > SAME_CRATER_IOU)) {
                kept.add(crater);
                double reach = 1.5 * crater.radius();
                for (int row = cell(crater.y() - reach); row <= cell(crater.y() + reach); row++) {
                    for (int column = cell(crater.x() - reach); column <= cell(crater.x() + reach); column++) {
                        covering.computeIfAbsent(row * columns + column, key -> new ArrayList<>())
                                .add(crater);
                    }
                }
            }
        }
        return kept;
    }

    private static int cell(double coordinate) {
        return (int) Math.max(0, coordinate / CELL_PX);
    }
}
