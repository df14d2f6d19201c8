package org.alight.vision.image;

import java.util.ArrayList;
import java.util.List;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/** An image at its own size and at every half of that, so that it can be sampled coarsely without aliasing. */
public final class Pyramid {

    private static final int SMALLEST_SIDE = 8;

    private final List<GreyImage> levels = new ArrayList<>();

    /** Unknown pixels spread by two pixels at each halving. */
    public Pyramid(GreyImage image) {
        NativeLibrary.load();
        levels.add(image);
        Mat level = new Mat(image.height(), image.width(), CvType.CV_32F);
        try {
            level.put(0, 0, image.toArray());
            while (Math.min(level.cols(), level.rows()) >= 2 * SMALLEST_SIDE) {
                Imgproc.pyrDown(level, level);
                float[] pixels = new float[level.cols() * level.rows()];
                level.get(0, 0, pixels);
                levels.add(new GreyImage(level.cols(), level.rows(), pixels));
            }
        } finally {
            level.release();
        }
    }

    /** The coarsest level whose pixels are no wider than so many of the image's own. */
    public int levelFor(double pixels) {
        return Math.max(0, Math.min(levels.size() - 1, Math.getExponent(pixels)));
    }

    /** The value of a level at a point that is given in the image's own pixels. */
    public float interpolate(int level, double x, double y) {
        double zoom = 1.0 / (1 << level);
        return levels.get(level).interpolate((x - 0.5) * zoom + 0.5, (y - 0.5) * zoom + 0.5);
    }
}
