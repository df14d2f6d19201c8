package org.alight.mission.onboard;

import org.alight.calibration.mount.Mount;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** All that the flight computer ever learns of the world, in the site frame and SI units. */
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
}
