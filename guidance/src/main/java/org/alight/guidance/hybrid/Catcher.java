package org.alight.guidance.hybrid;

import org.alight.guidance.hybrid.HybridController.Mode;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The hybrid controller at work on one reference: it remembers which of its two laws has the lander. */
public final class Catcher {
    private final HybridController controller;
    private final double end;
    private Mode mode = Mode.LOCAL;

    /** {@code end} is the time at which the reference ends. */
    public Catcher(HybridController controller, double end) {
        this.controller = controller;
        this.end = end;
    }

    /** What to add to the reference's thrust, in m/s², for a step of some seconds. */
    public Vector3D correction(Deviation error, double time, double step) {
        mode = controller.next(mode, error, time, end);
        return controller.correction(mode, error, time, step);
    }
}
