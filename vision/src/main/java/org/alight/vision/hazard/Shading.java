package org.alight.vision.hazard;

import org.alight.vision.ground.Layer;
import org.alight.vision.image.Samples;

/**
 * Hazards of one size that no detector reports, from the shading that their relief makes. Its strength depends on the
 * Sun, so it is measured against the median of the ground in view.
 */
final class Shading {
    /** Texture this many times as strong as the median is as likely as not to be a hazard. */
    private static final float EVEN_ODDS_TEXTURE = 13;
    /** Bounds on that median, as a share of the brightness: neither noise nor a field of rubble is a yardstick. */
    private static final float LEAST_ORDINARY = 0.003f;

    private static final float MOST_ORDINARY = 0.04f;
    private static final float EVEN_ODDS_HOLLOW = 6;
    /** The share of plain hollows that are craters, and not merely rolling ground. */
    private static final float CRATERS_AMONG_HOLLOWS = 0.25f;
    /** How far a hazard's shading counts against the ground round it, in its diameters. */
    private static final double SPREAD = 0.3;

    private static final int SAMPLES = 500;

    private final Brightness seen;
    private final double diameter;
    /** The share of the ground round each cell that is in view. */
    final Layer room;

    Shading(Brightness seen, double diameter) {
        this.seen = seen;
        this.diameter = diameter;
        room = seen.known().blurred(SPREAD * diameter);
    }

    /** The probability of no boulder, pit or rough ground, from the contrast at this size. */
    Layer clearOfTexture() {
        float[] fine = seen.mean(diameter / 12).values();
        float[] broad = seen.weighted().blurred(SPREAD * diameter).over(room).values();
        float[] known = seen.known().values();
        Layer squares = new Layer(room.grid());
        for (int i = 0; i < known.length; i++) {
            squares.values()[i] = (fine[i] - broad[i]) * (fine[i] - broad[i]) * known[i];
        }
        Layer clear = squares.blurred(SPREAD * diameter).over(room);
        float[] values = clear.values();
        float even = EVEN_ODDS_TEXTURE
                * Math.max(LEAST_ORDINARY, Math.min(MOST_ORDINARY, (float) Math.sqrt(median(values))));
        for (int i = 0; i < values.length; i++) {
            values[i] = 1 - risk((float) Math.sqrt(Math.abs(values[i])) / even);
        }
        return clear;
    }

    /**
     * The probability of being in no worn crater. Ground that darkens towards the Sun is hollow, whereas a mound, which
     * has as much contrast, brightens towards it.
     */
    Layer clearOfHollows(SunDirection sun) {
        float[] level = seen.mean(diameter / 5).values();
        int columns = room.grid().columns();
        Layer clear = new Layer(room.grid());
        float[] darkening = clear.values();
        float[] sizes = new float[level.length];
        for (int i = columns; i < level.length - columns; i++) {
            if (room.values()[i] > 0.4f && i % columns > 0 && (i + 1) % columns > 0) {
                double towardsSun = sun.east() * (level[i - 1] - level[i + 1])
                        + sun.north() * (level[i + columns] - level[i - columns]);
                darkening[i] = (float) (towardsSun / sun.support());
                sizes[i] = Math.abs(darkening[i]);
            }
        }
        float even = EVEN_ODDS_HOLLOW * Math.max(LEAST_ORDINARY / 3, median(sizes));
        for (int i = 0; i < level.length; i++) {
            darkening[i] = 1 - CRATERS_AMONG_HOLLOWS * risk(Math.max(0, darkening[i]) / even);
        }
        return clear.least(0.55 * diameter, 1).blurred(0.1 * diameter);
    }

    /** The odds grow as the cube of the contrast. */
    private static float risk(float overEvenOdds) {
        float odds = overEvenOdds * overEvenOdds * overEvenOdds;
        return odds / (1 + odds);
    }

    private float median(float[] values) {
        float[] sample = Samples.sorted(values, SAMPLES, i -> room.values()[i] > 0.5f);
        return sample.length == 0 ? 0 : Math.abs(sample[sample.length / 2]);
    }
}
