package org.alight.rig.feed;

import org.alight.calibration.camera.CameraModel;
import org.alight.rig.camera.Camera;
import org.alight.rig.camera.Frame;
import org.alight.rig.gantry.BedPoint;
import org.alight.rig.gantry.Gantry;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Takes pictures from a gantry at rest. {@code latency} is what the times of the camera's frames do not allow for. */
public record Tripod(Gantry gantry, Camera camera, double latency) {
    /** For the gantry to stop ringing. */
    private static final double STEADY_S = 0.2;

    /** With a feed's frames at their own size. */
    public static Tripod of(Gantry gantry, Feed feed, double latency) {
        GreyImage frame = feed.peek().image();
        return new Tripod(
                gantry,
                new FeedCamera(feed, new CameraModel(frame.width(), frame.height(), 1, 1, 0, 0), gantry, 0),
                latency);
    }

    public Tripod withLatency(double seconds) {
        return new Tripod(gantry, camera, seconds);
    }

    /** Goes there, and returns a picture that was exposed after it had come to rest. */
    public GreyImage shootFrom(BedPoint point) {
        gantry.moveTo(point);
        return shoot().image();
    }

    /** From where the gantry has just come to rest. */
    public Frame shoot() {
        double wait = latency + STEADY_S;
        double due = gantry.time() + wait;
        gantry.drive(Vector3D.ZERO, wait);
        gantry.settle();
        Frame frame = camera.capture();
        while (frame.time() < due) {
            frame = camera.capture();
        }
        return frame;
    }
}
