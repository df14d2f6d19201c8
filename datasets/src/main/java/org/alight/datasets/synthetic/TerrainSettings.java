package org.alight.datasets.synthetic;

import java.util.SplittableRandom;
import org.alight.files.Require;

/**
 * Everything that decides a generated terrain. The ground depends on the size, scale, seed and geology alone, so the
 * same ground can be seen under any Sun.
 *
 * @param gsd metres a pixel
 * @param sunAzimuthDeg towards the Sun, clockwise from the image's top
 * @param blur the standard deviation of the optics' blur, in pixels
 * @param noise the standard deviation of the sensor's noise, as a share of level ground's brightness
 * @param centreCraterM the diameter of a fresh crater at the exact centre, in metres; 0 for none
 */
public record TerrainSettings(
        int width,
        int height,
        double gsd,
        long seed,
        double sunElevationDeg,
        double sunAzimuthDeg,
        Geology geology,
        double blur,
        double noise,
        double centreCraterM) {

    public static final int LARGEST_SIDE = 8192;

    public TerrainSettings {
        Require.between("the terrain's width in pixels", width, 16, LARGEST_SIDE);
        Require.between("the terrain's height in pixels", height, 16, LARGEST_SIDE);
        Require.between("the terrain's scale in metres a pixel", gsd, 0.01, 1000);
        Require.between("the Sun's elevation in degrees", sunElevationDeg, 1, 90);
        Require.between("the Sun's azimuth in degrees", sunAzimuthDeg, -360, 360);
        Require.between("the blur in pixels", blur, 0, 5);
        Require.between("the noise", noise, 0, 0.5);
        Require.between("the centre crater's diameter in metres", centreCraterM, 0, gsd * Math.min(width, height));
    }

    /** A mare plain seen by a good camera. */
    public static TerrainSettings of(
            int width, int height, double gsd, long seed, double sunElevationDeg, double sunAzimuthDeg) {
        return new TerrainSettings(width, height, gsd, seed, sunElevationDeg, sunAzimuthDeg, Geology.MARE, 0, 0.01, 0);
    }

    /** Ground, Sun and camera drawn from the seed, over the whole range that a detector should cope with. */
    public static TerrainSettings varied(int width, int height, double gsd, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        // Three in ten are mantled plains, as on Mars: few small craters, shallow ones, and scarps between them.
        boolean mantled = random.nextDouble() < 0.3;
        Geology geology = new Geology(
                logUniform(0.015, 0.11, random),
                logUniform(0.03, 0.3, random),
                mantled ? random.nextDouble(0.5, 1) : 0.02,
                logUniform(1, 7, random),
                random.nextDouble() < (mantled ? 0.8 : 0.1) ? gsd * logUniform(0.7, 6, random) : 0,
                logUniform(0.9, 5, random) * (mantled ? 0.6 : 1),
                logUniform(0.01, 0.08, random),
                logUniform(0.1, 6, random) * (mantled ? 0.2 : 1));
        // Most pictures are taken with the Sun 10° to 40° high.
        double elevation = 2 + 68 * Math.pow((random.nextDouble() + random.nextDouble()) / 2, 1.8);
        return of(width, height, gsd, seed, elevation, random.nextDouble(360))
                .withGeology(geology)
                .withOptics(
                        random.nextDouble(mantled ? 1.3 : 0.7), logUniform(0.003, 0.025, random) * (mantled ? 2 : 1));
    }

    private static double logUniform(double least, double most, SplittableRandom random) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** The same ground under another Sun. */
    public TerrainSettings withSun(double elevationDeg, double azimuthDeg) {
        return new TerrainSettings(
                width, height, gsd, seed, elevationDeg, azimuthDeg, geology, blur, noise, centreCraterM);
    }

    public TerrainSettings withGeology(Geology other) {
        return new TerrainSettings(
                width, height, gsd, seed, sunElevationDeg, sunAzimuthDeg, other, blur, noise, centreCraterM);
    }

    public TerrainSettings withOptics(double otherBlur, double otherNoise) {
        return new TerrainSettings(
                width,
                height,
                gsd,
                seed,
                sunElevationDeg,
                sunAzimuthDeg,
                geology,
                otherBlur,
                otherNoise,
                centreCraterM);
    }

    public TerrainSettings withCentreCrater(double diameterM) {
        return new TerrainSettings(
                width, height, gsd, seed, sunElevationDeg, sunAzimuthDeg, geology, blur, noise, diameterM);
    }
}
