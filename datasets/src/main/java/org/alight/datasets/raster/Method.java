package org.alight.datasets.raster;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of projection that are understood, as GeoTIFF numbers them, PROJ names them, and labels spell them. */
enum Method {
    TRANSVERSE_MERCATOR(1, "tmerc", "TRANSVERSEMERCATOR|GAUSSKRUGER|ETMERC"),
    MERCATOR(7, "merc", "MERCATOR(SP|VARIANT[AB])?"),
    LAMBERT_CONFORMAL(8, "lcc", "LAMBERT(CONFORMAL(CONIC)?|CONICCONFORMAL)(SP)?"),
    LAMBERT_TANGENT(9, "lcc", ""),
    EQUAL_AREA(10, "laea", "LAMBERTAZIMUTHALEQUALAREA(SPHERICAL)?"),
    EQUIDISTANT(12, "aeqd", "(MODIFIED)?AZIMUTHALEQUIDISTANT"),
    STEREOGRAPHIC(14, "stere", "STEREOGRAPHIC"),
    POLAR_STEREOGRAPHIC(15, "stere", "POLARSTEREOGRAPHIC(VARIANT[AB])?|STEREOGRAPHIC(NORTH|SOUTH)POLE"),
    DOUBLE_STEREOGRAPHIC(16, "sterea", "(OBLIQUE|DOUBLE)STEREOGRAPHIC"),
    EQUIRECTANGULAR(17, "eqc", "EQUIRECTANGULAR|(SIMPLE|EQUIDISTANT)CYLINDRICAL(SPHERICAL)?|PLATECARREE"),
    ORTHOGRAPHIC(21, "ortho", "ORTHOGRAPHIC"),
    SINUSOIDAL(24, "sinu", "SINUSOIDAL");

    final int code;
    final String projName;
    private final String spellings;

    Method(int code, String projName, String spellings) {
        this.code = code;
        this.projName = projName;
        this.spellings = spellings;
    }

    static Optional<Method> of(int code) {
        return Arrays.stream(values()).filter(method -> method.code == code).findFirst();
    }

    static Optional<Method> named(String name) {
        return Arrays.stream(values())
                .filter(method -> method.projName.equalsIgnoreCase(name)
                        || (!letters(name).isEmpty() && letters(name).matches(method.spellings)))
                .findFirst();
    }

    static String letters(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "");
    }
}
