package org.alight.guidance.smooth;

import java.util.List;
import java.util.Optional;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.pso.Quintic;
import org.alight.guidance.smooth.SplineProgram.Draft;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Finds a path of nearly the least fuel whose thrust is continuous and keeps to an engine's rates, over flat ground or
 * a round body. It solves one cone program after another, each linearised about the last, while it searches the flight
 * time. The search is local, so finding nothing does not prove that there is nothing.
 */
public final class SmoothPlanner {
    private static final int INTERVALS = 30;
    private static final int MOST_TIMES = 14;
    private static final double FIRST_STRIDE = 1.25;
    private static final double LAST_STRIDE = 1.04;
    private static final double SLOW = 3;

    // How far the thrust may turn from one solution to the next, as tangents.
    private static final double[] OPENING = {1.5, 0.7, 0.4};
    private static final double[] SEARCHING = {0.6, 0.3};
    private static final double[] CLOSING = {0.15, 0.06};

    private final Transfer transfer;
    private final boolean movesSite;

    private SmoothPlanner(Transfer transfer, boolean movesSite) {
        this.transfer = transfer;
        this.movesSite = movesSite;
    }

    /** The cheapest path to the gate. */
    public static Optional<Path> cheapest(Transfer transfer) {
        return new SmoothPlanner(transfer, false).fromScratch();
    }

    /** The path to the gate that is nearest to the transfer's. */
    public static Optional<Path> nearest(Transfer transfer) {
        return new SmoothPlanner(transfer, true).fromScratch();
    }

    /** The first path to the gate that is found from a like one, such as the one that is being flown. */
    public static Optional<Path> like(Transfer transfer, Path similar) {
        SmoothPlanner planner = new SmoothPlanner(transfer, false);
        return planner.refine(similar, false, similar.duration(), SEARCHING)
                .flatMap(first -> planner.close(planner.search(first, true)));
    }

    /** The path to the gate in a set time. */
    public static Optional<Path> inTime(Transfer transfer, double duration) {
        SmoothPlanner planner = new SmoothPlanner(transfer, false);
        return planner.refine(planner.guess(duration), true, duration, OPENING)
                .flatMap(first -> planner.refine(first.path(), false, duration, SEARCHING))
                .flatMap(planner::close);
    }

    private Optional<Path> fromScratch() {
        double likely = likeliestTime();
        // A time that is too short for a slow engine can lead the search astray.
        return fromGuess(likely).or(() -> transfer.limits().hasRates() ? fromGuess(SLOW * likely) : Optional.empty());
    }

    private Optional<Path> fromGuess(double duration) {
        return refine(guess(duration), true, duration, OPENING).flatMap(first -> close(search(first, false)));
    }

    /** Tries longer and shorter times about the best so far, in ever smaller strides. */
    private Draft search(Draft first, boolean isAnyEnough) {
        Draft best = first;
        double stride = FIRST_STRIDE;
        boolean isBracketed = false;
        for (int i = 0; i < MOST_TIMES && Math.max(stride, 1 / stride) > LAST_STRIDE; i++) {
            if (isAnyEnough && best.keepsLimits()) {
                break;
            }
            Optional<Draft> next =
                    refine(best.path(), false, stride * best.path().duration(), SEARCHING);
            if (next.isPresent() && next.get().merit() < best.merit()) {
                best = next.get();
                isBracketed = true;
            } else {
                stride = isBracketed ? Math.pow(stride, -0.5) : 1 / stride;
                isBracketed = !isBracketed;
            }
        }
        return best;
    }

    private Optional<Path> close(Draft best) {
        return refine(best.path(), false, best.path().duration(), CLOSING)
                .filter(Draft::keepsLimits)
                .map(Draft::path);
    }

    private Optional<Draft> refine(Path earlier, boolean isGuess, double duration, double[] trusts) {
        Optional<Draft> draft = Optional.empty();
        for (double trust : trusts) {
            Path about = draft.map(Draft::path).orElse(earlier);
            // A site that moves is measured from where it last was, so that its ground is that of a round body.
            Transfer posed = movesSite
                    ? transfer.withSite(transfer.gravity().atHeight(about.position(about.duration()), 0))
                    : transfer;
            Optional<Draft> next = new SplineProgram(
                            posed,
                            new Linearisation(posed, about, isGuess && draft.isEmpty(), INTERVALS, duration),
                            duration,
                            trust,
                            Optional.of(transfer.site()).filter(site -> movesSite))
                    .solve();
            draft = next.isPresent() ? next : draft;
        }
        return draft;
    }

    /** That of the guess whose Δv is least, with a price on thrust that the engine lacks. */
    private double likeliestTime() {
        double most = transfer.limits().most() / transfer.start().mass();
        double best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (double time = 2; time < 7200; time *= 1.15) {
            Path.Effort effort = guess(time).effort(0);
            double lightening = Math.exp(Math.min(effort.deltaV(), transfer.deltaV()) / transfer.exhaustVelocity() / 2);
            double price = effort.deltaV() + 0.7 * time * Math.max(0, effort.peak() - most * lightening);
            if (price < least) {
                least = price;
                best = time;
            }
        }
        return best;
    }

    /** A cubic to the gate; if the site may move, to where even braking would end. */
    private Path guess(double duration) {
        State start = transfer.start();
        Vector3D drifted = transfer.gravity().atHeight(start.position().add(duration / 2, start.velocity()), 0);
        Transfer posed = movesSite ? transfer.withSite(drifted) : transfer;
        return new Path(
                List.of(Quintic.cubic(
                        start.position(), start.velocity(), posed.endPosition(), posed.endVelocity(), duration)),
                transfer.gravity());
    }
}
