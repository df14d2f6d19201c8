package org.alight.mission.onboard;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The points of the ground that the altimeter has struck, from which the height of a site is judged. */
final class Soundings {

    /** How far the ground may depart, for each metre from a sounding, from the shape that the camera has measured. */
    private static final double DOUBTFUL_SLOPE = 0.1;

    private static final int KEPT = 400;
    private static final int USED = 9;

    /** A sounding is wild if it is this many deviations from the median of those used. */
    private static final double GATE = 3;

    private final Deque<Sounding> soundings = new ArrayDeque<>();

    private record Sounding(Vector3D point, double deviation) {

        double doubtAt(GroundPoint site) {
            return Math.hypot(deviation, DOUBTFUL_SLOPE * site.distanceTo(GroundPoint.below(point)));
        }
    }

    void add(Vector3D point, double deviation) {
        soundings.addFirst(new Sounding(point, deviation));
        if (soundings.size() > KEPT) {
            soundings.removeLast();
        }
    }

    /** The height of {@code shape} at the site, raised by the weighted mean of what the best soundings find it off by. */
    double heightAt(GroundPoint site, Surface shape) {
        List<Sounding> best = soundings.stream()
                .sorted(Comparator.comparingDouble(sounding -> sounding.doubtAt(site)))
                .limit(USED)
                .toList();
        double[] offsets = best.stream()
                .mapToDouble(sounding -> sounding.point().getZ()
                        - shape.heightAt(
                                sounding.point().getX(), sounding.point().getY()))
                .toArray();
        double median =
                offsets.length == 0 ? 0 : Arrays.stream(offsets).sorted().toArray()[offsets.length / 2];
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < offsets.length; i++) {
            double doubt = best.get(i).doubtAt(site);
            double weight = Math.abs(offsets[i] - median)
                            <= GATE * best.get(offsets.length / 2).doubtAt(site)
                    ? 1 / (doubt * doubt)
                    : 0;
            sum += weight * offsets[i];
            weights += weight;
        }
        return shape.heightAt(site.x(), site.y()) + (weights > 0 ? sum / weights : 0);
    }
}
