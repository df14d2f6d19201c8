package org.alight.rig.gantry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The box that the camera may move in, and each axis's top speed in mm/s. */
public record GantryLimits(BedPoint least, BedPoint most, Vector3D speed) {

    public BedPoint clamp(BedPoint point) {
        return new BedPoint(
                Math.max(least.x(), Math.min(most.x(), point.x())),
                Math.max(least.y(), Math.min(most.y(), point.y())),
                Math.max(least.z(), Math.min(most.z(), point.z())));
    }

    /** The millimetres by which a point lies outside the box; zero inside it. */
    public double overshoot(BedPoint point) {
        return clamp(point).vector().distance(point.vector());
    }

    /** The seconds that the slowest axis needs for a move. */
    public double timeFor(Vector3D move) {
        return Math.max(
                Math.abs(move.getZ()) / speed.getZ(),
                Math.max(Math.abs(move.getX()) / speed.getX(), Math.abs(move.getY()) / speed.getY()));
    }
}
