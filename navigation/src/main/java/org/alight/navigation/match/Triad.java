package org.alight.navigation.match;

import java.util.ArrayList;
import java.util.List;
import org.alight.vision.crater.Crater;
import org.hipparchus.util.FastMath;

/**
 * A crater, the anchor, with two of its neighbours in clockwise order, described by what no turn or zoom changes.
 *
 * @param angle at the anchor, from 0 to π
 * @param lean the logarithm of the second side over the first
 * @param anchorSize with the other two sizes, the logarithm of a diameter over the two sides' geometric mean
 * @param heading of the angle's bisector in the picture
 * @param span the logarithm of the two sides' geometric mean, in pixels
 */
record Triad(
        int anchor,
        int first,
        int second,
        double angle,
        double lean,
        double anchorSize,
        double firstSize,
        double secondSize,
        double heading,
        double span) {

    /** Neighbours are no smaller than this share of the anchor, so a view that shows the anchor shows them too. */
    private static final double LEAST_SHARE = 0.8;

    /** All that an anchor makes with its nearest neighbours among the craters of at least a score. */
    static List<Triad> around(CraterField field, int anchor, int neighbours, double leastScore) {
        Crater centre = field.get(anchor);
        int[] near = field.nearest(
                centre,
                neighbours,
                LEAST_SHARE * centre.diameter(),
                other -> other.score() >= leastScore
                        && other.distanceTo(centre) > Math.max(centre.diameter(), other.radius()));
        double[] bearing = new double[near.length];
        double[] side = new double[near.length];
        double[] size = new double[near.length];
        for (int i = 0; i < near.length; i++) {
            Crater other = field.get(near[i]);
            bearing[i] = FastMath.atan2(other.y() - centre.y(), other.x() - centre.x());
            side[i] = Math.log(other.distanceTo(centre));
            size[i] = Math.log(other.diameter());
        }
        double own = Math.log(centre.diameter());
        List<Triad> triads = new ArrayList<>();
        for (int i = 0; i < near.length; i++) {
            for (int j = 0; j < near.length; j++) {
                double angle = bearing[j] - bearing[i] + (bearing[j] < bearing[i] ? 2 * Math.PI : 0);
                double span = (side[i] + side[j]) / 2;
                if (angle > 0 && angle < Math.PI) {
                    triads.add(new Triad(
                            anchor,
                            near[i],
                            near[j],
                            angle,
                            side[j] - side[i],
                            own - span,
                            size[i] - span,
                            size[j] - span,
                            bearing[i] + angle / 2,
                            span));
                }
            }
        }
        return triads;
    }
}
