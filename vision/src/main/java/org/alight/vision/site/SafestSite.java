package org.alight.vision.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Numbers;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Sighting;
import org.alight.vision.hazard.ClueWeights;
import org.alight.vision.hazard.Footprint;
import org.alight.vision.hazard.HazardMap;

/** Lands on the safest ground that can be reached, by a hazard map that sharpens as the lander descends. */
public final class SafestSite implements AvoidancePolicy {
    private static final double LEAST_MAP_RADIUS_M = 100;
    private static final int MOST_CELLS_ACROSS = 600;
    /** A choice is no finer than this many of the camera's pixels, so it is of a neighbourhood while those are large. */
    private static final double VAGUENESS_PX = 2;

    private static final int RANKED = 3;
    private static final int PRICED = 8;
    /**
     * The target moves only for a risk below this share of its own, less the margin, so near-equal sites cause no
     * dithering. From high up the gain must be greater, as sharper frames will choose again anyway.
     */
    private static final double SWITCH_RATIO = 0.85;

    private static final double SWITCH_RATIO_HIGH_UP = 0.55;
    /** Metres a pixel from which a frame counts as from high up. */
    private static final double HIGH_UP = 1.3;

    private static final double SWITCH_MARGIN = 0.002;
    /** Each metre of a divert is taken to be as bad as this much risk, so that the nearer of two equal sites wins. */
    private static final double RISK_PER_METRE = 2e-5;

    private final LandingZone zone;
    private final double riskPerKilogram;
    private final double separation;
    private final double waitsFor;
    private final HazardMap map;
    private final ClueWeights weights;

    /** After a wait the reach only shrinks, so a site that was once beyond it is not priced again, nor any past it. */
    private final List<GroundPoint> beyondReach = new ArrayList<>();

    private double finestResolution = Double.POSITIVE_INFINITY;

    private record Offer(Site site, double propellant) {}

    /**
     * Starts with no ground seen.
     *
     * @param riskPerKilogram the probability of a bad landing that a kilogram of propellant is worth
     * @param heights a height model that is known before the flight
     */
    public SafestSite(LandingZone zone, Footprint lander, double riskPerKilogram, Optional<GroundImage> heights) {
        this(zone, lander, riskPerKilogram, heights, ClueWeights.UNFITTED, Double.POSITIVE_INFINITY);
    }

    /** The same with other weights, and the target stays until it has been seen at {@code waitsFor} metres a pixel, or finer. */
    public SafestSite(
            LandingZone zone,
            Footprint lander,
            double riskPerKilogram,
            Optional<GroundImage> heights,
            ClueWeights weights,
            double waitsFor) {
        this.weights = weights;
        this.waitsFor = waitsFor;
        this.zone = zone;
        this.riskPerKilogram = riskPerKilogram;
        separation = separation(lander);
        map = new HazardMap(mapGrid(zone, lander), lander, heights);
    }

    /** The cells on which this policy judges a zone. */
    public static GroundGrid mapGrid(LandingZone zone, Footprint lander) {
        double across = 2 * (Math.max(LEAST_MAP_RADIUS_M, zone.radius()) + separation(lander) + 4);
        double spacing = Math.max(1, across / MOST_CELLS_ACROSS);
        int cells = (int) Math.ceil(across / spacing);
        return GroundGrid.centredOn(zone.centre(), spacing, cells, cells);
    }

    private static double separation(Footprint lander) {
        return Math.max(6, 2 * lander.radius());
    }

    @Override
    public Decision review(Sighting sighting, GroundPoint target, DivertCost cost) {
        map.add(sighting);

        if (faces(sighting, target)) {
            finestResolution = Math.min(finestResolution, sighting.resolution());
        }
        if (Double.isInfinite(finestResolution)) {
            return Decision.keep(target, "the target is not yet in view");
        }
        GroundImage safety = map.safety(Math.hypot(VAGUENESS_PX * finestResolution, sighting.wander()), weights);
        Site current = Site.at(target, safety);
        if (finestResolution > waitsFor) {
            return new Decision(
                    Decision.Action.KEEP,
                    target,
                    "the choice waits for a closer look",
                    Optional.of(new Outlook(safety, zone, List.of(), current)));
        }
        List<Site> peaks = Peaks.of(safety, zone, separation);
        // Pricing takes a plan for each site, which after a wait is spent only where the target may move.
        boolean isSettled =
                Double.isFinite(waitsFor) && peaks.stream().noneMatch(site -> beats(site.safeProbability(), current));
        List<Offer> offers = isSettled ? List.of(new Offer(current, 0)) : reachable(peaks, target, cost);
        List<Site> ranked = offers.stream().map(Offer::site).toList();
        String state = "the target is " + percent(current) + " safe";
        if (!offers.isEmpty() && isWorthMoving(current, offers.get(0), cost)) {
            Site best = offers.get(0).site();
            String reason =
                    state + "; moved " + Numbers.plain(best.point().distanceTo(target), 0) + " m to " + describe(best);
            return new Decision(
                    Decision.Action.MOVE, best.point(), reason, Optional.of(new Outlook(safety, zone, ranked, best)));
        }
        Optional<Outlook> outlook = Optional.of(new Outlook(safety, zone, ranked, current));
        if (!current.isSafe()
                && peaks.stream().anyMatch(site -> site.isSafe() && beats(site.safeProbability(), current))) {
            return new Decision(
                    Decision.Action.DECLINE, target, state + ", but no divert to a safe site can be flown", outlook);
        }
        return new Decision(Decision.Action.KEEP, target, state + ", and no site in reach is clearly safer", outlook);
    }

    /** Tries the best sites first; each that is out of reach shortens the distance at which more are tried. */
    private List<Offer> reachable(List<Site> peaks, GroundPoint target, DivertCost cost) {
        List<Offer> offers = new ArrayList<>();
        List<Site> open = new ArrayList<>(peaks);
        open.removeIf(site -> beyondReach.stream().anyMatch(failed -> isPast(site.point(), failed, target)));
        for (int priced = 0; priced < PRICED && offers.size() < RANKED && !open.isEmpty(); priced++) {
            Site site = Collections.max(
                    open,
                    Comparator.comparingDouble(candidate -> candidate.safeProbability()
                            - RISK_PER_METRE * candidate.point().distanceTo(target)));
            OptionalDouble propellant = cost.to(site.point());
            double reach = propellant.isPresent()
                    ? Double.POSITIVE_INFINITY
                    : 0.65 * site.point().distanceTo(target);
            open.removeIf(other -> other.point().distanceTo(site.point()) < separation
                    || other.point().distanceTo(target) > reach);
            if (propellant.isEmpty() && Double.isFinite(waitsFor)) {
                beyondReach.add(site.point());
            }
            propellant.ifPresent(kilograms -> offers.add(new Offer(site, kilograms)));
        }
        offers.sort(Comparator.comparingDouble(offer -> riskPerKilogram * offer.propellant()
                + RISK_PER_METRE * offer.site().point().distanceTo(target)
                - offer.site().safeProbability()));
        return offers;
    }

    /** Whether a site is at the mark, or behind it within 45°, as seen from the target. */
    private static boolean isPast(GroundPoint site, GroundPoint mark, GroundPoint target) {
        double outwards =
                (site.x() - mark.x()) * (mark.x() - target.x()) + (site.y() - mark.y()) * (mark.y() - target.y());
        return site.equals(mark) || outwards > Math.sqrt(0.5) * site.distanceTo(mark) * mark.distanceTo(target);
    }

    private boolean isWorthMoving(Site current, Offer offer, DivertCost cost) {
        double probability = offer.site().safeProbability();
        if (!beats(probability, current)) {
            return false;
        }
        double extraPropellant =
                Math.max(0, offer.propellant() - cost.to(current.point()).orElse(offer.propellant()));
        return beats(probability - riskPerKilogram * extraPropellant, current);
    }

    /** Where all ground is bad, the ratio of the risks says little, so a fifth more chance is enough too. */
    private boolean beats(double probability, Site current) {
        double ratio = finestResolution > HIGH_UP ? SWITCH_RATIO_HIGH_UP : SWITCH_RATIO;
        return 1 - probability < ratio * (1 - current.safeProbability()) - SWITCH_MARGIN
                || probability > 1.2 * current.safeProbability() + SWITCH_MARGIN;
    }

    /** Whether the camera points at the target, be the ground there known or not. */
    private static boolean faces(Sighting sighting, GroundPoint target) {
        GroundGrid grid = sighting.ground().grid();
        Pixel pixel = grid.groundToPixel(target);
        return pixel.x() >= 0 && pixel.y() >= 0 && pixel.x() < grid.columns() && pixel.y() < grid.rows();
    }

    private static String describe(Site best) {
        return (best.isSafe() ? "a site that is " : "the least bad site known, which is ") + percent(best) + " safe";
    }

    private static String percent(Site site) {
        return Numbers.plain(100 * site.safeProbability(), 1) + "%";
    }
}
