package org.alight.app.console;

import java.util.function.Consumer;
import org.alight.files.BadInputException;
import org.alight.mission.lab.Machine;
import org.alight.rig.fault.StopSwitch;
import org.alight.rig.gantry.Gantry;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What the panel's buttons make the gantry do. Each returns its last words. */
final class Controls {
    /** The reason of a jog that ended as it should. */
    static final String RELEASED = "the button was let go";

    private Controls() {}

    static String home(Machine machine) {
        machine.home();
        return "Homed.";
    }

    /** Runs until its switch trips, and waits at the floor or the bed's edge. {@code velocity} is in mm/s. */
    static String jog(Machine machine, Vector3D velocity, StopSwitch stop) {
        if (machine.grbl().needsHoming()) {
            throw new BadInputException("The controller does not know where it is; press Home first.");
        }
        Gantry gantry = machine.gantry();
        while (true) {
            gantry.drive(velocity, machine.setup().period());
            stop.check();
        }
    }

    /** Up first, and then to the far corner, which leaves the bed clear. */
    static String park(Machine machine, Consumer<String> say) {
        machine.homeIfNeeded(say);
        Gantry gantry = machine.gantry();
        Machine.rise(gantry);
        gantry.moveTo(gantry.limits().most());
        return "Parked.";
    }
}
