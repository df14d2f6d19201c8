package org.alight.guidance.optimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Shapes a descent so that a fixed camera sees the landing site.
 *
 * @param corners the directions of the image's corners in the site frame, in order round it; none for no camera
 */
public record FieldOfView(List<Vector3D> corners) {
    /** The site is held to this middle share of the image, so that the ground round it is seen as well. */
    private static final double MIDDLE = 0.5;

    /** Metres above the site, below which a frame shows too little ground to choose from. */
    private static final double LOWEST_LOOK = 100;

    /** Shares of the flight after which the site could be in view, the best first. */
    private static final double[] ENTRIES = {0.15, 0.3, 0.45, 0.6};

    /** The most that a view is worth, as a share of the fuel. */
    private static final double WORTH = 0.06;

    /** The plan that brings the site into view soonest at a fair price, or else the blind one that was given. */
    public Plan keep(Plan blind, Planner planner) {
        return keep(blind, blind.problem(), planner);
    }

    /** The same, among the plans for a narrower problem than the blind one's. */
    public Plan keep(Plan blind, LandingProblem problem, Planner planner) {
        if (corners.isEmpty()) {
            return blind;
        }
        double exit = 1;
        while (exit > 0
                && blind.stateAt(exit * blind.duration()).altitude()
                                - blind.site().getZ()
                        < LOWEST_LOOK) {
            exit -= 0.02;
        }
        for (int i = 0; i < ENTRIES.length && ENTRIES[i] < exit; i++) {
            Limits limits = problem.limits().withCorridor(new Corridor(walls(MIDDLE), ENTRIES[i], exit));
            Optional<Plan> plan = planner.toTarget(problem.withLimits(limits), blind.duration());
            if (plan.isPresent() && plan.get().fuel() <= (1 + WORTH) * blind.fuel()) {
                return plan.get();
            }
        }
        return blind;
    }

    /** The share of some offsets from the site, of those high enough for a look, from which the site is in view. */
    public double shareSeen(List<Vector3D> offsets) {
        List<Vector3D> walls = walls((1 + MIDDLE) / 2);
        return offsets.stream()
                .filter(offset -> !walls.isEmpty() && offset.getZ() > LOWEST_LOOK)
                .mapToInt(offset -> walls.stream().allMatch(wall -> wall.dotProduct(offset) >= 0) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The lander sees the site if it lies back along a ray of the camera, so the pyramid is the view reversed. */
    private List<Vector3D> walls(double middle) {
        Vector3D centre = corners.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / corners.size());
        List<Vector3D> walls = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Vector3D from = new Vector3D(middle, corners.get(i), 1 - middle, centre);
            Vector3D to = new Vector3D(middle, corners.get((i + 1) % corners.size()), 1 - middle, centre);
            Vector3D normal = from.crossProduct(to).normalize();
            walls.add(normal.dotProduct(centre) < 0 ? normal : normal.negate());
        }
        return walls;
    }
}
