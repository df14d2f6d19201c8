package org.alight.vision.canny;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alight.vision.image.GreyImage;
import org.alight.vision.image.NativeLibrary;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** The edges of an image at full size, half size and so on: a large, worn rim is an edge only from afar. */
final class EdgePyramid {

    private static final int SMALLEST_LEVEL_PX = 24;

    private EdgePyramid() {}

    /** At most {@code most} levels, the full size first. */
    static List<Edges> of(GreyImage image, int most) {
        NativeLibrary.load();
        Mat grey = new Mat();
        Mat unknown = new Mat();
        Mat smooth = new Mat();
        Mat nearUnknown = new Mat();
        Mat margin = Mat.ones(7, 7, CvType.CV_8U);
        try {
            Exposure.of(image).apply(image, grey, unknown);
            List<Edges> levels = new ArrayList<>();
            while (true) {
                // With no deviation given, the kernel is (1, 4, 6, 4, 1)/16, whose deviation is one pixel.
                Imgproc.GaussianBlur(grey, smooth, new Size(5, 5), 0);
                if (!unknown.empty()) {
                    Imgproc.dilate(unknown, nearUnknown, margin);
                }
                levels.add(new Edges(smooth, nearUnknown));
                if (levels.size() == most || Math.min(grey.cols(), grey.rows()) < 2 * SMALLEST_LEVEL_PX) {
                    return levels;
                }
                halve(grey);
                halve(unknown);
            }
        } finally {
            Stream.of(grey, unknown, smooth, nearUnknown, margin).forEach(Mat::release);
        }
    }

    private static void halve(Mat pixels) {
        if (!pixels.empty()) {
            Imgproc.resize(pixels, pixels, new Size(), 0.5, 0.5, Imgproc.INTER_AREA);
        }
    }
}
