package org.alight.mission.scenario;

import java.util.Optional;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Settings;
import org.alight.rig.gantry.BedMapping;
import org.alight.rig.gantry.BedPoint;
import org.alight.rig.gantry.GantryLimits;
import org.alight.rig.grbl.Bed;
import org.alight.rig.grbl.GrblSettings;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How the flight is scaled onto the rig. The last three are for a physical gantry alone.
 *
 * @param period the seconds between velocity commands
 * @param terrainZ the machine Z at which the lens would touch the terrain; empty for the end of travel
 * @param floor the least height above the terrain, in millimetres
 * @param watchdog the seconds of silence that are a fault
 */
public record GantrySetup(
        BedMapping mapping,
        GantryLimits limits,
        double period,
        Optional<Double> terrainZ,
        double floor,
        double watchdog) {
    /** The share of the bed that is kept round the target for diverts, when the whole flight does not fit. */
    private static final double MARGIN = 0.025;

    static GantrySetup read(Settings settings, GroundPoint start, GroundPoint aim) {
        double scale = settings.get("gantry.scale").between(10, 1e6);
        double[] travel = settings.get("gantry.travel_mm").numbersBetween(3, 10, 1e5);
        double millimetres = 1000 / scale;
        double turn = turn(settings);
        Vector3D from = BedMapping.turned(start.atHeight(0), turn).scalarMultiply(millimetres);
        Vector3D to = BedMapping.turned(aim.atHeight(0), turn).scalarMultiply(millimetres);
        double[] origin = settings.find("gantry.origin_mm")
                .map(place -> place.numbers(2))
                .orElseGet(() -> new double[] {
                    bestOrigin(from.getX(), to.getX(), travel[0]), bestOrigin(from.getY(), to.getY(), travel[1])
                });
        return new GantrySetup(
                new BedMapping(scale, new BedPoint(origin[0], origin[1], 0), turn),
                new GantryLimits(
                        new BedPoint(0, 0, 0),
                        new BedPoint(travel[0], travel[1], travel[2]),
                        new Vector3D(settings.get("gantry.speed_max_mm_s").numbersBetween(3, 1, 1e5))),
                settings.get("gantry.period_s").between(0.01, 1),
                settings.find("gantry.terrain_z_mm").map(level -> level.between(-1e5, 1e5)),
                settings.get("gantry.floor_mm").between(0, 1e5),
                settings.get("gantry.watchdog_s").between(0.3, 60));
    }

    static double turn(Settings settings) {
        return Math.toRadians(settings.get("gantry.turn_deg").between(-360, 360));
    }

    /** The bed under a machine, whose own travel counts in place of {@link #limits}. */
    public Bed bed(GrblSettings machine) {
        return Bed.of(machine, terrainZ, floor, limits.speed(), period);
    }

    /** Centres the flight on one axis of the bed, but keeps its end there whatever its length. */
    private static double bestOrigin(double start, double aim, double travel) {
        double aimOnBed = (travel + aim - start) / 2;
        return Math.max(MARGIN * travel, Math.min((1 - MARGIN) * travel, aimOnBed)) - aim;
    }
}
