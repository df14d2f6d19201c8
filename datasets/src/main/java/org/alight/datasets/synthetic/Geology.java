package org.alight.datasets.synthetic;

import org.alight.files.Require;

/**
 * What kind of ground to generate.
 *
 * @param craterDensity k in N(>D) = k·D⁻² craters a unit area; ground saturated with craters has 0.079
 * @param freshShare the share of craters that are sharp; the others are worn, down to nearly erased
 * @param infill the share of craters that lava or dust has filled flat; small ones it buries whole
 * @param slopeDeg the RMS slope of the rolling ground between craters
 * @param scarpsM the height of winding scarps, mesas and troughs, in metres
 * @param roughnessDeg the RMS slope of the texture a few pixels across
 * @param mottling the RMS variation of the albedo, as a share of its mean
 * @param bouldersPerHectare stray boulders; sharp craters throw out more, in proportion
 */
public record Geology(
        double craterDensity,
        double freshShare,
        double infill,
        double slopeDeg,
        double scarpsM,
        double roughnessDeg,
        double mottling,
        double bouldersPerHectare) {

    /** A mare plain of the kind that is chosen for landings. */
    public static final Geology MARE = new Geology(0.045, 0.12, 0, 2, 0, 1.5, 0.035, 0.5);

    public Geology {
        Require.between("the crater density", craterDensity, 0, 0.2);
        Require.between("the share of fresh craters", freshShare, 0, 1);
        Require.between("the share of filled craters", infill, 0, 1);
        Require.between("the slope in degrees", slopeDeg, 0, 30);
        Require.between("the scarps' height in metres", scarpsM, 0, 10_000);
        Require.between("the roughness in degrees", roughnessDeg, 0, 15);
        Require.between("the mottling", mottling, 0, 0.3);
        Require.between("the number of boulders a hectare", bouldersPerHectare, 0, 1000);
    }
}
