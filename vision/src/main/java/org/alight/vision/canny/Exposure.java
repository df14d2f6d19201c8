package org.alight.vision.canny;

import java.util.function.Consumer;
import org.alight.vision.image.GreyImage;
import org.alight.vision.image.Samples;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;

/** What brings an image of any brightness to 8-bit pixels of a set mean and contrast. */
record Exposure(double mean, double gain) {
    private static final double GREY_LEVELS_PER_DEVIATION = 28;
    private static final int MID_GREY = 128;
    private static final int SAMPLES = 2000;
    private static final int BAND_PIXELS = 16384;

    static Exposure of(GreyImage image) {
        Exposure sampled = of(image, Samples.stride(image.width() * image.height(), SAMPLES));
        // A sample can miss the one small thing on a blank image.
        return sampled.gain > 0 ? sampled : of(image, 1);
    }

    private static Exposure of(GreyImage image, int stride) {
        double sum = 0;
        double squares = 0;
        double first = Double.NaN;
        int known = 0;
        for (int row = 0, column = 0; row < image.height(); row++, column -= image.width()) {
            for (; column < image.width(); column += stride) {
                double value = image.at(column, row);
                if (Double.isFinite(value)) {
                    // Measured from the first, so that a large offset does not swamp the squares.
                    first = known++ == 0 ? value : first;
                    sum += value - first;
                    squares += (value - first) * (value - first);
                }
            }
        }
        double deviation = Math.sqrt(squares / known - Math.pow(sum / known, 2));
        return deviation > 0
                ? new Exposure(first + sum / known, GREY_LEVELS_PER_DEVIATION / deviation)
                : new Exposure(0, 0);
    }

    /** Fills {@code grey}, and {@code unknown} with a mask of the unknown pixels if there are any. */
    void apply(GreyImage image, Mat grey, Mat unknown) {
        grey.create(image.height(), image.width(), CvType.CV_8U);
        // A few rows at a time, so that the floats never leave the processor's cache.
        int rows = Math.max(1, Math.min(image.height(), BAND_PIXELS / image.width()));
        float[] values = new float[rows * image.width()];
        Mat band = new Mat(rows, image.width(), CvType.CV_32F);
        try {
            for (int next = 0; next < image.height(); next += rows) {
                int top = Math.min(next, image.height() - rows);
                image.copyRows(top, values);
                band.put(0, 0, values);
                onRows(grey, top, rows, part -> band.convertTo(part, CvType.CV_8U, gain, MID_GREY - gain * mean));
                if (!Double.isFinite(band.dot(band))) {
                    if (unknown.empty()) {
                        unknown.create(grey.size(), CvType.CV_8U);
                        unknown.setTo(Scalar.all(0));
                    }
                    onRows(unknown, top, rows, part -> markUnknown(band, part));
                }
            }
        } finally {
            band.release();
        }
        if (!unknown.empty()) {
            grey.setTo(Scalar.all(MID_GREY), unknown);
        }
    }

    private static void markUnknown(Mat values, Mat mask) {
        Core.inRange(values, Scalar.all(-Float.MAX_VALUE), Scalar.all(Float.MAX_VALUE), mask);
        Core.bitwise_not(mask, mask);
    }

    private static void onRows(Mat whole, int top, int rows, Consumer<Mat> action) {
        Mat part = whole.rowRange(top, top + rows);
        try {
            action.accept(part);
        } finally {
            part.release();
        }
    }
}
