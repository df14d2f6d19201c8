package org.alight.vision.canny;

import java.util.Arrays;
import java.util.Optional;

/**
 * Grows an arc of edge pixels into a whole rim. The arc's circle says where to look; the edges found along rays from
 * its centre, whichever arcs they belong to, are fitted as one. Averaging the arcs' own circles would shrink the rim.
 *
 * <p>Across both sides of a lit bowl's rim the ground brightens towards the Sun, and across its floor it darkens.
 */
final class RimTracer {
    private static final double LEAST_RADIUS_PX = 3;
    /** How far from the first circle, in its radii, the rest of the rim may lie. */
    private static final double SEARCH = 0.6;

    private static final double LEAST_FLOOR_CONTRAST = 0.4;

    private static final double LEAST_OUTLINE_SUPPORT = 0.86;

    private final Edges edges;
    private final CircleFit fit;
    private final Rays rays;
    private final double[] expected = new double[Rays.COUNT];
    private Points found = new Points();

    RimTracer(Edges edges, CircleFit fit) {
        this.edges = edges;
        this.fit = fit;
        rays = new Rays(edges);
    }

    /** The rim that this arc is part of, if it seems to be part of one. */
    Optional<Rim> trace(Points arc) {
        return fit.fit(arc)
                .filter(seed -> seed.radius() >= LEAST_RADIUS_PX - 1 && seed.radius() <= 1.2 * arc.size())
                .flatMap(seed -> trace(arc, seed));
    }

    private Optional<Rim> trace(Points arc, Circle seed) {
        Optional<Rim> outline = isHalfCircle(arc, seed) ? closedOutline(arc, seed) : Optional.empty();
        return outline.isPresent() ? outline : litBowl(arc, seed);
    }

    private static boolean isHalfCircle(Points arc, Circle circle) {
        if (circle.radius() <= 4 || arc.size() <= 2 * circle.radius()) {
            return false;
        }
        double squares = 0;
        for (int i = 0; i < arc.size(); i++) {
            double offset = circle.offset(arc.x(i), arc.y(i));
            squares += offset * offset;
        }
        return Math.sqrt(squares / arc.size()) < 0.35 + 0.02 * circle.radius();
    }

    /** A round pit, or a crater in full shadow: darker (or brighter) than the ground all the way round. */
    private Optional<Rim> closedOutline(Points arc, Circle seed) {
        double outwards = 0;
        for (int i = 0; i < arc.size(); i++) {
            int bearing = bearing(arc, i);
            outwards += Bearings.x(bearing) * (arc.x(i) - seed.x()) + Bearings.y(bearing) * (arc.y(i) - seed.y());
        }
        Arrays.fill(expected, Math.signum(outwards));
        return settle(seed, Rays.COUNT * 3 / 4)
                .filter(circle -> support(circle) >= LEAST_OUTLINE_SUPPORT)
                .map(circle -> new Rim(circle, Math.pow(support(circle), 4), 0, 0));
    }

    private Optional<Rim> litBowl(Points arc, Circle seed) {
        double sumX = 0;
        double sumY = 0;
        for (int i = 0; i < arc.size(); i += 2) {
            int bearing = bearing(arc, i);
            sumX += Bearings.x(bearing);
            sumY += Bearings.y(bearing);
        }
        double length = Math.sqrt(sumX * sumX + sumY * sumY);
        double sunX = sumX / length;
        double sunY = sumY / length;
        if (length == 0 || Floor.contrast(edges, seed, sunX, sunY) < LEAST_FLOOR_CONTRAST) {
            return Optional.empty();
        }
        for (int ray = 0; ray < Rays.COUNT; ray++) {
            double towardsSun = Rays.along(ray, sunX, sunY);
            // A rim's flanks lie along the light, and show no edge.
            expected[ray] = Math.abs(towardsSun) < 0.25 ? 0 : towardsSun;
        }
        return settle(seed, Rays.COUNT * 3 / 8).map(circle -> {
            double floor = Math.max(0, Floor.contrast(edges, circle, sunX, sunY));
            return new Rim(circle, support(circle) * floor / (floor + 1), sunX, sunY);
        });
    }

    private int bearing(Points arc, int point) {
        return edges.bearing(((int) arc.y(point)) * edges.gradient.width + (int) arc.x(point));
    }

    private Optional<Circle> settle(Circle seed, int leastRays) {
        return refit(seed, SEARCH, leastRays).flatMap(circle -> refit(circle, SEARCH / 2, leastRays));
    }

    private Optional<Circle> refit(Circle circle, double reach, int leastRays) {
        found = rays.cast(circle, expected, 1 + (int) (reach * circle.radius()), leastRays);
        return found.size() < leastRays
                ? Optional.empty()
                : fit.fit(found).filter(fitted -> fitted.radius() >= LEAST_RADIUS_PX);
    }

    /** The share of the expected rim that the edges last found lie on. */
    private double support(Circle circle) {
        double tolerance = 0.5 + 0.08 * circle.radius();
        double supported = 0;
        for (int i = 0; i < found.size(); i++) {
            double miss = circle.offset(found.x(i), found.y(i)) / tolerance;
            supported += rays.weight(i) * Math.max(0, 1 - miss * miss / 2);
        }
        double whole = 0;
        for (double weight : expected) {
            whole += Math.abs(weight);
        }
        return supported / whole;
    }
}
