package org.alight.mission.lab;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.alight.files.Numbers;
import org.alight.mission.scenario.GantrySetup;
import org.alight.rig.fault.RigFault;
import org.alight.rig.gantry.BedPoint;
import org.alight.rig.gantry.Gantry;
import org.alight.rig.grbl.Bed;
import org.alight.rig.grbl.Grbl;
import org.alight.rig.grbl.GrblGantry;
import org.alight.rig.grbl.GrblSettings;

/** A controller together with what a scenario says of its bed. Whatever moves a real gantry gets it from here. */
public record Machine(Grbl grbl, GantrySetup setup) {

    /** Until {@link #isBedSure}, its heights count from the end of travel. */
    public Bed bed() {
        return Bed.of(
                grbl.settings(),
                setup.terrainZ().filter(known -> isBedSure()),
                setup.floor(),
                setup.limits().speed(),
                setup.period());
    }

    /** Whether homing will leave the bed's limits as they are. Only the terrain's height is in machine coordinates. */
    public boolean isBedSure() {
        return grbl.settings().homing().isPositionSure() || setup.terrainZ().isEmpty();
    }

    public BedPoint position() {
        return bed().machineToBed(grbl.position());
    }

    /** What the operator should know before it moves. */
    public List<String> warnings() {
        if (!grbl.settings().hasHoming()) {
            return List.of(Lab.NO_HOMING);
        }
        return grbl.settings().homing().isNegative(2)
                ? List.of(
                        "Z homes downwards ($23), so homing lowers the camera to the end of its travel, whatever lies there.")
                : List.of();
    }

    /** The danger of going down, if the terrain's height is unknown. */
    public Optional<String> unknownTerrain() {
        return setup.terrainZ().isPresent()
                ? Optional.empty()
                : Optional.of(
                        "The terrain's height is not known (gantry.terrain_z_mm), so the camera may go down to "
                                + Numbers.plain(bed().limits().least().z(), 1)
                                + " mm above the end of Z's travel, through whatever lies there. 'alight rig register' measures it.");
    }

    public void home() {
        GrblSettings settings = grbl.settings();
        if (!settings.hasHoming()) {
            throw new RigFault(
                    "the controller cannot home, since homing is off ($22=0). Park the carriage at the"
                            + " top of X, Y and Z, and switch it off and on; or clear an alarm with 'alight rig home --unlock'");
        }
        double lowest = settings.homing().position().getZ() - settings.pullOff();
        if (settings.homing().isNegative(2)
                && setup.terrainZ().filter(terrain -> terrain > lowest).isPresent()) {
            throw new RigFault(
                    "Z homes downwards ($23), to below the terrain (gantry.terrain_z_mm); make Z home upwards");
        }
        grbl.home();
    }

    /** Homes it if it needs that, and says so first. */
    public void homeIfNeeded(Consumer<String> say) {
        if (grbl.needsHoming()) {
            say.accept("Homing the gantry");
            home();
        }
    }

    /** Goes straight up to the top of Z. */
    public static void rise(Gantry gantry) {
        BedPoint here = gantry.positionAt(gantry.time());
        gantry.moveTo(new BedPoint(here.x(), here.y(), gantry.limits().most().z()));
    }

    /** Refuses a controller that needs homing. */
    public GrblGantry gantry() {
        return new GrblGantry(grbl, bed(), setup.period());
    }
}
