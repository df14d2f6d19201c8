package org.alight.calibration.ground;

import org.alight.calibration.mount.Mount;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Where a camera is and how it is turned.
 *
 * @param position metres in the site frame
 * @param cameraToSite turns a direction in the camera's frame (x right, y down, z along its sight) into the site's
 */
public record CameraPose(Vector3D position, Rotation cameraToSite) {

    public static CameraPose of(Vector3D position, Mount mount) {
        return new CameraPose(position, mount.cameraToSite());
    }

    public Mount mount() {
        return Mount.of(cameraToSite);
    }

    /** The unit vector of the line of sight. */
    public Vector3D sight() {
        return cameraToSite.applyTo(Vector3D.PLUS_K);
    }

    public Vector3D siteToCamera(Vector3D point) {
        return cameraToSite.applyInverseTo(point.subtract(position));
    }
}
