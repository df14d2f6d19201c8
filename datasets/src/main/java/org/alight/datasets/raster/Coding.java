package org.alight.datasets.raster;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * What stored values mean.
 *
 * @param special the values other than nodata that are flags, not measurements
 * @param unit as the file spells it; empty if it does not
 */
record Coding(OptionalDouble nodata, DoublePredicate special, double scale, double offset, String unit) {
    static final Coding PLAIN = withNodata(OptionalDouble.empty());

    static Coding withNodata(OptionalDouble nodata) {
        return new Coding(nodata, value -> false, 1, 0, "");
    }

    boolean isValid(double stored) {
        return Double.isFinite(stored) && stored != nodata.orElse(Double.NaN) && !special.test(stored);
    }

    /** Whether it names a unit that is no known length. */
    boolean namesUnknownUnit() {
        return Double.isNaN(metresIn(unit, Double.NaN))
                && !unit.strip().matches("(?i)|N/A|NONE|NULL|UNK(NOWN)?|DN|UNSPECIFIED");
    }

    /** NaN or an infinity, as C libraries print them. */
    static OptionalDouble notFinite(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "nan", "-nan", "1.#qnan", "-1.#qnan", "-1.#ind" -> OptionalDouble.of(Double.NaN);
            case "inf", "1.#inf" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-1.#inf" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }

    static DoublePredicate anyOf(double... flags) {
        double[] sorted = Arrays.stream(flags).map(flag -> flag + 0.0).sorted().toArray();
        return value -> Arrays.binarySearch(sorted, value + 0.0) >= 0;
    }

    /** The most negative floats are flags everywhere, and writers round them in several ways. */
    static boolean isLowestFloat(double value) {
        return value < -3.4e38;
    }

    /** The metres in a unit as labels spell it, such as "KILOMETER" or "m/pixel". */
    static double metresIn(String unit, double otherwise) {
        String name = unit.toLowerCase(Locale.ROOT).replaceFirst("(?s)/.*", "").strip();
        return switch (name.replaceFirst("s$", "").replace("metre", "meter")) {
            case "km", "kilometer" -> 1000;
            case "m", "meter" -> 1;
            case "cm", "centimeter" -> 0.01;
            case "mm", "millimeter" -> 0.001;
            case "ft", "foot", "feet" -> 0.3048;
            case "us survey foot", "us-ft", "ftu" -> 1200 / 3937.0;
            default -> otherwise;
        };
    }
}
