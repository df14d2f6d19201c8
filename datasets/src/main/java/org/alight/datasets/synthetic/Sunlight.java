package org.alight.datasets.synthetic;

import java.util.Arrays;

/** Lights the ground for a camera straight above it: lunar-Lambert reflectance and cast shadows. */
final class Sunlight {
    /** Light that sunlit slopes throw into the shadows, as a share of level ground's brightness. */
    private static final double SCATTERED = 0.04;

    private final double towardsX;
    private final double towardsY;
    private final double sinElevation;
    private final double cosElevation;
    private final double lunarShare;

    Sunlight(double elevationDeg, double azimuthDeg) {
        towardsX = Math.sin(Math.toRadians(azimuthDeg));
        towardsY = -Math.cos(Math.toRadians(azimuthDeg));
        sinElevation = Math.sin(Math.toRadians(elevationDeg));
        cosElevation = Math.cos(Math.toRadians(elevationDeg));
        double phase = 90 - elevationDeg;
        lunarShare = 1 + phase * (-0.019 + phase * (0.242e-3 - 1.46e-6 * phase));
    }

    /** Brightness, with 1 for level ground of mean albedo. */
    float[] shade(Ground ground) {
        float[] light = sunlitShare(ground);
        float[] z = ground.elevation;
        int width = ground.width;
        double level = reflectance(sinElevation, 1);
        for (int y = 0; y < ground.height; y++) {
            int up = Math.max(0, y - 1);
            int down = Math.min(ground.height - 1, y + 1);
            for (int x = 0; x < width; x++) {
                int left = Math.max(0, x - 1);
                int right = Math.min(width - 1, x + 1);
                double slopeX = (z[y * width + right] - z[y * width + left]) / (right - left);
                double slopeY = (z[down * width + x] - z[up * width + x]) / (down - up);
                double emission = 1 / Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY);
                double incidence = emission * (sinElevation - cosElevation * (slopeX * towardsX + slopeY * towardsY));
                double direct = incidence > 0 ? reflectance(incidence, emission) / level : 0;
                int i = y * width + x;
                light[i] = (float) (ground.albedo[i] * (SCATTERED + (1 - SCATTERED) * light[i] * direct));
            }
        }
        return light;
    }

    /** R = 2L·μ₀/(μ₀ + μ) + (1 − L)·μ₀, with the cosines μ₀ of incidence and μ of emission. */
    private double reflectance(double incidence, double emission) {
        return incidence * (2 * lunarShare / (incidence + emission) + 1 - lunarShare);
    }

    /** Sweeps away from the Sun, a line at a time, carrying the height of the shadow's upper edge. */
    private float[] sunlitShare(Ground ground) {
        boolean byColumns = Math.abs(towardsX) > Math.abs(towardsY);
        int lines = byColumns ? ground.width : ground.height;
        int length = byColumns ? ground.height : ground.width;
        double along = byColumns ? towardsX : towardsY;
        double drift = (byColumns ? towardsY : towardsX) / Math.abs(along);
        float fall = (float) (sinElevation / cosElevation / Math.abs(along));
        float share = (float) Math.abs(drift);
        int side = drift < 0 ? -1 : 1;
        float[] lit = new float[ground.elevation.length];
        float[] edge = new float[length];
        float[] next = new float[length];
        Arrays.fill(edge, -1e9f);
        for (int step = 0; step < lines; step++) {
            int line = along > 0 ? lines - 1 - step : step;
            for (int k = 0; k < length; k++) {
                int i = byColumns ? k * ground.width + line : line * ground.width + k;
                int beside = k + side;
                float sunward = beside < 0 || beside >= length ? ground.elevation[i] : edge[beside];
                float shadow = edge[k] + share * (sunward - edge[k]) - fall;
                // The edge crosses a level pixel while it falls by one step, which smooths the shadow's outline.
                lit[i] = Math.max(0, Math.min(1, (ground.elevation[i] - shadow) / (0.5f * fall) + 0.5f));
                next[k] = Math.max(shadow, ground.elevation[i]);
            }
            float[] done = edge;
            edge = next;
            next = done;
        }
        return lit;
    }
}
