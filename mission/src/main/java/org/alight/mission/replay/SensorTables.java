package org.alight.mission.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.alight.calibration.mount.Mount;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.files.TextRows;
import org.alight.guidance.dynamics.State;
import org.alight.mission.onboard.Measurement;
import org.alight.mission.record.Arrival;
import org.alight.mission.scenario.Scenario;
import org.alight.navigation.filter.ImuSample;
import org.alight.navigation.filter.Kinematics;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The tables of a recording's sensors, from a flight or from a user's own instruments.
 *
 * @param altimeter empty for a recording that has none
 * @param start a pose table whose first row is the first belief; without one, that is the scenario's start
 */
public record SensorTables(Path imu, Optional<Path> altimeter, Path times, Optional<Path> start) {

    private static final List<String> IMU_COLUMNS =
            List.of("time_s", "ax_mps2", "ay_mps2", "az_mps2", "wx_radps", "wy_radps", "wz_radps");
    private static final String ARRIVAL = "arrival_s";

    /** Seconds. An IMU that is silent for longer has not felt the flight, and a filter that has used a frame waits so long. */
    private static final double LONGEST_GAP = 5;

    private static final double FRAME_SPACING = 0.5;

    /** No lander feels more, in m/s², or turns faster, in rad/s. */
    private static final double MOST_ACCELERATION = 1000;

    private static final double MOST_RATE = 20;

    /** A frame that has not been read yet; its pose is only its name and time. */
    record Shot(Pose pose, double arrival, boolean isJudged) {}

    /** The start, and then the IMU's samples after it and the altimeter's readings, in no order. */
    List<Arrival> readings(Scenario scenario, Consumer<String> warn) {
        NamedColumns table = new NamedColumns(imu, "samples", IMU_COLUMNS, List.of(), warn);
        List<TextRows.Row> rows = table.rowsInTime();
        if (rows.isEmpty()) {
            throw new BadInputException(imu, "has no samples under its header; give a row for each");
        }
        Measurement.Start first = first(scenario, table.time(rows.get(0)), warn);
        List<Arrival> readings = new ArrayList<>(List.of(new Arrival(Double.NEGATIVE_INFINITY, first)));
        double before = first.time();
        for (TextRows.Row row : rows) {
            ImuSample sample = sample(table, row);
            if (sample.time() > before + LONGEST_GAP) {
                throw table.error(
                        row,
                        "comes " + Numbers.plain(sample.time() - before, 1)
                                + " s after the start or the sample before; give time_s in seconds, on the clock of the other tables, with no gap of over 5 s");
            }
            if (sample.time() > before) {
                readings.add(new Arrival(sample.time(), new Measurement.Inertial(sample)));
                before = sample.time();
            }
        }
        altimeter.ifPresent(file -> readings.addAll(echoes(file, warn)));
        return readings;
    }

    /** Two a second at most, in order of time. */
    List<Shot> shots(Consumer<String> warn) {
        NamedColumns table =
                new NamedColumns(times, "frames", List.of("time_s"), List.of("frame", ARRIVAL, "judged"), warn);
        List<TextRows.Row> rows = table.rowsInTime();
        List<Shot> shots = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            TextRows.Row row = rows.get(i);
            if (shots.isEmpty()
                    || table.time(row) - shots.get(shots.size() - 1).pose().time() > 0.99 * FRAME_SPACING) {
                String frame = table.text(row, "frame").isEmpty() ? String.valueOf(i) : table.text(row, "frame");
                shots.add(new Shot(
                        new Pose(
                                frame,
                                table.time(row),
                                Vector3D.ZERO,
                                new Mount(0, 0, 0),
                                Optional.empty(),
                                table.place(row)),
                        arrival(table, row),
                        table.number(row, "judged").orElse(1.0) != 0));
            }
        }
        return shots;
    }

    private Measurement.Start first(Scenario scenario, double time, Consumer<String> warn) {
        State usual = scenario.start();
        Pose pose = start.map(file -> PoseTable.read(file, scenario, warn).get(0))
                .orElse(new Pose("", time, usual.position(), scenario.camera().mount(), Optional.of(usual), ""));
        State state = pose.estimate()
                .orElseThrow(() -> new BadInputException(
                        pose.place() + ": the start has no velocity; give the columns vx_mps,vy_mps,vz_mps"));
        if (start.isEmpty()) {
            warn.accept(
                    "With no --start, the filter begins at the scenario's start.position_m, start.velocity_mps and camera angles.");
        }
        return new Measurement.Start(
                new Kinematics(
                        pose.time(),
                        pose.position(),
                        state.velocity(),
                        pose.mount().cameraToSite()),
                state.mass());
    }

    private static ImuSample sample(NamedColumns table, TextRows.Row row) {
        ImuSample sample = new ImuSample(
                table.time(row),
                table.vector(row, "ax_mps2", "ay_mps2", "az_mps2").orElseThrow(),
                table.vector(row, "wx_radps", "wy_radps", "wz_radps").orElseThrow());
        if (sample.acceleration().getNorm() > MOST_ACCELERATION || sample.rate().getNorm() > MOST_RATE) {
            throw table.error(row, "is over 1,000 m/s² or 20 rad/s; give accelerations in m/s² and rates in rad/s");
        }
        return sample;
    }

    /** A range that is empty, or not above 0, is how an altimeter says that it had no echo. */
    private static List<Arrival> echoes(Path file, Consumer<String> warn) {
        NamedColumns table = new NamedColumns(file, "readings", List.of("time_s", "range_m"), List.of(ARRIVAL), warn);
        return table.rows().stream()
                .filter(row -> !table.text(row, "range_m").matches("(?i)|nan")
                        && table.number(row, "range_m").orElseThrow() > 0)
                .map(row -> new Arrival(
                        arrival(table, row),
                        new Measurement.Echo(
                                table.time(row), table.number(row, "range_m").orElseThrow())))
                .toList();
    }

    private static double arrival(NamedColumns table, TextRows.Row row) {
        double arrival = table.number(row, ARRIVAL).orElse(table.time(row));
        if (arrival < table.time(row)) {
            throw table.error(
                    row,
                    "arrival_s is earlier than time_s; give when the reading reached the computer, or leave the column out");
        }
        return arrival;
    }
}
