package org.alight.calibration.ground;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The ground's shape in the site frame, in metres. It has a height everywhere, and no overhangs. */
public interface Surface {

    Surface LEVEL = new Level(0);

    double heightAt(double x, double y);

    /** Where a ray from above the ground first meets it; empty for a ray into the sky. */
    Optional<Vector3D> hit(Vector3D origin, Vector3D direction);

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
        public Optional<Vector3D> hit(Vector3D origin, Vector3D direction) {
            return direction.getZ() < 0
                    ? Optional.of(origin.add((height - origin.getZ()) / direction.getZ(), direction))
                    : Optional.empty();
        }
    }
}
