package org.alight.rig.gantry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The site frame ↔ the bed, which have the same vertical.
 *
 * @param scale how many times larger the Moon is than its model
 * @param origin where the site frame's origin is on the bed
 * @param turn of the site frame on the bed, in radians anticlockwise from above
 */
public record BedMapping(double scale, BedPoint origin, double turn) {

    public BedMapping(double scale, BedPoint origin) {
        this(scale, origin, 0);
    }

    public BedPoint siteToBed(Vector3D position) {
        return BedPoint.of(origin.vector().add(1000 / scale, turned(position, turn)));
    }

    public Vector3D bedToSite(BedPoint point) {
        return turned(point.vector().subtract(origin.vector()), -turn).scalarMultiply(scale / 1000);
    }

    /** Anticlockwise about the vertical. */
    public static Vector3D turned(Vector3D vector, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Vector3D(
                cos * vector.getX() - sin * vector.getY(), sin * vector.getX() + cos * vector.getY(), vector.getZ());
    }
}
