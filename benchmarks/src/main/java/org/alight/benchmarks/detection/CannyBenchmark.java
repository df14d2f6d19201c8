package org.alight.benchmarks.detection;

import java.util.List;
import java.util.stream.Stream;
import org.alight.benchmarks.MeanTime;
import org.alight.benchmarks.RealImage;
import org.alight.vision.canny.CannyDetector;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.image.GreyImage;
import org.alight.vision.image.NativeLibrary;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The whole {@code canny} detector beside OpenCV's bare steps and its Hough transform. */
public class CannyBenchmark extends MeanTime {
    private static final double WEAK_OVER_STRONG = 0.8;

    // As in OpenCV's own tutorials.
    private static final double WEAK = 50;
    private static final double STRONG = 100;
    private static final double VOTES = 30;

    @Param("NAC")
    public RealImage image = RealImage.NAC;

    @Param({"320x240", "1024x1024"})
    public String size = "";

    /** One frame again and again, whose branches the processor learns by heart, or several in turn as from a camera. */
    @Param({"1", "8"})
    public int frames;

    private final CraterDetector detector = new CannyDetector();
    private List<Frame> all;
    private int turn;
    private Mat smooth;
    private Mat edges;
    private Mat result;

    /** {@code strong} is the threshold at which the bare steps find as many edges as the detector does. */
    private record Frame(GreyImage image, Mat grey, double strong) {}

    @Setup
    public void read() {
        NativeLibrary.useOneThread();
        smooth = new Mat();
        edges = new Mat();
        result = new Mat();
        all = image.windows(size, frames).stream().map(this::frame).toList();
    }

    @TearDown
    public void release() {
        Stream.concat(Stream.of(smooth, edges, result), all.stream().map(Frame::grey))
                .forEach(Mat::release);
    }

    @Benchmark
    public List<Crater> whole() {
        return detector.detect(next().image());
    }

    @Benchmark
    public int bareBlurCannyComponents() {
        Imgproc.GaussianBlur(next().grey(), smooth, new Size(5, 5), 1);
        Imgproc.Canny(smooth, edges, WEAK, STRONG, 3, true);
        return Imgproc.connectedComponents(edges, result);
    }

    /** The same steps with the detector's blur, and thresholds that give as many edges as it finds. */
    @Benchmark
    public int bareWithAsManyEdges() {
        Frame frame = next();
        findEdges(frame.grey(), frame.strong());
        return Imgproc.connectedComponents(edges, result);
    }

    /** For radii from 3 to 100 pixels, which is less than {@code canny} covers. */
    @Benchmark
    public int houghCircles() {
        Imgproc.GaussianBlur(next().grey(), smooth, new Size(5, 5), 0);
        Imgproc.HoughCircles(smooth, result, Imgproc.HOUGH_GRADIENT, 1, 8, STRONG, VOTES, 3, 100);
        return result.cols();
    }

    private Frame next() {
        turn = (turn + 1) % frames;
        return all.get(turn);
    }

    private Frame frame(GreyImage window) {
        Mat grey = new Mat(window.height(), window.width(), CvType.CV_32F);
        grey.put(0, 0, window.toArray());
        grey.convertTo(grey, CvType.CV_8U);
        int wanted = CannyDetector.edges(window).cardinality();
        double strong = 400;
        do {
            strong *= 0.98;
            findEdges(grey, strong);
        } while (Core.countNonZero(edges) < wanted);
        return new Frame(window, grey, strong);
    }

    private void findEdges(Mat grey, double strong) {
        Imgproc.GaussianBlur(grey, smooth, new Size(5, 5), 0);
        Imgproc.Canny(smooth, edges, WEAK_OVER_STRONG * strong, strong, 3, true);
    }
}
