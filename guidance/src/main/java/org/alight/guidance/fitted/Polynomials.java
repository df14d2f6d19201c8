package org.alight.guidance.fitted;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.guidance.pso.ParticleSwarm;
import org.alight.guidance.pso.Quintic;
import org.alight.guidance.smooth.Path;
import org.alight.guidance.smooth.Transfer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The paths of the two polynomial laws. A cubic acceleration is a quintic too: {@code divert} begins it with the
 * acceleration that the lander has, and {@code pso} lets its swarm choose one.
 */
record Polynomials(Brief brief) {
    /** The flight times that are tried, as multiples of the least-fuel path's. */
    private static final double[] STRETCHES = {1, 1.1, 1.2, 1.35, 1.5, 1.7, 2, 2.5};

    // A quintic is searched for on few samples with a margin, and then checked on many.
    private static final int FEW = 16;
    private static final int MANY = 64;
    private static final double MARGIN = 0.01;

    /** The share of the Δv that it is worth to have the site in the camera's view all the way. */
    private static final double VIEW_WORTH = 0.3;

    /** The best path within a Δv, over flight times from about {@code shortest} up. */
    Optional<Path> best(Transfer transfer, double shortest, double budget) {
        Quintic best = null;
        double least = Double.POSITIVE_INFINITY;
        Vector3D gained = transfer.endVelocity().subtract(transfer.start().velocity());
        boolean isFlat = Double.isInfinite(brief.gravity().radius());
        for (double stretch : STRETCHES) {
            double duration = stretch * shortest;
            // No flight costs less than the Δv that holds it up and brings it to the gate's velocity.
            double bound = gained.add(brief.gravity().surface() * duration, Vector3D.PLUS_K)
                    .getNorm();
            if (isFlat && bound > Math.min(budget, least / (1 - worth()))) {
                break;
            }
            Optional<Priced> found = inTime(transfer, duration, budget);
            if (found.isPresent()) {
                double score =
                        found.get().deltaV() * (1 - worth() * seen(found.get().path(), transfer));
                if (score > (1 + worth() / 3) * least) {
                    break;
                }
                best = score < least ? found.get().path() : best;
                least = Math.min(least, score);
            }
        }
        return Optional.ofNullable(best).map(this::path);
    }

    Optional<Path> inTime(Transfer transfer, double duration) {
        return inTime(transfer, duration, Double.POSITIVE_INFINITY).map(found -> path(found.path()));
    }

    private record Priced(Quintic path, double deltaV) {}

    private Optional<Priced> inTime(Transfer transfer, double duration, double budget) {
        Quintics few = new Quintics(transfer, duration, FEW);
        return firstAccelerations(transfer, few)
                .filter(first -> few.price(first, 0).excess() == 0)
                .flatMap(first -> {
                    Quintics.Price price = new Quintics(transfer, duration, MANY).price(first, 0);
                    return price.excess() == 0
                                    && price.deltaV() <= budget
                                    && pullsOut(few.startingWith(first), transfer)
                            ? Stream.of(new Priced(few.startingWith(first), price.deltaV()))
                            : Stream.empty();
                })
                .findFirst();
    }

    /** A low, fast start can reach the ground and be back above it before the first sample. */
    private boolean pullsOut(Quintic path, Transfer transfer) {
        double floor = transfer.floor() - 0.3 * Math.abs(transfer.floor());
        return IntStream.range(0, MANY)
                .mapToObj(i -> path.position(path.duration() * Math.pow(0.9, i) / FEW))
                .allMatch(position -> brief.gravity().heightAboveGround(position) >= floor);
    }

    /** In order of preference. An engine with rate limits has no choice once it burns. */
    private Stream<Vector3D> firstAccelerations(Transfer transfer, Quintics quintics) {
        Stream<Vector3D> present = transfer.acceleration().stream();
        if (transfer.acceleration().isPresent() && brief.vehicle().response().hasRateLimit()) {
            return present;
        }
        Vector3D pull = brief.gravity().at(transfer.start().position());
        Vector3D centre = quintics.centre();
        if (brief.law() == Law.DIVERT) {
            return Stream.concat(present, Stream.of(Vector3D.ZERO, allowed(centre, pull, transfer)));
        }
        double[] offset = ParticleSwarm.minimise(
                point -> {
                    Quintics.Price price = quintics.price(centre.add(new Vector3D(point)), MARGIN);
                    return price.deltaV() * (1 + 3 * price.excess());
                },
                3,
                0.7 * Math.max(centre.subtract(pull).getNorm(), pull.getNorm()),
                new SplittableRandom(brief.seed()));
        return Stream.of(centre.add(new Vector3D(offset)));
    }

    /** The nearest acceleration to a wanted one whose thrust points upwards and is within the limits. */
    private Vector3D allowed(Vector3D wanted, Vector3D pull, Transfer transfer) {
        Vector3D up = pull.normalize().negate();
        Vector3D thrust = wanted.subtract(pull);
        Vector3D raised = thrust.add(Math.max(0, 0.1 * pull.getNorm() - thrust.dotProduct(up)), up);
        double mass = transfer.start().mass();
        double size = Math.max(
                1.1 * transfer.limits().least() / mass,
                Math.min(0.97 * transfer.limits().most() / mass, raised.getNorm()));
        return pull.add(size, raised.normalize());
    }

    private double worth() {
        return brief.view().corners().isEmpty() ? 0 : VIEW_WORTH;
    }

    private double seen(Quintic path, Transfer transfer) {
        return worth() == 0
                ? 0
                : brief.view()
                        .shareSeen(IntStream.range(0, FEW)
                                .mapToObj(i ->
                                        path.position(i * path.duration() / FEW).subtract(transfer.site()))
                                .toList());
    }

    private Path path(Quintic quintic) {
        return new Path(List.of(quintic), brief.gravity());
    }
}
