package org.alight.vision.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.ground.Footholds;
import org.alight.vision.ground.GroundCrater;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Layer;
import org.alight.vision.ground.Sighting;
import org.jspecify.annotations.Nullable;

/** The hazards of a stretch of ground, fused from every image of it and from its heights. */
public final class HazardMap {
    /** The finest band is of boulders; the coarsest reaches at least this far, and to the map's own size. */
    private static final double SMALLEST_M = 3;

    private static final double LARGEST_M = 300;
    /** Relative brightness from which ground is in doubt as shadow, and at which it is black. */
    private static final float DIM = 0.5f;

    private static final float DARK = 0.2f;
    private static final float SHADOW_RISK = 0.9f;
    /** Ground that a height model was meant to cover and does not is never safe, but may be the least bad. */
    private static final float WITHOUT_HEIGHTS = 0.5f;

    /** Nor is ground whose slope the camera could not measure. */
    private static final float UNMEASURED = 0.3f;

    /** Where slopes are measured, a wide crater's walls speak for themselves, and its level floor is better than they are. */
    private static final double WIDE_M = 150;

    private static final double WIDE_RISK = 0.4;

    /** One that is wider than a whole landing zone is the landscape itself, and only breaks ties. */
    private static final double LANDSCAPE_M = 400;

    private static final double LANDSCAPE_RISK = 0.03;

    /** What {@link Clue#HIDDEN} weighs at its face value. */
    private static final double HIDDEN_RISK = 0.02;

    private final GroundGrid grid;
    private final Footprint lander;
    private final List<Band> bands = new ArrayList<>();
    /** The probability that a cell is lit well enough to judge; zero until it is seen. */
    private final Layer lit;

    private final boolean[] seen;

    /** The most that any image of a cell could vouch for it. */
    private final Layer vouched;

    private final Optional<Relief> relief;
    private final double heightResolution;
    private @Nullable Layer standing;
    private Optional<Footholds> footing = Optional.empty();
    private SunDirection sun = SunDirection.UNKNOWN;
    private boolean hasImages;

    public HazardMap(GroundGrid grid, Footprint lander, Optional<GroundImage> heights) {
        this.grid = grid;
        this.lander = lander;
        lit = new Layer(grid);
        vouched = new Layer(grid);
        seen = new boolean[lit.values().length];
        relief = heights.map(model -> Relief.under(grid, model, lander.radius()));
        heightResolution = heights.map(model -> model.grid().spacing()).orElse(Double.POSITIVE_INFINITY);
        double largest = Math.max(LARGEST_M, grid.spacing() * Math.min(grid.columns(), grid.rows()) / 4);
        for (double diameter = SMALLEST_M; diameter < 2 * largest; diameter *= 2) {
            bands.add(new Band(diameter, grid));
        }
    }

    public void add(Sighting sighting) {
        hasImages = true;
        footing = sighting.footing();
        sun = sun.plus(sighting);
        if (!overlaps(sighting.ground().grid(), grid)) {
            return;
        }
        Brightness brightness = Brightness.of(sighting.ground()).coarsenedFor(grid.spacing());
        Brightness onMap = brightness.on(grid);
        addShadows(onMap, (float) sighting.trust());
        for (Band band : bands) {
            brightness = brightness.coarsenedFor(band.grid.spacing());
            if (band.resolvedAt(Math.max(sighting.detail(), grid.spacing() / 2)) > 0) {
                band.add(
                        band.grid.equals(grid) ? onMap : brightness.on(band.grid),
                        cratersOf(band, sighting),
                        sighting,
                        sun);
            }
        }
    }

    /**
     * The probability of a safe touchdown for a lander aimed at each cell.
     *
     * @param vagueness metres added to the landing error, to judge neighbourhoods where single spots are not yet known
     */
    public GroundImage safety(double vagueness) {
        return safety(vagueness, ClueWeights.UNFITTED);
    }

    /** The same, with the clues weighted. */
    public GroundImage safety(double vagueness, ClueWeights weights) {
        Layer clear = null;
        for (int i = bands.size() - 1; i >= 0; i--) {
            Band band = bands.get(i);
            Layer own = band.clear(band.resolvedAt(heightResolution), weights);
            clear = clear == null ? own : clear.on(band.grid).times(own);
        }
        Layer clues = Objects.requireNonNull(clear)
                .on(grid)
                .least(lander.radius(), 0)
                .times(Layer.filled(grid, (float) Math.pow(1 - HIDDEN_RISK, weights.of(Clue.HIDDEN))));
        Layer underfoot = weights.ratings(footing.map(measured -> weighted(measured, weights))
                .map(clues::times)
                .orElse(clues));
        if (hasImages || relief.isEmpty()) {
            underfoot = underfoot.times(lit.times(vouched).least(lander.radius(), 0));
        }
        if (relief.isPresent()) {
            if (standing == null) {
                standing = relief.get().safety(grid, lander, hasImages ? WITHOUT_HEIGHTS : 0);
            }
            underfoot = underfoot.times(standing);
        }
        if (footing.isPresent()) {
            underfoot = underfoot.times(measuredFooting(footing.get()));
        }
        Layer safety = underfoot.blurred(Math.hypot(lander.landingError(), vagueness));
        for (int i = 0; i < seen.length; i++) {
            // Good neighbours do not redeem ground that is unseen or beyond a limit.
            safety.values()[i] = underfoot.values()[i] > 0 ? Math.min(1, safety.values()[i]) : 0;
        }
        return safety.toImage();
    }

    public Optional<Relief> relief() {
        return relief;
    }

    private Layer weighted(Footholds measured, ClueWeights weights) {
        return measured.level()
                .power(weights.of(Clue.SLOPE))
                .times(measured.clearOfDips().power(weights.of(Clue.DIPS)))
                .times(measured.clearOfBowls().power(weights.of(Clue.BOWLS)))
                .on(grid);
    }

    /** Where the camera measured nothing, only a height model can speak for the slope. */
    private Layer measuredFooting(Footholds measured) {
        Layer chance = new Layer(grid, measured.notSteep().on(grid).values().clone());
        float[] values = chance.values();
        for (int i = 0; i < values.length; i++) {
            if (Float.isNaN(values[i])) {
                int row = i / grid.columns();
                GroundPoint point = grid.pixelToGround(i % grid.columns() + 0.5, row + 0.5);
                values[i] = relief.isPresent() && relief.get().slope().isKnown(point) ? 1 : UNMEASURED;
            }
        }
        return chance;
    }

    /** Exposure adapts to a frame that is all shadow, so a cell is as dark as the darkest that it has looked. */
    private void addShadows(Brightness brightness, float trust) {
        for (int i = 0; i < seen.length; i++) {
            float known = brightness.known().values()[i];
            if (known > 0.6f) {
                float light = 1 - SHADOW_RISK * Band.ramp(brightness.weighted().values()[i] / known, DIM, DARK);
                lit.values()[i] = seen[i] ? Math.min(lit.values()[i], light) : light;
                vouched.values()[i] = Math.max(vouched.values()[i], trust);
                seen[i] = true;
            }
        }
    }

    /** The candidates of a band's size, with each score as a probability: the detector's threshold is even odds. */
    private List<GroundCrater> cratersOf(Band band, Sighting sighting) {
        double least = band.diameter == SMALLEST_M ? 0 : band.diameter / Math.sqrt(2);
        double most = band.diameter == bands.get(bands.size() - 1).diameter
                ? Double.POSITIVE_INFINITY
                : band.diameter * Math.sqrt(2);
        return sighting.candidates().stream()
                .filter(crater -> 2 * crater.radius() >= least && 2 * crater.radius() < most)
                .map(crater -> {
                    double yes = crater.score() * (1 - sighting.threshold());
                    double no = (1 - crater.score()) * sighting.threshold();
                    return new GroundCrater(
                            crater.centre(),
                            crater.radius(),
                            Math.min(0.99, yes / (yes + no))
                                    * severity(crater)
                                    * (sighting.footing().isPresent() ? shareLeftBySlopes(crater) : 1));
                })
                .toList();
    }

    /** A crater narrower than the lander is a hazard only if it is deep, and then its shading counts against it. */
    private double severity(GroundCrater crater) {
        return Math.min(1, Math.pow(crater.radius() / (1.5 * lander.radius()), 4));
    }

    private static double shareLeftBySlopes(GroundCrater crater) {
        double diameter = 2 * crater.radius();
        return diameter > LANDSCAPE_M ? LANDSCAPE_RISK : diameter > WIDE_M ? WIDE_RISK : 1;
    }

    private static boolean overlaps(GroundGrid one, GroundGrid other) {
        Pixel first = one.groundToPixel(other.pixelToGround(0, 0));
        Pixel last = one.groundToPixel(other.pixelToGround(other.columns(), other.rows()));
        return last.x() > 0 && last.y() > 0 && first.x() < one.columns() && first.y() < one.rows();
    }
}
