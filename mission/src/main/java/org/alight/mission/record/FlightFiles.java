package org.alight.mission.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.CsvTable;
import org.alight.files.Json;
import org.alight.files.Numbers;
import org.alight.files.OutputFolder;
import org.alight.guidance.dynamics.State;
import org.alight.mission.onboard.Look;
import org.alight.rig.gantry.GantryCommand;
import org.alight.vision.site.Decision;
import org.alight.vision.site.Site;

/** A flight's record as the files that users keep. */
public final class FlightFiles {
    private FlightFiles() {}

    /** Fails before the flight if its files could not be saved after it. */
    public static void reserve(OutputFolder folder) {
        folder.reserve(
                "result.json",
                "trajectory.csv",
                "gantry.csv",
                AttitudeFiles.TABLE,
                NavigationFiles.TABLE,
                FrameFiles.POSES);
        HeightFiles.reserve(folder);
    }

    /** Writes every file, with the frames that the record has kept. */
    public static void write(FlightRecord flight, JsonNode result, OutputFolder folder) {
        FrameFiles frames = new FrameFiles(folder);
        flight.looks().stream().filter(Look::hasPictures).forEach(frames::add);
        write(flight, result, folder, frames);
    }

    /** For frames that were written as they came. The result goes last, so that a folder which holds one holds the rest. */
    public static void write(FlightRecord flight, JsonNode result, OutputFolder folder, FrameFiles frames) {
        frames.finish();
        folder.write("trajectory.csv", trajectory(flight.trajectory()));
        folder.write("gantry.csv", gantry(flight.gantry()));
        if (flight.end().attitude().isPresent()) {
            folder.write(AttitudeFiles.TABLE, AttitudeFiles.table(flight.trajectory()));
        } else {
            folder.delete(AttitudeFiles.TABLE);
        }
        HeightFiles.write(flight.heights(), folder);
        NavigationFiles.write(flight.navigation(), folder);
        folder.write("result.json", Json.text(result));
    }

    public static ObjectNode result(FlightRecord flight) {
        ObjectNode result = Json.result()
                .put("outcome", flight.verdict().outcome().label())
                .put("reason", flight.verdict().reason())
                .put("reachable", flight.reachable());
        place(result.putObject("aim"), flight.aim());
        place(result.putObject("target"), flight.target());
        ObjectNode touchdown = place(result.putObject("touchdown"), flight.touchdown())
                .put("speed_mps", Numbers.round(flight.speed(), 3));
        flight.end().attitude().ifPresent(attitude -> AttitudeFiles.put(touchdown, attitude));
        result.put("miss_m", Numbers.round(flight.miss(), 3))
                .put("fuel_kg", Numbers.round(flight.fuel(), 3))
                .put("time_s", Numbers.round(flight.end().time(), 3))
                .put("frames", flight.looks().size())
                .put(
                        "touchdown_z_m",
                        Numbers.round(flight.end().state().position().getZ(), 3))
                .put("site_miss_m", Numbers.round(flight.siteMiss(), 3))
                .put("had_safe_site", flight.hindsight().hadSafeSite().orElse(null));
        if (Double.isFinite(flight.hindsight().navigationError())) {
            result.put("navigation_error_m", Numbers.round(flight.hindsight().navigationError(), 3));
        }
        flight.outlook()
                .ifPresent(outlook -> result.put(
                        "safe_probability", Numbers.round(outlook.chosen().safeProbability(), 4)));
        flight.navigation().ifPresent(navigation -> {
            place(result.putObject("chosen_ground"), flight.site());
            NavigationFiles.put(result, navigation);
        });
        flight.piloting().putInto(result);
        putDecisions(result, flight.looks());
        flight.warnings().forEach(result.putArray("warnings")::add);
        return result;
    }

    /** Adds the diverts that were made, and those that were not. */
    public static void putDecisions(ObjectNode result, List<Look> looks) {
        ArrayNode retargets = result.putArray("retargets");
        ArrayNode declined = result.putArray("declined_diverts");
        for (Look look : looks) {
            Decision decision = look.decision();
            if (decision.action() != Decision.Action.KEEP) {
                ObjectNode entry = (decision.action() == Decision.Action.MOVE ? retargets : declined).addObject();
                place(entry.put("time_s", Numbers.round(look.time(), 3)), decision.target())
                        .put("reason", decision.reason());
                decision.outlook()
                        .ifPresent(outlook -> putSites(
                                entry.put(
                                        "safe_probability",
                                        Numbers.round(outlook.chosen().safeProbability(), 4)),
                                outlook.sites()));
            }
        }
    }

    public static void putSites(ObjectNode node, List<Site> sites) {
        ArrayNode ranked = node.putArray("sites");
        sites.forEach(site -> place(ranked.addObject(), site.point())
                .put("safe_probability", Numbers.round(site.safeProbability(), 4)));
    }

    public static ObjectNode place(ObjectNode node, GroundPoint point) {
        return node.put("x_m", Numbers.round(point.x(), 3)).put("y_m", Numbers.round(point.y(), 3));
    }

    public static String trajectory(List<Sample> samples) {
        CsvTable table =
                new CsvTable("time_s,x_m,y_m,z_m,vx_mps,vy_mps,vz_mps,mass_kg,thrust_x_n,thrust_y_n,thrust_z_n");
        for (Sample sample : samples) {
            State state = sample.state();
            table.row(
                    sample.time(),
                    state.position().toArray(),
                    state.velocity().toArray(),
                    state.mass(),
                    sample.thrust().toArray());
        }
        return table.toString();
    }

    private static String gantry(List<GantryCommand> commands) {
        CsvTable table = new CsvTable("rig_time_s,time_s,x_mm,y_mm,z_mm,vx_mm_s,vy_mm_s,vz_mm_s,pace,error_mm");
        for (GantryCommand command : commands) {

            table.row(
                    command.rigTime(),
                    command.flightTime(),
                    command.position().vector().toArray(),
                    command.velocity().toArray(),
                    command.pace(),
                    command.error());
        }
        return table.toString();
    }
}
