package org.alight.datasets.labels;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that catalogues give to longitude, latitude and a crater's size, with their units. */
final class Quantities {
    private static final String FIT = "(?:circ(?:le)?(?:img|image))?";
    private static final String DEGREES = "(?:deg(?:rees?)?|dd)?";
    private static final Pattern LONGITUDE = Pattern.compile("(?:cent(?:er|re)|e(?:ast)?|(w)(?:est)?)?lon(?:g|gitude)?"
            + FIT + DEGREES + "(?:e(?:ast)?|(w)(?:est)?)?" + DEGREES);
    private static final Pattern LATITUDE =
            Pattern.compile("(?:cent(?:er|re))?lat(?:itude)?" + FIT + DEGREES + "(?:n(?:orth)?)?" + DEGREES);
    private static final Pattern SIZE = Pattern.compile("(?:crater)?(?:(diameter|diam|dia|d)|radius|rad|r)(" + FIT
            + ")(?:in)?(km|kilomet(?:er|re)s?|m|met(?:er|re)s?)?");

    private Quantities() {}

    /**
     * How a column gives a crater's size.
     *
     * @param toDiameter 2 for a radius
     * @param metresPerUnit NaN if it does not say
     */
    record Size(double toDiameter, double metresPerUnit) {

        boolean statesUnit() {
            return !Double.isNaN(metresPerUnit);
        }
    }

    /** 1 for a longitude that counts eastwards, and −1 for one that counts westwards. */
    static Optional<Integer> longitude(String name) {
        Matcher parts = LONGITUDE.matcher(plain(name));
        return parts.matches()
                ? Optional.of(parts.group(1) == null && parts.group(2) == null ? 1 : -1)
                : Optional.empty();
    }

    static boolean isLatitude(String name) {
        return LATITUDE.matcher(plain(name)).matches();
    }

    static Optional<Size> size(String name) {
        Matcher parts = SIZE.matcher(plain(name));
        if (!parts.matches()) {
            return Optional.empty();
        }
        // Robbins' columns, which name the fit, are in kilometres.
        String unit = parts.group(3) != null ? parts.group(3) : parts.group(2).isEmpty() ? "" : "km";
        return Optional.of(new Size(
                parts.group(1) == null ? 2 : 1, unit.isEmpty() ? Double.NaN : unit.startsWith("k") ? 1000 : 1));
    }

    static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
