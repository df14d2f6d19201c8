package org.alight.mission.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alight.calibration.mount.Mount;
import org.alight.files.BadInputException;
import org.alight.files.Spelling;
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

    private final TextRows table;
    private final List<String> columns;
    private final Scenario scenario;

    private PoseTable(TextRows table, List<String> columns, Scenario scenario) {
        this.table = table;
        this.columns = columns;
        this.scenario = scenario;
    }

    /** What the table leaves out, such as the camera's angles, is the scenario's. */
    public static List<Pose> read(Path file, Scenario scenario, Consumer<String> warn) {
        TextRows table = new TextRows(file, PoseTable::isHeader);
        List<TextRows.Row> rows =
                table.rows().stream().dropWhile(row -> !isHeader(row.cells())).toList();
        if (rows.size() < 2) {
            throw new BadInputException(
                    file, "has no poses under a header; give the columns " + String.join(",", REQUIRED));
        }
        List<String> header = names(rows.get(0).cells());
        boolean hasUnits = UnitsRow.fits(rows.get(1));
        List<String> known = Stream.concat(REQUIRED.stream(), OPTIONAL.stream()).toList();
        PoseTable reader =
                new PoseTable(table, hasUnits ? UnitsRow.names(header, table, rows.get(1), known) : header, scenario);
        reader.checkColumns(rows.get(0), warn);
        List<Pose> poses = new ArrayList<>();
        for (TextRows.Row row : rows.subList(hasUnits ? 2 : 1, rows.size())) {
            if (row.isComment()) {
                continue;
            }
            Pose pose = reader.pose(row);
            if (!poses.isEmpty() && pose.time() < poses.get(poses.size() - 1).time()) {
                throw table.error(row, "time_s is earlier than in the row above; sort the rows by time");
            }
            poses.add(pose);
        }
        if (poses.isEmpty()) {
            throw new BadInputException(file, "has no poses under its header; give a row for each frame");
        }
        if (poses.stream().allMatch(pose -> pose.position().getZ() <= 0)) {
            throw new BadInputException(poses.get(0).place()
                    + ": the position is not above the ground, nor is any other; z is up, so give z_m above 0");
        }
        return poses;
    }

    private static List<String> names(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9]+", " ")
                        .strip()
                        .replace(' ', '_'))
                .toList();
    }

    private static boolean isHeader(List<String> cells) {
        return names(cells).stream().filter(REQUIRED::contains).count() >= 2
                || names(cells).containsAll(List.of("time", "x", "y", "z"));
    }

    private void checkColumns(TextRows.Row header, Consumer<String> warn) {
        for (String name : REQUIRED) {
            if (!columns.contains(name)) {
                throw table.error(header, "the column " + name + " is missing; give " + String.join(",", REQUIRED));
            }
        }
        for (String name : columns) {
            if (!name.isEmpty() && columns.indexOf(name) != columns.lastIndexOf(name)) {
                throw table.error(header, "the column " + name + " stands twice; keep one");
            }
            if (!name.isEmpty() && !REQUIRED.contains(name) && !OPTIONAL.contains(name)) {
                warn.accept(table.place(header) + ": the column " + name + " is not used; did you mean "
                        + Spelling.nearest(name, OPTIONAL) + "?");
            }
        }
    }

    private Pose pose(TextRows.Row row) {
        Vector3D position = vector(row, "x_m", "y_m", "z_m").orElseThrow();
        if (position.getNormInf() > 1e7) {
            throw table.error(row, "the position is far from the site; give metres in the site frame");
        }
        Mount fixed = scenario.camera().mount();
        Mount mount = new Mount(
                angle(row, "tilt_deg", fixed.tilt()),
                angle(row, "yaw_deg", fixed.yaw()),
                angle(row, "roll_deg", fixed.roll()));
        double mass = number(row, "mass_kg").orElse(scenario.start().mass());
        if (mass <= 0) {
            throw table.error(row, "mass_kg is not above 0; give the lander's mass");
        }
        Optional<State> estimate = vector(row, "vx_mps", "vy_mps", "vz_mps")
                .map(velocity -> new State(
                        vector(row, "lander_x_m", "lander_y_m", "lander_z_m").orElse(position), velocity, mass));
        return new Pose(
                row.cell(columns.indexOf("frame")),
                number(row, "time_s").orElseThrow(),
                position,
                mount,
                estimate,
                table.place(row));
    }

    private double angle(TextRows.Row row, String column, double otherwise) {
        return number(row, column).map(Math::toRadians).orElse(otherwise);
    }

    private Optional<Vector3D> vector(TextRows.Row row, String x, String y, String z) {
        return columns.containsAll(List.of(x, y, z))
                ? Optional.of(new Vector3D(Stream.of(x, y, z)
                        .mapToDouble(name -> table.number(row, columns.indexOf(name)))
                        .toArray()))
                : Optional.empty();
    }

    private Optional<Double> number(TextRows.Row row, String column) {
        return columns.contains(column) ? Optional.of(table.number(row, columns.indexOf(column))) : Optional.empty();
    }
}
