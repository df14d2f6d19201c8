package org.alight.guidance.fitted;

import org.alight.guidance.smooth.Path;
import org.alight.guidance.smooth.Transfer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A way to the ground: a path to a gate, the limits that it was planned within, and what follows it.
 *
 * @param leadIn seconds at its start in which a polynomial law follows the least-fuel path
 * @param deltaV to the gate, in m/s
 */
record Course(Path path, Transfer transfer, Margins margins, double leadIn, double deltaV) {
    Course(Path path, Transfer transfer, Margins margins, double leadIn) {
        this(path, transfer, margins, leadIn, path.effort(0).deltaV());
    }

    /** Where on the ground it ends. */
    Vector3D site() {
        return transfer.gravity().atHeight(path.position(path.duration()), 0);
    }

    /** The Δv to the ground. */
    double total() {
        return deltaV + margins.terminal;
    }
}
