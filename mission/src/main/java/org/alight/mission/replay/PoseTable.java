package org.alight.mission.replay;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.alight.calibration.mount.Mount;
import org.alight.files.BadInputException;
import org.alight.files.TextRows;
import org.alight.guidance.dynamics.State;
import org.alight.mission.scenario.Scenario;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Reads where the camera was for each frame of a recording. */
public final class PoseTable {
    private static final List<String> REQUIRED = List.of("time_s", "x_m", "y_m", "z_m");
    private static final List<String> OPTIONAL = List.of(
            "frame",
            "tilt_deg",
            "yaw_deg",
            "roll_deg",
            "lander_x_m",
            "lander_y_m",
            "lander_z_m",
            "vx_mps",
            "vy_mps",
            "vz_mps",
            "mass_kg");

    private final NamedColumns table;
    private final Scenario scenario;

    private PoseTable(NamedColumns table, Scenario scenario) {
        this.table = table;
        this.scenario = scenario;
    }

    /** What the table leaves out, such as the camera's angles, is the scenario's. */
    public static List<Pose> read(Path file, Scenario scenario, Consumer<String> warn) {
        NamedColumns table = new NamedColumns(file, "poses", REQUIRED, OPTIONAL, warn);
        List<Pose> poses = table.rowsInTime().stream()
                .map(new PoseTable(table, scenario)::pose)
                .toList();
        if (poses.isEmpty()) {
            throw new BadInputException(file, "has no poses under its header; give a row for each frame");
        }
        if (poses.stream().allMatch(pose -> pose.position().getZ() <= 0)) {
            throw new BadInputException(poses.get(0).place()
                    + ": the position is not above the ground, nor is any other; z is up, so give z_m above 0");
        }
        return poses;
    }

    private Pose pose(TextRows.Row row) {
        Vector3D position = table.vector(row, "x_m", "y_m", "z_m").orElseThrow();
        if (position.getNormInf() > 1e7) {
            throw table.error(row, "the position is far from the site; give metres in the site frame");
        }
        Mount fixed = scenario.camera().mount();
        Mount mount = new Mount(
                angle(row, "tilt_deg", fixed.tilt()),
                angle(row, "yaw_deg", fixed.yaw()),
                angle(row, "roll_deg", fixed.roll()));
        double mass = table.number(row, "mass_kg").orElse(scenario.start().mass());
        if (mass <= 0) {
            throw table.error(row, "mass_kg is not above 0; give the lander's mass");
        }
        Optional<State> estimate = table.vector(row, "vx_mps", "vy_mps", "vz_mps")
                .map(velocity -> new State(
                        table.vector(row, "lander_x_m", "lander_y_m", "lander_z_m")
                                .orElse(position),
                        velocity,
                        mass));
        return new Pose(table.text(row, "frame"), table.time(row), position, mount, estimate, table.place(row));
    }

    private double angle(TextRows.Row row, String column, double otherwise) {
        return table.number(row, column).map(Math::toRadians).orElse(otherwise);
    }
}
