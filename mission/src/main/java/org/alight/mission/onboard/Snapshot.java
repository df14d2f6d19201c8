package org.alight.mission.onboard;

import java.util.Optional;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.mount.Mount;
import org.alight.guidance.dynamics.State;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A frame, with what navigation said when it was taken.
 *
 * @param position of the camera
 * @param estimate of the lander, from which diverts are priced; a recording may have none
 */
public record Snapshot(double time, GreyImage frame, Vector3D position, Mount mount, Optional<State> estimate) {

    public CameraPose pose() {
        return CameraPose.of(position, mount);
    }
}
