package org.alight.navigation.geometry;

import java.util.stream.IntStream;
import org.alight.calibration.ground.CameraPose;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.RealMatrix;

/**
 * A camera's pose, and how well it is known.
 *
 * @param covariance 6 × 6: the position in the site frame, and then small turns about the site's axes, in radians
 * @param rms the distance in pixels between where the landmarks that fit are seen and where the pose puts them
 * @param inliers how many of the landmarks fit
 */
public record PoseEstimate(CameraPose pose, RealMatrix covariance, double rms, int inliers) {

    /** The standard deviation of the position on each axis. */
    public Vector3D positionDeviation() {
        return deviations(0);
    }

    /** That of the turn about each of the site's axes. */
    public Vector3D turnDeviation() {
        return deviations(3);
    }

    private Vector3D deviations(int first) {
        return new Vector3D(IntStream.range(first, first + 3)
                .mapToDouble(i -> Math.sqrt(covariance.getEntry(i, i)))
                .toArray());
    }
}
