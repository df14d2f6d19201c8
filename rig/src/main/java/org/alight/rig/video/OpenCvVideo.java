package org.alight.rig.video;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.alight.vision.image.GreyImage;
import org.alight.vision.image.NativeLibrary;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;
import org.opencv.videoio.VideoCapture;
import org.opencv.videoio.Videoio;

/** A USB camera, through OpenCV. */
final class OpenCvVideo implements Video {
    private final VideoCapture capture;

    private OpenCvVideo(VideoCapture capture) {
        this.capture = capture;
    }

    static Optional<Video> open(int index, int width, int height) {
        // OpenCV would print warnings of its own about a device that is not there.
        if (System.getProperty("os.name", "").equals("Linux") && !Files.exists(Path.of("/dev/video" + index))) {
            return Optional.empty();
        }
        NativeLibrary.load();
        VideoCapture capture = new VideoCapture(index);
        if (!capture.isOpened()) {
            capture.release();
            return Optional.empty();
        }
        capture.set(Videoio.CAP_PROP_FRAME_WIDTH, width);
        capture.set(Videoio.CAP_PROP_FRAME_HEIGHT, height);
        return Optional.of(new OpenCvVideo(capture));
    }

    @Override
    public Optional<GreyImage> next() {
        Mat picture = new Mat();
        try {
            if (!capture.read(picture) || picture.empty()) {
                return Optional.empty();
            }
            if (picture.channels() > 1) {
                Imgproc.cvtColor(picture, picture, Imgproc.COLOR_BGR2GRAY);
            }
            byte[] bytes = new byte[picture.cols() * picture.rows()];
            picture.get(0, 0, bytes);
            return Optional.of(GreyBytes.read(ByteBuffer.wrap(bytes), picture.cols(), picture.rows(), picture.cols()));
        } finally {
            picture.release();
        }
    }

    @Override
    public void close() {
        capture.release();
    }
}
