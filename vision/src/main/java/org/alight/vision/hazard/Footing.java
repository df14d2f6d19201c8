package org.alight.vision.hazard;

import java.util.stream.IntStream;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;

/**
 * How a lander would stand at one place on a height model; NaN where heights are missing.
 *
 * @param slope radians, of the ground's mean plane, by Horn's method over the lander's width
 * @param tilt radians, of the lander at its worst heading, rocking on any three of its four footpads
 * @param roughness metres that the ground rises above the footpads' plane, at the worst heading
 */
public record Footing(double slope, double tilt, double roughness) {
    /** Four footpads repeat every quarter turn. */
    private static final int HEADINGS = 6;

    private static final int SPOKES = 4 * HEADINGS;
    private static final int MOST_RINGS = 6;
    private static final double[] COS = IntStream.range(0, SPOKES)
            .mapToDouble(i -> Math.cos(2 * Math.PI * i / SPOKES))
            .toArray();

    /** A lander narrower than two cells of the model is taken to be that wide: the model knows nothing finer. */
    public static Footing at(GroundImage heights, GroundPoint site, double landerRadius) {
        GreyImage image = heights.image();
        Pixel centre = heights.grid().groundToPixel(site);
        double cells = Math.max(1, landerRadius / heights.grid().spacing());
        double radius = cells * heights.grid().spacing();
        double[][] rings = new double[(int) Math.min(MOST_RINGS, Math.ceil(cells))][SPOKES];
        for (int ring = 0; ring < rings.length; ring++) {
            double distance = cells * (ring + 1) / rings.length;
            for (int spoke = 0; spoke < SPOKES; spoke++) {
                rings[ring][spoke] = heightAt(
                        image, centre.x() + distance * cos(spoke), centre.y() + distance * cos(spoke - HEADINGS));
            }
        }
        double steepest = 0;
        double roughness = 0;
        double[] pads = rings[rings.length - 1];
        for (int heading = 0; heading < HEADINGS; heading++) {
            double front = pads[heading];
            double side = pads[heading + HEADINGS];
            double back = pads[heading + 2 * HEADINGS];
            double otherSide = pads[heading + 3 * HEADINGS];
            // The lander rocks about its higher diagonal until a third pad touches, one way or the other.
            double pitch = (front - back) / 2;
            double roll = (side - otherSide) / 2;
            double rock = (front + back - side - otherSide) / 2;
            double along = Math.abs(pitch) + Math.max(0, -rock);
            double across = Math.abs(roll) + Math.max(0, rock);
            steepest = Math.max(steepest, Math.sqrt(along * along + across * across) / radius);
            double level = Math.max(front + back, side + otherSide) / 2;
            roughness = Math.max(
                    roughness,
                    Math.max(image.interpolate(centre.x(), centre.y()), highest(rings, heading, pitch, roll)) - level);
        }
        return new Footing(Math.atan(hornGradient(image, centre, cells) / radius), Math.atan(steepest), roughness);
    }

    public double steepness() {
        return Math.max(slope, tilt);
    }

    /** The highest ground inside the footpads, once the pads' pitch and roll are taken out. */
    private static double highest(double[][] rings, int heading, double pitch, double roll) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            double rise = (pitch * cos(spoke - heading) + roll * cos(spoke - heading - HEADINGS)) / rings.length;
            for (int ring = 0; ring < rings.length - 1; ring++) {
                highest = Math.max(highest, rings[ring][spoke] - rise * (ring + 1));
            }
        }
        return highest;
    }

    /** The rise over one step, from the eight points a step away, weighted 1, 2, 1. */
    private static double hornGradient(GreyImage heights, Pixel centre, double step) {
        double east = 0;
        double south = 0;
        for (int row = -1; row <= 1; row++) {
            for (int column = -1; column <= 1; column++) {
                double height = heightAt(heights, centre.x() + column * step, centre.y() + row * step);
                east += column * (2 - Math.abs(row)) * height / 8;
                south += row * (2 - Math.abs(column)) * height / 8;
            }
        }
        return Math.sqrt(east * east + south * south);
    }

    /** Unknown in the model's outer half cell, where interpolation would level the ground. */
    private static double heightAt(GreyImage heights, double x, double y) {
        double inside = Math.min(Math.min(x, heights.width() - x), Math.min(y, heights.height() - y));
        return inside < 0.5 - 1e-6 ? Double.NaN : heights.interpolate(x, y);
    }

    private static double cos(int spoke) {
        return COS[spoke < 0 ? spoke + SPOKES : spoke];
    }
}
