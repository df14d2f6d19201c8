package org.alight.guidance.numerics;

import java.util.Optional;
import java.util.function.BiFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Finds how far towards a site that is out of reach a lander can go. */
public final class Bisection {
    private static final double CLOSE_ENOUGH_M = 0.1;

    /** A site within this many metres of a target is that target. */
    private static final double SAME_PLACE_M = 1;

    private Bisection() {}

    /** Whether a site is another place than the target, whatever their heights. */
    public static boolean isElsewhere(Vector3D site, Vector3D target) {
        return Math.hypot(site.getX() - target.getX(), site.getY() - target.getY()) > SAME_PLACE_M;
    }

    /**
     * The answer for the farthest point that has one, on the line from {@code near} to {@code far}.
     *
     * @param atNear the answer for {@code near}
     * @param attempt gives the answer for a point, knowing the best so far
     */
    public static <T> T farthest(Vector3D near, T atNear, Vector3D far, BiFunction<Vector3D, T, Optional<T>> attempt) {
        if (!(near.distance(far) > CLOSE_ENOUGH_M)) {
            return atNear;
        }
        Vector3D middle = new Vector3D(0.5, near, 0.5, far);
        return attempt.apply(middle, atNear)
                .map(answer -> farthest(middle, answer, far, attempt))
                .orElseGet(() -> farthest(near, atNear, middle, attempt));
    }
}
