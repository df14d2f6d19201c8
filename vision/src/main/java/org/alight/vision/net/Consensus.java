package org.alight.vision.net;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterGrid;
import org.jspecify.annotations.Nullable;

/** Merges the votes of one crater, by neighbouring cells and levels, into one crater with one probability. */
final class Consensus {
    // Two circles are one crater within these limits, at either of which they overlap with an IoU of about 0.35.
    private static final double MOST_SHIFT = 0.5;
    private static final double MOST_SIZE_DIFFERENCE = 0.52;
    private static final double MOST_SIZE_RATIO = (2 + MOST_SIZE_DIFFERENCE) / (2 - MOST_SIZE_DIFFERENCE);

    // Levels seldom agree on a large worn crater, so their mean underrates it: its odds grow by (D / 16 px)^0.3.
    private static final double LARGE_FROM = 16;
    private static final double LARGE_EXPONENT = 0.3;

    private final Crater leader;
    private final double[] bestByLevel;
    private double weight;
    private double x;
    private double y;
    private double logDiameter;

    private Consensus(Crater leader, int levels) {
        this.leader = leader;
        bestByLevel = new double[levels];
    }

    /** The strongest vote leads, and takes in the weaker ones that overlap it well. */
    static List<Crater> of(List<Vote> votes, List<Level> levels) {
        List<Vote> sorted = new ArrayList<>(votes);
        sorted.sort(Comparator.comparingDouble(Vote::strength).reversed());
        List<Consensus> groups = new ArrayList<>();
        CraterGrid<Consensus> grid = new CraterGrid<>(levels.get(0).image(), 1, MOST_SIZE_RATIO);
        for (Vote vote : sorted) {
            Consensus group = bestMatch(grid, vote.crater());
            if (group == null) {
                group = new Consensus(vote.crater(), levels.size());
                groups.add(group);
                grid.add(group.leader, group);
            }
            group.add(vote);
        }
        return groups.stream().map(group -> group.crater(levels)).toList();
    }

    private static @Nullable Consensus bestMatch(CraterGrid<Consensus> grid, Crater crater) {
        Consensus best = null;
        double least = 1;
        for (Consensus group : grid.near(crater)) {
            double misfit = misfit(group.leader, crater);
            if (misfit < least) {
                best = group;
                least = misfit;
            }
        }
        return best;
    }

    /** The squared distance in place and size, with 1 at the limits. */
    private static double misfit(Crater a, Crater b) {
        double meanDiameter = a.radius() + b.radius();
        double shift = a.distanceTo(b) / MOST_SHIFT;
        double difference = (a.diameter() - b.diameter()) / MOST_SIZE_DIFFERENCE;
        return (shift * shift + difference * difference) / (meanDiameter * meanDiameter);
    }

    private void add(Vote vote) {
        Crater crater = vote.crater();
        int level = Integer.numberOfTrailingZeros(vote.level().shrink());
        bestByLevel[level] = Math.max(bestByLevel[level], crater.score());
        double share = vote.strength();
        weight += share;
        x += share * crater.x();
        y += share * crater.y();
        logDiameter += share * Math.log(crater.diameter());
    }

    /** Every level that should have seen the crater has its say, also one that saw nothing. */
    private Crater crater(List<Level> levels) {
        double diameter = Math.exp(logDiameter / weight);
        double score = 0;
        double say = 0;
        for (int i = 0; i < bestByLevel.length; i++) {
            double competence = levels.get(i).competence(diameter);
            score += competence * bestByLevel[i];
            say += competence;
        }
        double mean = say > 0 ? score / say : 0;
        double raised = mean * Math.pow(Math.max(1, diameter / LARGE_FROM), LARGE_EXPONENT);
        return new Crater(x / weight, y / weight, diameter, raised / (raised + 1 - mean));
    }
}
