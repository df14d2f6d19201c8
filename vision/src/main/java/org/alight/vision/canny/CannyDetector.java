package org.alight.vision.canny;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.image.GreyImage;

/** The PSO paper's detector: Canny's edges, clustered into arcs, with a circle through each rim. */
public final class CannyDetector implements CraterDetector {
    private static final double THRESHOLD = 0.22;
    private static final double LEAST_SCORE = 0.08;
    private static final int LEAST_ARC_PX = 8;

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
        try (EdgePyramid pyramid = new EdgePyramid(image)) {
            return pyramid.edges(0, new SunEstimate()).all();
        }
    }

    @Override
    public double threshold() {
        return THRESHOLD;
    }

    @Override
    public List<Crater> candidates(GreyImage image) {
        List<Rim> rims = new ArrayList<>();
        SunEstimate sun = new SunEstimate();
        try (EdgePyramid pyramid = new EdgePyramid(image)) {
            // The small levels come first: they cost little, and the Sun that they show halves the work on the rest.
            for (int level = pyramid.levels() - 1; level >= 0; level--) {
                for (Rim rim : rims(pyramid.edges(level, sun))) {
                    sun.add(rim);
                    rims.add(rim.enlarged(1 << level));
                }
            }
        }
        return Distinct.of(under(sun, rims), image);
    }

    private List<Rim> rims(Edges edges) {
        List<Rim> rims = new ArrayList<>();
        RimTracer tracer = new RimTracer(edges, fit);
        edges.arcs(connectivity)
                .forEach(
                        LEAST_ARC_PX,
                        arc -> tracer.trace(arc)
                                .filter(rim -> rim.score() >= LEAST_SCORE)
                                .ifPresent(rims::add));
        return rims;
    }

    private static List<Crater> under(SunEstimate sun, List<Rim> rims) {
        List<Crater> craters = new ArrayList<>();
        for (Rim rim : rims) {
            double score = rim.score() * sun.agreement(rim);
            if (score >= LEAST_SCORE) {
                Circle circle = rim.circle();
                craters.add(new Crater(circle.x(), circle.y(), 2 * circle.radius(), score));
            }
        }
        return craters;
    }
}
