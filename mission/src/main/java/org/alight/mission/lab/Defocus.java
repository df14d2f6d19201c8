package org.alight.mission.lab;

import java.util.stream.IntStream;
import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.ground.Layer;
import org.alight.vision.image.GreyImage;

/**
 * A picture's blur, by comparison with the terrain as a perfect lens would show it. Close up the print itself is soft
 * and one crater fills the view, so the picture alone cannot tell.
 */
final class Defocus {
    /** The scales that are compared, in pixels. The finer is wide enough to leave out the sensor's noise. */
    private static final double FINE = 1.5;

    private static final double COARSE = 6;
    private static final double MOST_BLUR = 6;
    private static final int HALVINGS = 6;

    private Defocus() {}

    /** The blur that leaves the ideal picture as little fine detail as the real one. They need not be aligned exactly. */
    static double of(GreyImage real, GreyImage ideal) {
        double wanted = detail(real, 0);
        double least = 0;
        double most = MOST_BLUR;
        for (int i = 0; i < HALVINGS; i++) {
            double blur = (least + most) / 2;
            if (detail(ideal, blur) < wanted) {
                most = blur;
            } else {
                least = blur;
            }
        }
        return most;
    }

    /** Fine detail over coarse, after a further blur; the light's strength cancels. */
    private static double detail(GreyImage image, double blur) {
        Layer layer = new Layer(new GroundGrid(0, 0, 1, image.width(), image.height()), image.toArray());
        return energy(layer, FINE, blur) / energy(layer, COARSE, blur);
    }

    /** Of the difference of two Gaussians, an octave apart. */
    private static double energy(Layer layer, double scale, double blur) {
        float[] sharper = layer.blurred(Math.hypot(scale, blur)).values();
        float[] softer = layer.blurred(Math.hypot(2 * scale, blur)).values();
        return IntStream.range(0, sharper.length)
                .mapToDouble(i -> Math.pow(sharper[i] - softer[i], 2))
                .sum();
    }
}
