package org.alight.vision.hazard;

import java.util.List;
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

    final double diameter;
    final GroundGrid grid;
    private final float[] weights;
    private final float[] weightedRisks;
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
        weightedRisks = new float[weights.length];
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
        Layer clear = shading.clearOfTexture();
        if (diameter >= SMALLEST_HOLLOW_M && sun.support() > 2) {
            clear = clear.times(shading.clearOfHollows(sun));
        }
        stamp(craters, sighting.resolution(), clear);
        float resolved = resolvedAt(sighting.detail()) * (float) sighting.trust();
        for (int i = 0; i < weights.length; i++) {
            float quality = resolved * ramp(room[i], 0.4f, 0.95f);
            weights[i] += quality * quality;
            weightedRisks[i] += quality * quality * (1 - clear.values()[i]);
            bestQuality[i] = Math.max(bestQuality[i], quality);
            bestResolved[i] = Math.max(bestResolved[i], room[i] > 0.1f ? resolved : 0);
        }
    }

    /** The probability of no hazard of this size; {@code otherwiseResolved} is how well a height model shows them. */
    Layer clear(float otherwiseResolved) {
        Layer clear = new Layer(grid);
        for (int i = 0; i < weights.length; i++) {
            float seenRisk = weightedRisks[i] / (weights[i] + 1e-3f);
            // Heights make up for blur, but not for a frame's edge: ground there would seem safer for being half seen.
            float unjudged = 1 - bestQuality[i] - otherwiseResolved * (1 - bestResolved[i]);
            clear.values()[i] = (1 - seenRisk) * (1 - BLIND_RISK * unjudged);
        }
        return clear;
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
