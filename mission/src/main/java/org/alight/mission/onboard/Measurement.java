package org.alight.mission.onboard;

import org.alight.calibration.mount.Mount;
import org.alight.navigation.filter.ImuSample;
import org.alight.navigation.filter.Kinematics;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** All that the flight computer ever learns of the world, in the site frame and SI units. A lander that is told where it
 * is gets {@link Fix}, {@link Range} and {@link Picture}. One that navigates by its own sensors gets a {@link Start}, and
 * then {@link Inertial}, {@link Echo} and {@link Exposure}. */
public sealed interface Measurement {

    /** Seconds from the start of the flight until it was taken. */
    double time();

    /** A reading of the whole state, as if from a perfect navigation system with noise added. */
    record Fix(double time, Vector3D position, Vector3D velocity, double mass) implements Measurement {}

    /** The altimeter's distance to the ground along the unit vector {@code beam}, and its standard deviation. */
    record Range(double time, Vector3D beam, double distance, double deviation) implements Measurement {}

    /** A rigid lander's tilt and spin in its plane of flight, and the thrust that its engine last gave. */
    record Motion(double time, double tilt, double spin, double thrust) implements Measurement {}

    /** A frame, with the camera's angles and a fix of its position at the exposure. */
    record Picture(double time, GreyImage frame, Vector3D position, Mount mount) implements Measurement {}

    /**
     * What the lander believes at the start, with the errors that earlier navigation has left.
     *
     * @param motion of its platform
     */
    record Start(Kinematics motion, double mass) implements Measurement {

        @Override
        public double time() {
            return motion.time();
        }
    }

    record Inertial(ImuSample sample) implements Measurement {

        @Override
        public double time() {
            return sample.time();
        }
    }

    /** The altimeter's distance to the ground, along a beam whose direction the lander must work out. */
    record Echo(double time, double distance) implements Measurement {}

    /** A frame alone, with no word of where it was taken. */
    record Exposure(double time, GreyImage frame) implements Measurement {}
}
