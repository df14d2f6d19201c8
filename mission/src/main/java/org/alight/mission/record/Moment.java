package org.alight.mission.record;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.alight.navigation.filter.Reckoning;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An estimate, and how far it was from the truth on the site frame's axes: in metres, m/s and radians. */
public record Moment(Reckoning estimate, Vector3D positionError, Vector3D velocityError, Vector3D attitudeError) {

    /** The names of the nine {@link #errors}. */
    public static final List<String> AXES = List.of("x", "y", "z", "vx", "vy", "vz", "tilt_x", "tilt_y", "yaw");

    public double time() {
        return estimate.motion().time();
    }

    public double[] errors() {
        return joined(positionError, velocityError, attitudeError);
    }

    /** The standard deviations that the filter gave them. */
    public double[] deviations() {
        return deviationsOf(estimate);
    }

    public static double[] deviationsOf(Reckoning estimate) {
        return joined(estimate.positionDeviation(), estimate.velocityDeviation(), estimate.attitudeDeviation());
    }

    static double[] joined(Vector3D... vectors) {
        return Stream.of(vectors)
                .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
                .toArray();
    }
}
