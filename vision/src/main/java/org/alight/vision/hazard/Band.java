package org.alight.vision.hazard;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.ground.GroundCrater;
import org.alight.vision.ground.Layer;
import org.alight.vision.ground.Sighting;

/**
 * What is known of the hazards of one size, within an octave of diameter. A frame counts for as much as it resolves
 * that size and has room for it; whatever no frame has resolved keeps the risk of ground taken at random.
 */
final class Band {
    /** The share of ordinary lunar ground that hazards of one octave make unsafe. */
    private static final float BLIND_RISK = 0.04f;
    /** A hazard is lost in the blur at the first of these diameters in pixels, and plain at the second. */
    private static final double UNRESOLVED_PX = 1.5;

    private static final double RESOLVED_PX = 6;
    private static final double CELLS_ACROSS = 6;
    /** Smaller hollows than this are sharp enough to show as texture. */
    private static final double SMALLEST_HOLLOW_M = 20;
    /** How far a detected rim may be off, in its radii. */
    private static final double RIM_ERROR = 0.2;

    /** Up to the first of these diameters a band is of boulders, and from the second of wide craters. */
    private static final double SMALL_M = 6;

    private static final double WIDE_M = 96;

    /** No clue is taken to be surer than this, so that its logarithm stays finite. */
    private static final float LEAST_CLEAR = 1e-6f;

    final double diameter;
    final GroundGrid grid;
    private final float[] weights;
    private final Map<Clue, float[]> weightedRisks = new EnumMap<>(Clue.class);
    private final float[] bestQuality;
    /** The same, had the frame had room. */
    private final float[] bestResolved;

    Band(double diameter, GroundGrid map) {
        this.diameter = diameter;
        double spacing = Math.max(map.spacing(), diameter / CELLS_ACROSS);
        // Ground beyond the map casts shading onto it, and sets what is ordinary at this size.
        int margin = spacing == map.spacing() ? 0 : (int) (2 * CELLS_ACROSS);
        grid = new GroundGrid(
                map.left() - margin * spacing,
                map.top() + margin * spacing,
                spacing,
                2 * margin + (int) Math.ceil(map.columns() * (map.spacing() / spacing)),
                2 * margin + (int) Math.ceil(map.rows() * (map.spacing() / spacing)));
        weights = new float[grid.columns() * grid.rows()];

        bestQuality = new float[weights.length];
        bestResolved = new float[weights.length];
    }

    /** From 0 to 1: how well hazards of this size show at so many metres a pixel. */
    float resolvedAt(double resolution) {
        return ramp((float) (diameter / resolution), (float) UNRESOLVED_PX, (float) RESOLVED_PX);
    }

    /** Adds one frame's brightness, on this band's grid, and its craters of this size with their probabilities. */
    void add(Brightness seen, List<GroundCrater> craters, Sighting sighting, SunDirection sun) {
        Shading shading = new Shading(seen, diameter);
        float[] room = shading.room.values();
        float resolved = resolvedAt(sighting.detail()) * (float) sighting.trust();
        float[] says = new float[weights.length];
        for (int i = 0; i < weights.length; i++) {
            float quality = resolved * ramp(room[i], 0.4f, 0.95f);
            says[i] = quality * quality;
            weights[i] += says[i];
            bestQuality[i] = Math.max(bestQuality[i], quality);
            bestResolved[i] = Math.max(bestResolved[i], room[i] > 0.1f ? resolved : 0);
        }
        Layer clearOfCraters = Layer.filled(grid, 1);
        stamp(craters, sighting.resolution(), clearOfCraters);
        add(
                diameter <= SMALL_M ? Clue.SMALL_CRATERS : diameter < WIDE_M ? Clue.CRATERS : Clue.WIDE_CRATERS,
                clearOfCraters,
                says);
        add(diameter <= SMALL_M ? Clue.BOULDERS : Clue.ROUGH_GROUND, shading.clearOfTexture(), says);
        if (diameter >= SMALLEST_HOLLOW_M && sun.support() > 2) {
            add(Clue.SHADED_HOLLOWS, shading.clearOfHollows(sun), says);
        }
    }

    /** The probability of no hazard of this size; {@code otherwiseResolved} is how well a height model shows them. */
    Layer clear(float otherwiseResolved, ClueWeights clues) {
        Layer resolved = new Layer(grid);
        for (int i = 0; i < weights.length; i++) {
            // Heights make up for blur, but not for a frame's edge: ground there would seem safer for being half seen.
            float unjudged = 1 - bestQuality[i] - otherwiseResolved * (1 - bestResolved[i]);
            resolved.values()[i] = 1 - BLIND_RISK * unjudged;
        }
        Layer clear = resolved.power(clues.of(diameter <= SMALL_M ? Clue.UNRESOLVED_BOULDERS : Clue.UNRESOLVED));
        for (Map.Entry<Clue, float[]> risks : weightedRisks.entrySet()) {
            Layer own = new Layer(grid);
            float[] sums = risks.getValue();
            for (int i = 0; i < weights.length; i++) {
                own.values()[i] = Math.max(LEAST_CLEAR, 1 - sums[i] / (weights[i] + 1e-3f));
            }
            clear = clear.times(own.power(clues.of(risks.getKey())));
        }
        return clear;
    }

    private void add(Clue clue, Layer clear, float[] says) {
        float[] sums = weightedRisks.computeIfAbsent(clue, first -> new float[weights.length]);
        for (int i = 0; i < sums.length; i++) {
            sums[i] += says[i] * (1 - clear.values()[i]);
        }
    }

    private void stamp(List<GroundCrater> craters, double resolution, Layer clear) {
        for (GroundCrater crater : craters) {
            Pixel centre = grid.groundToPixel(crater.centre());
            double radius = crater.radius() / grid.spacing();
            double error = RIM_ERROR * radius + 0.5 * resolution / grid.spacing();
            double reach = radius + 3 * error;
            for (int row = (int) Math.max(0, centre.y() - reach);
                    row < Math.min(grid.rows(), centre.y() + reach);
                    row++) {
                for (int column = (int) Math.max(0, centre.x() - reach);
                        column < Math.min(grid.columns(), centre.x() + reach);
                        column++) {
                    double dx = column + 0.5 - centre.x();
                    double dy = row + 0.5 - centre.y();
                    double inside = Math.min(1, Math.max(0, (reach - Math.sqrt(dx * dx + dy * dy)) / (3 * error)));
                    clear.values()[row * grid.columns() + column] *=
                            (float) (1 - crater.score() * inside * inside * inside);
                }
            }
        }
    }

    static float ramp(float value, float zeroAt, float oneAt) {
        float share = (value - zeroAt) / (oneAt - zeroAt);
        return share < 0 ? 0 : share > 1 ? 1 : share;
    }
}
