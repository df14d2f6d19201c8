package org.alight.vision.heights;

import java.util.OptionalDouble;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.ground.Layer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Finds roughly how high the ground is, by trying level planes until a pair's frames agree. */
final class Sweep {

    private static final int CELLS = 40;

    /** The ground may be this many times nearer or farther than it is expected. */
    private static final double RANGE = 4;

    /** A correlation counts from this many times what chance would give. */
    private static final double SIGNIFICANT = 7;

    private Sweep() {}

    /** {@code span} is the width of ground to compare, over its distance from the newer camera. */
    static OptionalDouble height(Pair pair, double span) {
        Vector3D camera = pair.newer().pose().position();
        Vector3D expected = pair.focus().subtract(camera);
        // From one plane to the next the frames slide by at most a cell.
        double step = 1 + Math.max(0.01, Math.min(0.2, span / CELLS / pair.parallax()));
        double best = SIGNIFICANT;
        OptionalDouble height = OptionalDouble.empty();
        for (double factor = 1 / RANGE; factor < RANGE; factor *= step) {
            Vector3D point = camera.add(factor, expected);
            GroundGrid grid = GroundGrid.centredOn(
                    GroundPoint.below(point), span * factor * expected.getNorm() / CELLS, CELLS, CELLS);
            Textures textures = new Textures(
                    new Pair(pair.older(), pair.newer(), point, pair.parallax()), new Layer(grid), point.getZ());
            double score = textures.correlation() * Math.sqrt(textures.cells());
            if (score > best) {
                best = score;
                height = OptionalDouble.of(point.getZ());
            }
        }
        return height;
    }
}
