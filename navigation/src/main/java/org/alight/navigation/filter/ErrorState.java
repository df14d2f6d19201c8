package org.alight.navigation.filter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.alight.calibration.ground.CameraPose;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The filter's states and the covariance of their errors. The truth is each mean plus its error; for a rotation it is
 * the mean turned by its error, about the axes of the frame that it turns into.
 */
final class ErrorState {

    static final int POSITION = 0;
    static final int VELOCITY = 3;
    static final int ATTITUDE = 6;
    static final int ACCELEROMETER_BIAS = 9;
    static final int GYRO_BIAS = 12;
    static final int ACCELEROMETER_SCALE = 15;
    static final int GYRO_SCALE = 18;
    static final int MOUNT = 21;
    static final int FOCAL = 24;

    /** The height of the ground under the altimeter's beam. */
    static final int GROUND = 25;

    /** East and north: how far the map's craters lie from the ground's, as another Sun moves their rims. */
    static final int MAP_BIAS = 26;

    /** Each keyframe has the camera's position and attitude at its exposure, and then its patches' inverse depths. */
    static final int KEYFRAMES = 5;

    static final int PATCHES = 16;
    private static final int FIRST_KEYFRAME = 28;
    private static final int KEYFRAME_SIZE = 6 + PATCHES;
    static final int SIZE = FIRST_KEYFRAME + KEYFRAMES * KEYFRAME_SIZE;

    static final List<Vector3D> AXES = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

    final Covariance covariance = new Covariance();

    private final double[] means = new double[SIZE];
    private final Map<Integer, Rotation> rotations = new HashMap<>();

    private Supplier<Vector3D> anchor = () -> Vector3D.ZERO;
    private Vector3D groundShift = Vector3D.ZERO;
    private Vector3D velocityCorrection = Vector3D.ZERO;

    ErrorState(Kinematics start, ErrorBudget budget) {
        set(POSITION, start.position());
        set(VELOCITY, start.velocity());
        set(ATTITUDE, start.attitude());
        set(MOUNT, Rotation.IDENTITY);
        for (int axis = 0; axis < 3; axis++) {
            covariance.loosen(POSITION + axis, budget.start().position().toArray()[axis]);
        }
        covariance.loosenEach(VELOCITY, budget.start().velocity());
        covariance.loosenEach(ATTITUDE, budget.start().attitude());
        covariance.loosenEach(ACCELEROMETER_BIAS, budget.imu().accelerometerBias());
        covariance.loosenEach(GYRO_BIAS, budget.imu().gyroBias());
        covariance.loosenEach(ACCELEROMETER_SCALE, budget.imu().scale());
        covariance.loosenEach(GYRO_SCALE, budget.imu().scale());
        covariance.loosenEach(MOUNT, budget.camera().mount());
        covariance.loosen(FOCAL, budget.camera().focal());
    }

    /** The first state of a keyframe's slot. */
    static int keyframe(int slot) {
        return FIRST_KEYFRAME + slot * KEYFRAME_SIZE;
    }

    double number(int state) {
        return means[state];
    }

    Vector3D vector(int firstOfThree) {
        return new Vector3D(means[firstOfThree], means[firstOfThree + 1], means[firstOfThree + 2]);
    }

    Rotation rotation(int firstOfThree) {
        return rotations.getOrDefault(firstOfThree, Rotation.IDENTITY);
    }

    /** Of the keyframe whose states begin there. */
    CameraPose pose(int keyframe) {
        return new CameraPose(vector(keyframe), rotation(keyframe + 3));
    }

    void set(int state, double value) {
        means[state] = value;
    }

    void set(int firstOfThree, Vector3D value) {
        System.arraycopy(value.toArray(), 0, means, firstOfThree, 3);
    }

    void set(int firstOfThree, Rotation value) {
        rotations.put(firstOfThree, value);
    }

    /** From now on the ground is taken to move with the point that lies so far along a keyframe's sight. */
    void anchorTo(int keyframe, double range) {
        anchor = () -> vector(keyframe).add(range, pose(keyframe).sight());
    }

    /** The height of a camera above the ground that it looks at; a metre at the least. */
    double heightOf(CameraPose camera) {
        return Math.max(1, camera.position().getZ() - number(GROUND));
    }

    /** Fuses one number, and returns the correction that it made. */
    double[] update(Sensitivity h, double residual, double variance) {
        double[] errors = covariance.update(h, residual, variance);
        Vector3D before = anchor.get();
        Vector3D velocity = vector(VELOCITY);
        Arrays.setAll(means, i -> means[i] + errors[i]);

        rotations.replaceAll((i, mean) -> Rotations.about(new Vector3D(errors[i], errors[i + 1], errors[i + 2]))
                .applyTo(mean));
        groundShift = groundShift.add(anchor.get().subtract(before));
        velocityCorrection = velocityCorrection.add(vector(VELOCITY).subtract(velocity));
        return errors;
    }

    Vector3D groundShift() {
        return groundShift;
    }

    Vector3D velocityCorrection() {
        return velocityCorrection;
    }
}
