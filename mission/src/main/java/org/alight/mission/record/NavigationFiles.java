package org.alight.mission.record;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.calibration.mount.Mount;
import org.alight.files.CsvTable;
import org.alight.files.Numbers;
import org.alight.files.OutputFolder;
import org.alight.navigation.filter.Fault;
import org.alight.navigation.filter.Kinematics;
import org.alight.navigation.filter.Notice;
import org.alight.navigation.filter.Placement;
import org.alight.navigation.filter.Reckoning;
import org.alight.navigation.filter.Rotations;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What the filter believed, as a table and as part of a result. */
public final class NavigationFiles {

    static final String TABLE = "navigation.csv";

    /** Another name, so that a replay into a flight's folder leaves the flight's table alone. */
    public static final String REPLAYED_TABLE = "estimates.csv";

    private static final String ESTIMATES =
            "time_s,x_m,y_m,z_m,vx_mps,vy_mps,vz_mps,tilt_deg,yaw_deg,roll_deg," + columns("sd_");

    private NavigationFiles() {}

    /** Each estimate with its standard deviations. */
    public static String table(List<Reckoning> estimates) {
        CsvTable table = new CsvTable(ESTIMATES);
        estimates.forEach(estimate -> table.row(cells(estimate)));
        return table.toString();
    }

    /** The same with the true errors; an earlier flight's table goes if this one has none. */
    static void write(Optional<NavigationRecord> navigation, OutputFolder folder) {
        if (navigation.isEmpty()) {
            folder.delete(TABLE);
            return;
        }
        CsvTable table = new CsvTable(ESTIMATES, columns("error_"));
        navigation.get().moments().forEach(moment -> table.row(cells(moment.estimate()), inDegrees(moment.errors())));
        folder.write(TABLE, table.toString());
    }

    static void put(ObjectNode result, NavigationRecord navigation) {
        List<Reckoning> estimates =
                navigation.moments().stream().map(Moment::estimate).toList();
        ObjectNode node = put(result, estimates.get(estimates.size() - 1), navigation.frames(), navigation.noticed());
        navigation.injected().stream().map(Fault::label).forEach(node.putArray("faults_injected")::add);
        putNormalisedErrors(node, navigation.normalisedErrors());
    }

    /** Adds what needs no truth, and returns the object that holds it. */
    public static ObjectNode put(ObjectNode result, Reckoning last, List<Placement> frames, List<Notice> noticed) {
        ObjectNode node = result.putObject("navigation")
                .put("frames", frames.size())
                .put(
                        "tracks",
                        frames.stream().mapToLong(Placement::acceptedTracks).sum())
                .put("map_fixes", frames.stream().filter(Placement::isOnMap).count());
        putVector(node, "position_m", last.motion().position());
        putVector(node, "position_sd_m", last.positionDeviation());
        putVector(node, "accelerometer_bias_mps2", last.accelerometerBias());
        putVector(node, "gyro_bias_deg_h", last.gyroBias().scalarMultiply(Math.toDegrees(3600)));
        putVector(node, "mount_deg", Rotations.vector(last.mount()).scalarMultiply(Math.toDegrees(1)));
        ArrayNode faults = node.putArray("faults_noticed");
        noticed.forEach(notice ->
                faults.addObject().put("fault", notice.fault().label()).put("time_s", Numbers.round(notice.time(), 1)));
        return node;
    }

    /** One for each of {@link Moment#AXES}; those that are NaN are left out. */
    public static void putNormalisedErrors(ObjectNode node, List<Double> errors) {
        ObjectNode nees = node.putObject("nees");
        IntStream.range(0, errors.size())
                .filter(i -> !errors.get(i).isNaN())
                .forEach(i -> nees.put(Moment.AXES.get(i), Numbers.round(errors.get(i), 3)));
    }

    private static void putVector(ObjectNode node, String name, Vector3D vector) {
        ArrayNode array = node.putArray(name);
        Arrays.stream(vector.toArray()).forEach(value -> array.add(Numbers.round(value, 6)));
    }

    private static double[] cells(Reckoning estimate) {
        Kinematics motion = estimate.motion();
        Mount camera = estimate.camera().mount();
        return Stream.of(
                        new double[] {motion.time()},
                        inDegrees(Moment.joined(
                                motion.position(),
                                motion.velocity(),
                                new Vector3D(camera.tilt(), camera.yaw(), camera.roll()))),
                        inDegrees(Moment.deviationsOf(estimate)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double[] inDegrees(double[] nine) {
        return IntStream.range(0, nine.length)
                .mapToDouble(i -> i < 6 ? nine[i] : Math.toDegrees(nine[i]))
                .toArray();
    }

    private static String columns(String prefix) {
        return IntStream.range(0, Moment.AXES.size())
                .mapToObj(i -> prefix
                        + Moment.AXES.get(i)
                        + List.of("_m", "_mps", "_deg").get(i / 3))
                .collect(Collectors.joining(","));
    }
}
