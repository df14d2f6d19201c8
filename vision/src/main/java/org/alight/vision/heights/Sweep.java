package org.alight.vision.heights;

import java.util.Optional;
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

    /**
     * The point on the newer frame's ray to the focus at which the frames agree best, if they agree anywhere.
     *
     * @param span the width of ground to compare, over its distance from the newer camera
     */
    static Optional<Vector3D> ground(Pair pair, double span) {
        Vector3D camera = pair.newer().pose().position();
        Vector3D expected = pair.focus().subtract(camera);
        // From one plane to the next the frames slide by at most a cell.
        double step = 1 + Math.max(0.01, Math.min(0.05, span / CELLS / pair.parallax()));
        double best = 0;
        Optional<Vector3D> ground = Optional.empty();
        for (double factor = 1 / RANGE; factor < RANGE; factor *= step) {
            Vector3D point = camera.add(factor, expected);
            GroundGrid grid = GroundGrid.centredOn(
                    GroundPoint.below(point), span * factor * expected.getNorm() / CELLS, CELLS, CELLS);
            Textures textures = new Textures(
                    new Pair(pair.older(), pair.newer(), point, pair.parallax()), new Layer(grid), point.getZ());
            double correlation = textures.correlation();
            if (correlation > best && correlation * Math.sqrt(textures.cells()) > SIGNIFICANT) {
                best = correlation;
                ground = Optional.of(point);
            }
        }
        return ground;
    }
}
