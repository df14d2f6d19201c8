package org.alight.vision.canny;

/** Looks for a rim's edge pixels along rays from a circle's centre. */
final class Rays {
    static final int COUNT = 16;

    /** The cosine of the widest angle between a ray and the gradient of a rim pixel on it. */
    private static final float LEAST_ALIGNMENT = 0.65f;
    /** Short enough that a ray seldom slips through a diagonal edge. */
    private static final double STEP_PX = 0.75;
    /** A rim that lies farther from the circle is left to the next level of the pyramid. */
    private static final int MOST_PROBES = 64;

    private static final double[] COS = new double[COUNT];
    private static final double[] SIN = new double[COUNT];
    /** For each ray, the cosine of its angle to each of the {@link Bearings}. */
    private static final float[] ALIGNMENT = new float[COUNT * Bearings.COUNT];
    // For each ray, the pixels to probe, from where it crosses the circle: outwards and inwards by turns.
    private static final int[] ACROSS = new int[COUNT * MOST_PROBES];
    private static final int[] DOWN = new int[COUNT * MOST_PROBES];

    static {
        for (int ray = 0; ray < COUNT; ray++) {
            COS[ray] = Math.cos(2 * Math.PI * ray / COUNT);
            SIN[ray] = Math.sin(2 * Math.PI * ray / COUNT);
            for (int bearing = 0; bearing < Bearings.COUNT; bearing++) {
                ALIGNMENT[ray * Bearings.COUNT + bearing] =
                        (float) (Bearings.x(bearing) * COS[ray] + Bearings.y(bearing) * SIN[ray]);
            }
            for (int probe = 0; probe < MOST_PROBES; probe++) {
                int steps = probe % 2 == 0 ? -probe / 2 : (probe + 1) / 2;
                ACROSS[ray * MOST_PROBES + probe] = (int) Math.round(steps * STEP_PX * COS[ray]);
                DOWN[ray * MOST_PROBES + probe] = (int) Math.round(steps * STEP_PX * SIN[ray]);
            }
        }
    }

    private final Edges edges;
    private final int width;
    private final int[] offsets = new int[ACROSS.length];
    private final Points found = new Points();
    private final double[] weights = new double[COUNT];

    Rays(Edges edges) {
        this.edges = edges;
        width = edges.gradient.width;
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = DOWN[i] * width + ACROSS[i];
        }
    }

    /** The cosine of the angle between a ray and a unit vector. */
    static double along(int ray, double x, double y) {
        return COS[ray] * x + SIN[ray] * y;
    }

    /**
     * On each ray, the edge pixel nearest to the circle that faces as expected. The points last until the next cast.
     *
     * @param expected for each ray, how clearly the rim brightens outwards; negative for inwards, and zero to skip it
     * @param least how many points are of use; the cast ends once it cannot find so many
     */
    Points cast(Circle circle, double[] expected, int reachPx, int least) {
        found.clear();
        int probes = Math.min(MOST_PROBES, 1 + 2 * (int) (reachPx / STEP_PX));
        for (int ray = 0; ray < COUNT && found.size() + COUNT - ray >= least; ray++) {
            if (expected[ray] != 0) {
                search(circle, ray, expected[ray], probes);
            }
        }
        return found;
    }

    /** How well each point of the last cast faced along its ray, times how clear it was expected to be. */
    double weight(int point) {
        return weights[point];
    }

    private void search(Circle circle, int ray, double expected, int probes) {
        int sense = (expected > 0 ? ray : (ray + COUNT / 2) % COUNT) * Bearings.COUNT;
        int x = (int) (circle.x() + circle.radius() * COS[ray]);
        int y = (int) (circle.y() + circle.radius() * SIN[ray]);
        int start = y * width + x;
        for (int i = ray * MOST_PROBES; i < ray * MOST_PROBES + probes; i++) {
            float alignment = ALIGNMENT[sense + edges.bearing(start + offsets[i])];
            if (alignment > LEAST_ALIGNMENT && x + ACROSS[i] >= 0 && x + ACROSS[i] < width) {
                weights[found.size()] = alignment * Math.abs(expected);
                found.add(x + ACROSS[i] + 0.5, y + DOWN[i] + 0.5);
                return;
            }
        }
    }
}
