package org.alight.navigation.filter;

import java.util.List;
import java.util.Optional;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.CameraPose;
import org.hipparchus.geometry.euclidean.twod.Vector2D;

/**
 * What the filter made of one frame.
 *
 * @param pose the camera's at the exposure, with this frame's own evidence in it
 * @param tracks the points of earlier frames that were found again
 * @param soundings the tracked points whose depth is known by now; empty while the altimeter works well
 */
public record Placement(
        double time, CameraPose pose, List<Tracked> tracks, Optional<MapFix> fix, List<Sounding> soundings) {

    public long acceptedTracks() {
        return tracks.stream().filter(Tracked::isAccepted).count();
    }

    /** Whether it has a fix that the filter accepted. */
    public boolean isOnMap() {
        return fix.filter(MapFix::isAccepted).isPresent();
    }

    /** {@code from} is where the point was in the frame that first showed it. */
    public record Tracked(Pixel from, Pixel to, boolean isAccepted) {}

    /**
     * The frame's craters, found on the map.
     *
     * @param craters their pixels in the frame
     * @param offset metres east and north from where they were expected to where the map has them
     */
    public record MapFix(List<Pixel> craters, Vector2D offset, boolean isAccepted) {}
}
