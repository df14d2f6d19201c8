package org.alight.mission.replay;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.guidance.dynamics.State;
import org.alight.mission.onboard.Belief;
import org.alight.mission.onboard.Measurement;
import org.alight.mission.onboard.Navigator;
import org.alight.mission.record.Arrival;
import org.alight.mission.scenario.Avionics;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.world.CarriedMaps;
import org.alight.navigation.filter.Fault;
import org.alight.navigation.filter.Notice;
import org.alight.navigation.filter.Placement;
import org.alight.navigation.filter.Reckoning;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The navigation filter, run again on a recording's measurements.
 *
 * @param estimates five a second at most
 * @param poses of the frames that are to be judged, in a frame that stays fixed to the ground
 */
public record FilteredPath(List<Reckoning> estimates, List<Placement> frames, List<Notice> noticed, List<Pose> poses) {

    private static final double ESTIMATE_SPACING = 0.19;

    /**
     * Gives each measurement to the scenario's navigator in the order of its arrival.
     *
     * @param scenario one that navigates by its own sensors
     * @param pictures reads the frames of these poses, in their order
     */
    public static FilteredPath of(
            Scenario scenario,
            SensorTables tables,
            Function<List<Pose>, Function<Pose, GreyImage>> pictures,
            Consumer<String> warn) {
        List<Arrival> readings = tables.readings(scenario, warn);
        List<SensorTables.Shot> shots = during(readings, tables.shots(warn), tables.times(), warn);
        Function<Pose, GreyImage> reader =
                pictures.apply(shots.stream().map(SensorTables.Shot::pose).toList());
        Run run = new Run(Avionics.ownNavigator(scenario, CarriedMaps.chart(scenario, warn)));
        Deque<SensorTables.Shot> waiting = new ArrayDeque<>(shots);
        for (Arrival reading : readings.stream().sorted(Arrival.ORDER).toList()) {
            while (!waiting.isEmpty() && waiting.getFirst().arrival() < reading.time()) {
                SensorTables.Shot shot = waiting.removeFirst();
                run.add(
                        shot,
                        Replay.checked(
                                reader.apply(shot.pose()),
                                shot.pose(),
                                scenario.camera().model()));
            }
            run.add(reading.measurement());
        }
        return run.finish(tables.altimeter().isPresent());
    }

    public Reckoning last() {
        return estimates.get(estimates.size() - 1);
    }

    /** The frames that were taken while the IMU ran. */
    private static List<SensorTables.Shot> during(
            List<Arrival> readings, List<SensorTables.Shot> shots, Path file, Consumer<String> warn) {
        DoubleSummaryStatistics span = readings.stream()
                .map(Arrival::measurement)
                .filter(measurement -> !(measurement instanceof Measurement.Echo))
                .mapToDouble(Measurement::time)
                .summaryStatistics();
        String seconds =
                "the IMU's " + Numbers.plain(span.getMin(), 1) + " to " + Numbers.plain(span.getMax(), 1) + " s";
        List<SensorTables.Shot> kept = shots.stream()
                .filter(shot -> shot.pose().time() >= span.getMin() && shot.arrival() < span.getMax())
                .toList();
        if (kept.isEmpty() && !shots.isEmpty()) {
            throw new BadInputException(file, "has no frame within " + seconds + "; put the tables on one clock");
        }
        if (kept.size() < shots.size() - 1) {
            warn.accept(file + ": " + (shots.size() - kept.size()) + " frames lie outside " + seconds
                    + ", and were left out");
        }
        return kept;
    }

    private static final class Run {

        private final Navigator navigator;
        private final List<Reckoning> estimates = new ArrayList<>();
        private final List<Placement> frames = new ArrayList<>();
        private final List<Function<Vector3D, Pose>> poses = new ArrayList<>();

        Run(Navigator navigator) {
            this.navigator = navigator;
        }

        void add(Measurement measurement) {
            if (measurement instanceof Measurement.Inertial
                    && (estimates.isEmpty()
                            || now().motion().time()
                                            - estimates
                                                    .get(estimates.size() - 1)
                                                    .motion()
                                                    .time()
                                    > ESTIMATE_SPACING)) {
                estimates.add(now());
            }
            navigator.update(measurement);
        }

        void add(SensorTables.Shot shot, GreyImage frame) {
            Pose named = shot.pose();
            navigator
                    .update(new Measurement.Exposure(named.time(), frame))
                    .placement()
                    .ifPresent(placement -> {
                        frames.add(placement);
                        Vector3D overGround = placement.pose().position().subtract(now().groundShift());
                        Belief belief = navigator.belief();
                        if (shot.isJudged()) {
                            poses.add(shift -> new Pose(
                                    named.frame(),
                                    named.time(),
                                    overGround.add(shift),
                                    placement.pose().mount(),
                                    Optional.of(new State(overGround.add(shift), belief.velocity(), belief.mass())),
                                    named.place()));
                        }
                    });
        }

        /** A map has told where the ground is by the end, so then every pose is moved there. */
        FilteredPath finish(boolean hasAltimeter) {
            estimates.add(now());
            Vector3D shift = frames.stream().anyMatch(Placement::isOnMap)
                    ? GroundPoint.below(now().groundShift()).atHeight(0)
                    : Vector3D.ZERO;
            return new FilteredPath(
                    List.copyOf(estimates),
                    List.copyOf(frames),
                    navigator.notices().stream()
                            .filter(notice -> hasAltimeter || notice.fault() != Fault.NO_ALTIMETER)
                            .toList(),
                    poses.stream().map(pose -> pose.apply(shift)).toList());
        }

        private Reckoning now() {
            return navigator.estimate().orElseThrow();
        }
    }
}
