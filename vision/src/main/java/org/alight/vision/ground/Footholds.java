package org.alight.vision.ground;

/**
 * What measured heights say of each cell, as probabilities on one grid.
 *
 * @param notSteep that the ground under the lander is not plainly beyond its limit; NaN where it was not measured
 * @param level that the mean slope round the cell is within that limit
 * @param clearOfDips that it lies in no worn crater some tens of metres wide, and {@code clearOfBowls} in no wider one
 */
public record Footholds(Layer notSteep, Layer level, Layer clearOfDips, Layer clearOfBowls) {}
