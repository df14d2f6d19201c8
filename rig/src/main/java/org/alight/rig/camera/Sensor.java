package org.alight.rig.camera;

import java.util.random.RandomGenerator;

/**
 * An 8-bit sensor with automatic exposure. It never reads 0, which saved frames keep for unknown ground.
 *
 * @param exposure 1 puts the frame's mean at mid-grey
 * @param noise the standard deviation at mid-grey, in grey levels; half its variance is shot noise and half read noise
 */
public record Sensor(double exposure, double noise) {
    private static final double MID_GREY = 110;

    /** Turns light into grey levels, in place. */
    void expose(float[] light, RandomGenerator random) {
        double sum = 0;
        int known = 0;
        for (float value : light) {
            // The sky and unknown ground are not metered.
            if (value > 0) {
                sum += value;
                known++;
            }
        }
        double gain = sum > 0 ? exposure * MID_GREY * known / sum : 0;
        for (int i = 0; i < light.length; i++) {
            if (!Float.isNaN(light[i])) {
                double level = Math.max(0, gain * light[i]);
                double read = level + noise * Math.sqrt(0.5 + 0.5 / MID_GREY * level) * random.nextGaussian();
                light[i] = Math.max(1, Math.min(255, (int) (read + 0.5)));
            }
        }
    }
}
