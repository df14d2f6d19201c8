package org.alight.mission.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.alight.mission.onboard.FlightComputer;
import org.alight.mission.onboard.Look;
import org.alight.mission.onboard.Measurement;
import org.alight.mission.record.Arrival;
import org.alight.mission.record.Moment;
import org.alight.mission.record.Sample;
import org.alight.mission.scenario.Faults;
import org.alight.mission.scenario.OwnSensors;
import org.alight.mission.scenario.Scenario;
import org.alight.navigation.filter.ErrorBudget;
import org.alight.navigation.filter.Fault;
import org.alight.navigation.filter.ImuSample;
import org.alight.navigation.filter.Reckoning;
import org.alight.navigation.filter.Rotations;
import org.alight.rig.sensor.Altimeter;
import org.alight.rig.sensor.Imu;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The lander's own IMU, altimeter and camera, on one platform, with their errors, delays and faults. */
final class Instruments implements Sensors {

    /** The platform's fastest turn, in rad/s. */
    private static final double SLEW = 0.5;

    /** What is left of the light in a dark frame. */
    private static final double DARKENED = 0.02;

    private final OwnSensors sensors;
    private final Faults faults;
    private final Flaws flaws;
    private final CameraModel believedCamera;
    private final Gravity gravity;
    private final Surface ground;
    private final Imu imu;
    private final Altimeter altimeter;

    /** In the order in which they were taken, which need not be that of their arrival. */
    private final List<Arrival> onTheWay = new ArrayList<>();

    private final Map<Double, CameraPose> exposures = new HashMap<>();
    private Sample last;
    private Rotation attitude;
    private Rotation goal;

    Instruments(Scenario scenario, OwnSensors sensors, Flaws flaws, Surface ground) {
        this.sensors = sensors;
        this.flaws = flaws;
        this.ground = ground;
        faults = sensors.faults();
        believedCamera = scenario.camera().model();
        gravity = scenario.approach().gravity();
        SplittableRandom random = new SplittableRandom(-scenario.seed() - 3);
        ErrorBudget.Imu grade = sensors.errors().imu();
        altimeter = new Altimeter(ground, random.split());
        imu = new Imu(
                new Imu.Grade(
                        grade.gyroBias(),
                        grade.gyroNoise(),
                        grade.accelerometerBias(),
                        grade.accelerometerNoise(),
                        grade.scale()),
                random.split());
        last = new Sample(0, scenario.start(), Vector3D.ZERO);
        attitude = scenario.camera().mount().cameraToSite();
        goal = attitude;
        send(flaws.start(), 0);
    }

    @Override
    public CameraPose truePose(Vector3D position) {
        return new CameraPose(position, attitude.applyTo(flaws.mount()));
    }

    @Override
    public Optional<Measurement> shoot(Plant<?> lander, Stage stage) {
        double time = lander.time();
        Vector3D position = lander.state().position();
        double height = gravity.heightAboveGround(position) - ground.heightAt(position.getX(), position.getY());
        if (height >= sensors.lowestFrame() && !faults.holds(Fault.NO_FRAMES, time)) {
            stage.shoot(truePose(position)).ifPresent(shot -> {
                exposures.put(time, truePose(shot.position()));
                GreyImage frame = faults.holds(Fault.DARK_FRAMES, time) ? darkened(shot.frame()) : shot.frame();
                send(new Measurement.Exposure(time, frame), sensors.frameDelay());
            });
        }
        return Optional.empty();
    }

    /** The computer steers the platform and the engine in the frame that it believes. */
    @Override
    public void obey(FlightComputer<?> computer, Plant<?> lander) {
        goal = attitude.applyTo(computer.turn());
        computer.estimate().map(this::attitudeError).ifPresent(lander::misalign);
    }

    @Override
    public void feel(Sample sample) {
        double seconds = sample.time() - last.time();
        if (seconds <= 0) {
            return;
        }
        Vector3D wanted = Rotations.vector(attitude.applyInverseTo(goal));
        Vector3D rate = wanted.scalarMultiply(Math.min(1 / seconds, SLEW / wanted.getNorm()));
        Rotation half = Rotations.about(rate.scalarMultiply(seconds / 2));
        State before = last.state();
        Vector3D felt = sample.state()
                .velocity()
                .subtract(before.velocity())
                .scalarMultiply(1 / seconds)
                .subtract(gravity.at(before.position().add(seconds / 2, before.velocity())));
        send(
                new Measurement.Inertial(new ImuSample(
                        sample.time(),
                        imu.acceleration(attitude.applyTo(half).applyInverseTo(felt), seconds),
                        imu.rate(rate, seconds))),
                0);
        attitude = attitude.applyTo(half).applyTo(half);
        last = sample;
        sound(sample.time(), truePose(sample.state().position()));
    }

    @Override
    public void report(Plant<?> lander, Consumer<Arrival> computer) {
        Predicate<Arrival> isDue = arrival -> arrival.time() <= lander.time();
        List<Arrival> due =
                onTheWay.stream().filter(isDue).sorted(Arrival.ORDER).toList();
        onTheWay.removeIf(isDue);
        due.forEach(computer);
    }

    /** By the pixel that showed it; ground just outside the frame is taken along its ray. */
    @Override
    public Optional<GroundPoint> truePlace(Look look, GroundPoint point) {
        Vector3D seen = look.snapshot().pose().siteToCamera(look.surface().under(point));
        double zoom = believedCamera.fx() / flaws.camera().fx();
        Vector3D ray = new Vector3D(zoom * seen.getX(), zoom * seen.getY(), seen.getZ());
        return Optional.ofNullable(exposures.get(look.time()))
                .flatMap(pose -> ground.hit(pose.position(), pose.cameraToSite().applyTo(ray)))
                .map(GroundPoint::below);
    }

    @Override
    public Optional<Moment> judge(FlightComputer<?> computer, State truth) {
        return computer.estimate()
                .map(estimate -> new Moment(
                        estimate,
                        estimate.motion().position().subtract(truth.position()),
                        estimate.motion().velocity().subtract(truth.velocity()),
                        Rotations.vector(attitudeError(estimate).revert())));
    }

    /** Turns a direction that the lander believes into the true one. */
    private Rotation attitudeError(Reckoning estimate) {
        return attitude.applyTo(estimate.motion().attitude().revert());
    }

    private void sound(double time, CameraPose pose) {
        double factor = faults.holds(Fault.NOISY_ALTIMETER, time) ? faults.noiseFactor() : 1;
        // Ground that is higher is the same to the beam as a lander that is lower.
        CameraPose overPlateau =
                new CameraPose(pose.position().subtract(faults.plateau(time), Vector3D.PLUS_K), pose.cameraToSite());
        altimeter
                .read(
                        time,
                        overPlateau,
                        range -> factor * sensors.errors().altimeter().deviationAt(range))
                .stream()
                .filter(range -> range > 0 && !faults.holds(Fault.NO_ALTIMETER, time))
                .forEach(range -> send(
                        new Measurement.Echo(time, range),
                        faults.holds(Fault.LATE_ALTIMETER, time) ? faults.delay() : 0));
    }

    private void send(Measurement measurement, double delay) {
        onTheWay.add(new Arrival(measurement.time() + delay, measurement));
    }

    private static GreyImage darkened(GreyImage frame) {
        return GreyImage.of(frame.width(), frame.height(), (x, y) -> Math.ceil(DARKENED * frame.at((int) x, (int) y)));
    }
}
