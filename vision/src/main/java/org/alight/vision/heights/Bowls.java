package org.alight.vision.heights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.ground.Layer;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.twod.Vector2D;

/**
 * Craters too wide and worn for a detector, found as ground that curves upwards in every direction. Their floors may be
 * level, and are still not where a lander should come down.
 */
final class Bowls {

    /** The radii that are tried on each octave, in its cells. */
    private static final double[] RADII = {7, 10};

    private static final List<Vector2D> DIAMETERS = IntStream.range(0, 6)
            .mapToObj(k -> new Vector2D(Math.cos(Math.PI * k / 6), Math.sin(Math.PI * k / 6)))
            .toList();

    /** Depth over radius: rolling ground reaches the first, and the second is surely a crater. */
    private static final double SHALLOW = 0.03;

    private static final double DEEP = 0.075;

    /** Enough to lose to any ordinary site, but not to a slope near the limit. */
    private static final double MOST_RISK = 0.25;

    /** In radii: a crater's ground levels off by here, and a valley's goes on rising. */
    private static final double OUTSIDE = 1.5;

    private Bowls() {}

    /** The probability that each cell of {@code map} is in no bowl that these octaves show; the finest comes last. */
    static Layer clear(List<Octave.Shape> octaves, GroundGrid map) {
        Layer clear = new Layer(octaves.get(octaves.size() - 1).heights().grid());
        Arrays.fill(clear.values(), 1);
        for (Octave.Shape octave : octaves) {
            for (double radius : RADII) {
                Layer centres = centres(octave, radius);
                double spacing = centres.grid().spacing();
                float[] own = centres.least(radius * spacing, 1)
                        .blurred(spacing / 2)
                        .on(clear.grid())
                        .values();
                for (int i = 0; i < own.length; i++) {
                    clear.values()[i] = Math.min(clear.values()[i], own[i]);
                }
            }
        }
        return clear.on(map);
    }

    /** The probability that a cell is no such bowl's centre. */
    private static Layer centres(Octave.Shape octave, double radius) {
        GroundGrid grid = octave.heights().grid();
        GreyImage heights = octave.heights().toImage().image();
        GreyImage variances = octave.variance().toImage().image();
        return new Layer(
                grid,
                GreyImage.of(grid.columns(), grid.rows(), (x, y) -> {
                            double floor = heights.interpolate(x, y) + Math.sqrt(variances.interpolate(x, y));
                            double depth = Double.POSITIVE_INFINITY;
                            for (int k = 0; k < DIAMETERS.size() && depth > 0; k++) {
                                double rim = ends(heights, x, y, DIAMETERS.get(k), radius);
                                depth = Math.min(
                                        depth,
                                        (rim - floor)
                                                - (ends(heights, x, y, DIAMETERS.get(k), OUTSIDE * radius) - rim));
                            }
                            double share = (depth / (radius * grid.spacing()) - SHALLOW) / (DEEP - SHALLOW);
                            return share > 0 ? 1 - MOST_RISK * Math.min(1, share) : 1;
                        })
                        .toArray());
    }

    /** The mean height of a diameter's two ends, in which the ground's tilt cancels. */
    private static double ends(GreyImage heights, double x, double y, Vector2D direction, double radius) {
        double dx = radius * direction.getX();
        double dy = radius * direction.getY();
        return (heights.interpolate(x + dx, y + dy) + heights.interpolate(x - dx, y - dy)) / 2;
    }
}
