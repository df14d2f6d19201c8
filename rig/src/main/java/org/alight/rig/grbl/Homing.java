package org.alight.rig.grbl;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How a controller finds its place.
 *
 * @param negativeAxes $23: bit 0 is set if X homes to its negative end, bit 1 for Y and bit 2 for Z
 * @param position the machine coordinates that it is expected to report once homed
 * @param isPositionSure false where its configuration may put those anywhere, and the ends of travel with them
 * @param locksUntilHomed whether it starts locked, so that one that is not locked has been homed
 */
public record Homing(int negativeAxes, Vector3D position, boolean isPositionSure, boolean locksUntilHomed) {

    public boolean isNegative(int axis) {
        return ((negativeAxes >> axis) & 1) == 1;
    }
}
