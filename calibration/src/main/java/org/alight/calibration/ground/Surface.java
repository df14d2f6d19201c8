package org.alight.calibration.ground;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The ground's shape in the site frame, in metres. It has a height everywhere, and no overhangs. */
public interface Surface {

    /** The plane z = 0. */
    static Surface level() {
        return new Level(0);
    }

    double heightAt(double x, double y);

    /**
     * How far a ray from above the ground goes before it meets it; infinite for a ray into the sky.
     *
     * @param clear a distance for which the ray is known to stay above the ground, or 0
     */
    double distanceAlong(Vector3D origin, Vector3D unit, double clear);

    /** A distance for which every ray within {@code spread} radians of this one stays above the ground. */
    default double clearAlong(Vector3D origin, Vector3D unit, double spread) {
        return 0;
    }

    /** Where a ray from above the ground first meets it; empty for a ray into the sky. */
    default Optional<Vector3D> hit(Vector3D origin, Vector3D direction) {
        Vector3D unit = direction.normalize();
        double distance = distanceAlong(origin, unit, 0);
        return Double.isFinite(distance) ? Optional.of(origin.add(distance, unit)) : Optional.empty();
    }

    default Vector3D under(GroundPoint point) {
        return point.atHeight(heightAt(point.x(), point.y()));
    }

    /** A level plane. */
    record Level(double height) implements Surface {

        @Override
        public double heightAt(double x, double y) {
            return height;
        }

        @Override
        public double distanceAlong(Vector3D origin, Vector3D unit, double clear) {
            return unit.getZ() < 0 ? (height - origin.getZ()) / unit.getZ() : Double.POSITIVE_INFINITY;
        }
    }
}
