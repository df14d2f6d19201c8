package org.alight.navigation.filter;

import static org.alight.navigation.filter.ErrorState.ACCELEROMETER_BIAS;
import static org.alight.navigation.filter.ErrorState.ACCELEROMETER_SCALE;
import static org.alight.navigation.filter.ErrorState.ATTITUDE;
import static org.alight.navigation.filter.ErrorState.AXES;
import static org.alight.navigation.filter.ErrorState.GYRO_BIAS;
import static org.alight.navigation.filter.ErrorState.GYRO_SCALE;
import static org.alight.navigation.filter.ErrorState.MOUNT;
import static org.alight.navigation.filter.ErrorState.POSITION;
import static org.alight.navigation.filter.ErrorState.VELOCITY;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.alight.calibration.ground.CameraPose;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Carries the state forwards by the IMU, and back again to the time of a late measurement. */
final class Strapdown {

    /** Seconds by which a measurement may be late. */
    private static final double MEMORY = 30;

    private final ErrorState state;
    private final ErrorBudget.Imu imu;
    private final UnaryOperator<Vector3D> gravity;
    private final Deque<Step> steps = new ArrayDeque<>();
    private double time;

    /** {@code acceleration} is in the site frame, with gravity, and {@code rate} on the platform's axes. */
    private record Step(double start, Vector3D acceleration, Vector3D rate) {}

    /** The camera as it was {@code age} seconds ago, and how the present errors bear on that. */
    record Past(CameraPose camera, Rotation platform, double age) {

        /** Of the camera's position along a direction. */
        Sensitivity position(Vector3D along) {
            return new Sensitivity().add(POSITION, along).add(VELOCITY, along.scalarMultiply(-age));
        }

        /** Of its turn about an axis of the site frame. */
        Sensitivity turn(Vector3D about) {
            return new Sensitivity().add(ATTITUDE, about).add(MOUNT, platform.applyInverseTo(about));
        }
    }

    Strapdown(ErrorState state, double time, ErrorBudget.Imu imu, UnaryOperator<Vector3D> gravity) {
        this.state = state;
        this.time = time;
        this.imu = imu;
        this.gravity = gravity;
    }

    Kinematics motion() {
        return new Kinematics(time, state.vector(POSITION), state.vector(VELOCITY), state.rotation(ATTITUDE));
    }

    void advance(ImuSample sample) {
        double dt = sample.time() - time;
        Vector3D rate = calibrated(sample.rate(), GYRO_BIAS, GYRO_SCALE);
        Vector3D felt = calibrated(sample.acceleration(), ACCELEROMETER_BIAS, ACCELEROMETER_SCALE);
        Rotation half = Rotations.about(rate.scalarMultiply(dt / 2));
        Rotation midway = state.rotation(ATTITUDE).applyTo(half);
        Vector3D position = state.vector(POSITION);
        Vector3D velocity = state.vector(VELOCITY);
        Vector3D acceleration = midway.applyTo(felt).add(gravity.apply(position.add(dt / 2, velocity)));

        spreadErrors(midway, felt, rate, dt);
        state.set(POSITION, position.add(dt, velocity).add(dt * dt / 2, acceleration));
        state.set(VELOCITY, velocity.add(dt, acceleration));
        state.set(ATTITUDE, midway.applyTo(half));

        steps.addFirst(new Step(time, acceleration, rate));
        time = sample.time();
        while (steps.size() > 1 && steps.getLast().start() < time - MEMORY) {
            steps.removeLast();
        }
    }

    /** Empty for a time that is no longer remembered. The IMU's own errors since then are neglected. */
    Optional<Past> at(double then) {
        Vector3D position = state.vector(POSITION);
        Vector3D velocity = state.vector(VELOCITY);
        Rotation attitude = state.rotation(ATTITUDE);
        double reached = time;
        for (Iterator<Step> back = steps.iterator(); reached > then; ) {
            if (!back.hasNext()) {
                return Optional.empty();
            }
            Step step = back.next();
            double dt = reached - Math.max(then, step.start());
            position = position.subtract(dt, velocity).add(dt * dt / 2, step.acceleration());
            velocity = velocity.subtract(dt, step.acceleration());
            attitude = attitude.applyTo(Rotations.about(step.rate().scalarMultiply(-dt)));
            reached = Math.max(then, step.start());
        }
        CameraPose camera =
                new CameraPose(position.add(then - reached, velocity), attitude.applyTo(state.rotation(MOUNT)));
        return Optional.of(new Past(camera, attitude, time - then));
    }

    /** δv̇ = δθ × R·f − R·(δb + f∘δs), and δθ̇ = −R·(δb + ω∘δs). */
    private void spreadErrors(Rotation attitude, Vector3D felt, Vector3D rate, double dt) {
        Sensitivity[] rows = new Sensitivity[9];
        for (int axis = 0; axis < 3; axis++) {
            Vector3D own = attitude.applyInverseTo(AXES.get(axis)).scalarMultiply(-dt);
            Sensitivity gained = new Sensitivity()
                    .add(
                            ATTITUDE,
                            attitude.applyTo(felt).crossProduct(AXES.get(axis)).scalarMultiply(dt))
                    .add(ACCELEROMETER_BIAS, own)
                    .add(ACCELEROMETER_SCALE, each(own, felt));
            rows[POSITION + axis] = new Sensitivity()
                    .add(POSITION + axis, 1)
                    .add(VELOCITY + axis, dt)
                    .add(dt / 2, gained);
            rows[VELOCITY + axis] = gained.add(VELOCITY + axis, 1);
            rows[ATTITUDE + axis] = new Sensitivity()
                    .add(ATTITUDE + axis, 1)
                    .add(GYRO_BIAS, own)
                    .add(GYRO_SCALE, each(own, rate));
        }
        state.covariance.redefine(POSITION, List.of(rows));
        state.covariance.loosenEach(VELOCITY, imu.accelerometerNoise() * Math.sqrt(dt));
        state.covariance.loosenEach(ATTITUDE, imu.gyroNoise() * Math.sqrt(dt));
    }

    private Vector3D calibrated(Vector3D reading, int bias, int scale) {
        return reading.subtract(state.vector(bias)).subtract(each(reading, state.vector(scale)));
    }

    private static Vector3D each(Vector3D one, Vector3D other) {
        return new Vector3D(one.getX() * other.getX(), one.getY() * other.getY(), one.getZ() * other.getZ());
    }
}
