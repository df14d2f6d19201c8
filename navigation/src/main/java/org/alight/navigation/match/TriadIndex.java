package org.alight.navigation.match;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** A map's triads, filed by their shape. It proposes where on the map a frame's crater may be. */
final class TriadIndex {
    /** The least score of a crater in a triad. */
    static final double SURE = 0.35;

    private static final int MAP_NEIGHBOURS = 9;
    private static final int FRAME_NEIGHBOURS = 8;
    /** Of the angle and the lean: what a tilt of 30° does to most triads. */
    private static final double SHAPE_TOLERANCE = 0.17;

    private static final double SIZE_TOLERANCE = 0.35;
    private static final double AGREEMENT = 0.15;
    private static final int BINS = 32;

    /** By angle, lean and the anchor's size, and in each from the largest anchor down. */
    private final Bucket[] buckets = new Bucket[BINS * BINS * BINS];

    /** A triad of the frame, and the craters of the map that may be the same three. */
    record Proposal(Triad seen, int anchor, int first, int second) {}

    private static final class Bucket {
        private static final int NUMBERS = 7;

        private float[] numbers = new float[0];
        private int[] craters = new int[0];
        private int count;

        void add(Triad triad) {
            if (3 * count == craters.length) {
                craters = Arrays.copyOf(craters, 3 * (count + count / 2 + 4));
                numbers = Arrays.copyOf(numbers, craters.length / 3 * NUMBERS);
            }
            double[] values = {
                triad.angle(),
                triad.lean(),
                triad.anchorSize(),
                triad.firstSize(),
                triad.secondSize(),
                triad.heading(),
                triad.span()
            };
            for (int k = 0; k < NUMBERS; k++) {
                numbers[count * NUMBERS + k] = (float) values[k];
            }
            craters[3 * count] = triad.anchor();
            craters[3 * count + 1] = triad.first();
            craters[3 * count + 2] = triad.second();
            count++;
        }
    }

    /** A likeness of two triads, and the support that it has from others that put the anchor in the same place. */
    private static final class Vote {
        private final Proposal proposal;
        private final double turn;
        private final double zoom;
        private final double weight;
        private final @Nullable Vote earlier;
        private double support;

        Vote(Proposal proposal, double turn, double zoom, double weight, @Nullable Vote earlier) {
            this.proposal = proposal;
            this.turn = turn;
            this.zoom = zoom;
            this.weight = weight;
            this.earlier = earlier;
            support = weight;
            for (Vote other = earlier; other != null; other = other.earlier) {
                double apart = (turn - other.turn) / (2 * Math.PI);
                if (Math.abs(zoom - other.zoom) < AGREEMENT
                        && 2 * Math.PI * Math.abs(apart - Math.rint(apart)) < AGREEMENT) {
                    support += other.weight;
                    other.support += weight;
                }
            }
        }
    }

    TriadIndex(CraterField map) {
        Arrays.setAll(buckets, i -> new Bucket());
        for (int anchor = 0; anchor < map.size(); anchor++) {
            if (map.get(anchor).score() >= SURE) {
                for (Triad triad : Triad.around(map, anchor, MAP_NEIGHBOURS, SURE)) {
                    buckets[
                            (angleBin(triad.angle()) * BINS + leanBin(triad.lean())) * BINS
                                    + sizeBin(triad.anchorSize())]
                            .add(triad);
                }
            }
        }
    }

    /** The likeliest places of one of the frame's craters, the best first, among so many of the map's largest. */
    List<Proposal> propose(CraterField frame, int anchor, int largest, int most) {
        Vote[] latest = new Vote[largest];
        for (Triad seen : Triad.around(frame, anchor, FRAME_NEIGHBOURS, SURE)) {
            for (int a = angleBin(seen.angle() - SHAPE_TOLERANCE); a <= angleBin(seen.angle() + SHAPE_TOLERANCE); a++) {
                for (int l = leanBin(seen.lean() - SHAPE_TOLERANCE); l <= leanBin(seen.lean() + SHAPE_TOLERANCE); l++) {
                    for (int s = sizeBin(seen.anchorSize() - SIZE_TOLERANCE);
                            s <= sizeBin(seen.anchorSize() + SIZE_TOLERANCE);
                            s++) {
                        vote(seen, buckets[(a * BINS + l) * BINS + s], latest);
                    }
                }
            }
        }
        PriorityQueue<Vote> best = new PriorityQueue<>(Comparator.comparingDouble(vote -> vote.support));
        for (Vote last : latest) {
            Vote strongest = last;
            for (Vote vote = last; vote != null; vote = vote.earlier) {
                strongest = vote.support > strongest.support ? vote : strongest;
            }
            if (strongest != null && (best.size() < most || strongest.support > best.element().support)) {
                best.add(strongest);
                if (best.size() > most) {
                    best.remove();
                }
            }
        }
        return best.stream()
                .sorted(Comparator.comparingDouble(vote -> -vote.support))
                .map(vote -> vote.proposal)
                .toList();
    }

    private static void vote(Triad seen, Bucket bucket, Vote[] latest) {
        float[] known = bucket.numbers;
        for (int i = 0, at = 0; i < bucket.count && bucket.craters[3 * i] < latest.length; i++, at += Bucket.NUMBERS) {
            double misfit =
                    (square(known[at] - seen.angle()) + square(known[at + 1] - seen.lean())) / square(SHAPE_TOLERANCE)
                            + (square(known[at + 2] - seen.anchorSize())
                                            + square(known[at + 3] - seen.firstSize())
                                            + square(known[at + 4] - seen.secondSize()))
                                    / square(SIZE_TOLERANCE);
            if (misfit < 1) {
                int anchor = bucket.craters[3 * i];
                Proposal proposal = new Proposal(seen, anchor, bucket.craters[3 * i + 1], bucket.craters[3 * i + 2]);
                latest[anchor] = new Vote(
                        proposal,
                        known[at + 5] - seen.heading(),
                        known[at + 6] - seen.span(),
                        1.2 - misfit,
                        latest[anchor]);
            }
        }
    }

    private static int angleBin(double angle) {
        return bin(angle / Math.PI);
    }

    private static int leanBin(double lean) {
        return bin(lean / 4 + 0.5);
    }

    private static int sizeBin(double size) {
        return bin(1 + size / 6);
    }

    private static int bin(double share) {
        return Math.max(0, Math.min(BINS - 1, (int) (share * BINS)));
    }

    private static double square(double value) {
        return value * value;
    }
}
