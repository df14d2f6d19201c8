package org.alight.datasets.raster;

import java.util.HashMap;
import java.util.Map;
import org.alight.datasets.geo.Ellipsoid;

/**
 * A projection as a label or a text spells it out, on its way to GeoTIFF's keys. A term that is not given is NaN.
 *
 * @param falseEasting with {@code falseNorthing}, in the map's own unit
 */
record MapDefinition(
        String name,
        Ellipsoid body,
        double latitude,
        double longitude,
        double firstParallel,
        double secondParallel,
        double scale,
        double falseEasting,
        double falseNorthing,
        double metresPerUnit) {

    /**
     * As PDS and ISIS labels have it. The centre latitude of a cylindrical map is its standard parallel. Some kinds are
     * always drawn on a sphere, and so are all with planetocentric latitudes: a polar one with the polar radius.
     */
    static MapDefinition planetary(
            String name, Ellipsoid figure, boolean isPlanetocentric, double latitude, double longitude) {
        String letters = Method.letters(name);
        boolean isPolar =
                letters.endsWith("STEREOGRAPHIC") && (letters.startsWith("POLAR") || Math.abs(latitude) == 90);
        boolean isRound = !(figure.polarRadius() > 0)
                || (!isPolar && letters.matches(".*(CYLINDRICAL|RECTANGULAR|ORTHOGRAPHIC|STEREOGRAPHIC|SINUSOIDAL)"));
        Ellipsoid body = isRound || isPlanetocentric
                ? Ellipsoid.sphere(isPolar && !isRound ? figure.polarRadius() : figure.equatorialRadius())
                : figure;
        boolean isCylinder = letters.matches("EQUIRECTANGULAR|(SIMPLE|EQUIDISTANT)CYLINDRICAL|MERCATOR");
        double parallel = letters.startsWith("SIMPLE") ? 0 : latitude;
        return new MapDefinition(
                name,
                body,
                isCylinder ? 0 : latitude,
                longitude,
                isCylinder ? parallel : Double.NaN,
                Double.NaN,
                Double.NaN,
                0,
                0,
                1);
    }

    /** With the terms that only a cone or a transverse cylinder has. */
    MapDefinition with(double first, double second, double scaleFactor) {
        boolean isCone = Method.named(name).orElse(null) == Method.LAMBERT_CONFORMAL;
        return new MapDefinition(
                name,
                body,
                latitude,
                longitude,
                isCone ? first : firstParallel,
                isCone ? second : secondParallel,
                scaleFactor,
                falseEasting,
                falseNorthing,
                metresPerUnit);
    }

    /** A projection that is not understood keeps only its name and its unit. */
    GeoKeys keys() {
        return Method.named(name)
                .filter(method -> body.equatorialRadius() > 0)
                .map(this::keys)
                .orElseGet(() -> GeoKeys.foreign(name, metresPerUnit));
    }

    private GeoKeys keys(Method named) {
        Method method = named;
        if (named == Method.STEREOGRAPHIC && Math.abs(latitude) == 90) {
            method = Method.POLAR_STEREOGRAPHIC;
        } else if (named == Method.LAMBERT_CONFORMAL && Double.isNaN(secondParallel)) {
            method = Method.LAMBERT_TANGENT;
        }
        Map<Integer, Double> terms = new HashMap<>(
                switch (method) {
                    case POLAR_STEREOGRAPHIC ->
                        Map.of(
                                GeoKeys.ORIGIN_LATITUDE,
                                Double.isNaN(firstParallel) ? latitude : firstParallel,
                                GeoKeys.POLE_LONGITUDE,
                                longitude,
                                GeoKeys.SCALE_FACTOR,
                                1.0);
                    case LAMBERT_CONFORMAL ->
                        Map.of(GeoKeys.FALSE_ORIGIN_LATITUDE, latitude, GeoKeys.FALSE_ORIGIN_LONGITUDE, longitude);
                    case TRANSVERSE_MERCATOR, MERCATOR, LAMBERT_TANGENT, DOUBLE_STEREOGRAPHIC ->
                        Map.of(GeoKeys.ORIGIN_LATITUDE, latitude, GeoKeys.ORIGIN_LONGITUDE, longitude);
                    default -> Map.of(GeoKeys.CENTRE_LATITUDE, latitude, GeoKeys.CENTRE_LONGITUDE, longitude);
                });
        if (method != Method.POLAR_STEREOGRAPHIC) {
            terms.put(GeoKeys.FIRST_PARALLEL, firstParallel);
            terms.put(GeoKeys.SECOND_PARALLEL, secondParallel);
        }
        if (scale > 0) {
            terms.put(GeoKeys.SCALE_FACTOR, scale);
        }
        terms.put(GeoKeys.FALSE_EASTING, falseEasting);
        terms.put(GeoKeys.FALSE_NORTHING, falseNorthing);
        terms.values().removeIf(term -> term.isNaN());
        return GeoKeys.projected(method, body, terms, metresPerUnit);
    }
}
