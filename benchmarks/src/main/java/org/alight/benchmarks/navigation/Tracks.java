package org.alight.benchmarks.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.alight.benchmarks.RealImage;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.mount.Mount;
import org.alight.navigation.path.CameraPath;
import org.alight.navigation.path.PathFinder;
import org.alight.navigation.track.Track;
import org.alight.navigation.track.Tracker;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;
import org.alight.vision.image.NativeLibrary;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfFloat;
import org.opencv.core.MatOfPoint;
import org.opencv.core.MatOfPoint2f;
import org.opencv.imgproc.Imgproc;
import org.opencv.video.Video;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A camera of 640 × 480 that circles, bobs and turns over real ground. */
@State(Scope.Thread)
public class Tracks {
    private static final CameraModel CAMERA = new CameraModel(640, 480, 700, 700, 320, 240);
    private static final int LAP = 100;

    /** The ground's motion from frame to frame. At 40, nearly every frame is a keyframe. */
    @Param({"8", "40"})
    public int stepPx;

    private final List<Mat> bytes = new ArrayList<>();
    private List<GreyImage> frames;
    private Tracker tracker;
    private int tracked;
    private int bare;

    @Setup
    public void render() {
        NativeLibrary.useOneThread();
        GroundImage ground =
                GroundImage.centred(RealImage.OHRC.windows("2400x2400", 1).get(0), 1);
        double radius = stepPx * LAP / (2 * Math.PI);
        frames = IntStream.range(0, LAP)
                .mapToDouble(i -> 2 * Math.PI * i / LAP)
                .mapToObj(angle -> CameraPose.of(
                        new Vector3D(
                                radius * Math.cos(angle), radius * Math.sin(angle), 700 + 80 * Math.sin(2 * angle)),
                        new Mount(0.1, 0.3 * Math.sin(angle), 0)))
                .map(pose -> Views.of(ground, CAMERA, pose))
                .toList();
        for (GreyImage frame : frames) {
            Mat mat = new Mat(frame.height(), frame.width(), CvType.CV_32F);
            mat.put(0, 0, frame.toArray());
            mat.convertTo(mat, CvType.CV_8U);
            bytes.add(mat);
        }
        tracker = new Tracker(CAMERA);
    }

    public List<Track> tracker() {
        return tracker.next(frames.get(tracked++ % LAP));
    }

    /** As many corners as the tracker keeps, with OpenCV's default window and pyramid, on frames that are bytes already. */
    public int bareCornersAndFlow() {
        MatOfPoint corners = new MatOfPoint();
        MatOfPoint2f from = new MatOfPoint2f();
        MatOfPoint2f to = new MatOfPoint2f();
        MatOfByte status = new MatOfByte();
        MatOfFloat errors = new MatOfFloat();
        Imgproc.goodFeaturesToTrack(bytes.get(bare % LAP), corners, 400, 0.01, 10);
        corners.convertTo(from, CvType.CV_32F);
        Video.calcOpticalFlowPyrLK(bytes.get(bare % LAP), bytes.get(++bare % LAP), from, to, status, errors);
        int found = Core.countNonZero(status);
        List.of(corners, from, to, status, errors).forEach(Mat::release);
        return found;
    }

    /** Tracks so many frames and adjusts them. A lap is not recognised, so each adds as much as new ground would. */
    public CameraPath path(int count) {
        PathFinder finder = new PathFinder(CAMERA);
        IntStream.range(0, count).forEach(i -> finder.add(frames.get(i % LAP)));
        CameraPath path = finder.paths().get(0);
        if (path.poses().size() < count) {
            throw new IllegalStateException(path.poses().size() + " of " + count + " frames were placed");
        }
        return path;
    }
}
