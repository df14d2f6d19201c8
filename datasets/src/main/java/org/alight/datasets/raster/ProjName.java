package org.alight.datasets.raster;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.alight.files.Numbers;

/** A coordinate system as PROJ spells it, where it is of a kind that can be named. */
record ProjName(GeoKeys keys) {
    private static final int INVERSE_FLATTENING = 2059;
    private static final int SECOND_PARALLEL = 3079;
    private static final int ORIGIN_LONGITUDE = 3080;
    private static final int FALSE_EASTING = 3082;
    private static final int FALSE_NORTHING = 3083;
    private static final int FALSE_ORIGIN_LONGITUDE = 3084;
    private static final int FALSE_ORIGIN_LATITUDE = 3085;
    private static final Map<Integer, String> METHODS = Map.of(
            1, "tmerc", 7, "merc", 8, "lcc", 10, "laea", 12, "aeqd", 14, "stere", 15, "stere", 17, "eqc", 21, "ortho",
            24, "sinu");

    Optional<String> text() {
        int epsg = keys.code(keys.isGeographic() ? GeoKeys.GEOGRAPHIC_CODE : GeoKeys.PROJECTED_CODE);
        if (epsg > 0 && epsg < GeoKeys.USER_DEFINED) {
            return Optional.of("EPSG:" + epsg);
        }
        String method = keys.isGeographic() ? "longlat" : METHODS.get(keys.code(GeoKeys.METHOD));
        double radius = keys.number(Double.NaN, GeoKeys.MAJOR_RADIUS);
        if (method == null || Double.isNaN(radius) || (!keys.isGeographic() && keys.metresPerUnit() != 1)) {
            return Optional.empty();
        }
        Map<String, Double> terms = keys.isGeographic() ? new LinkedHashMap<>() : projectionTerms();
        double flattening = keys.number(0, INVERSE_FLATTENING);
        terms.put("a", radius);
        terms.put("b", keys.number(flattening == 0 ? radius : radius * (1 - 1 / flattening), GeoKeys.MINOR_RADIUS));
        return Optional.of(terms.entrySet().stream()
                .map(term -> " +" + term.getKey() + "=" + Numbers.plain(term.getValue(), 10))
                .collect(Collectors.joining("", "+proj=" + method, "")));
    }

    private Map<String, Double> projectionTerms() {
        Map<String, Double> terms = new LinkedHashMap<>();
        double latitude = keys.number(0, GeoKeys.ORIGIN_LATITUDE, GeoKeys.CENTRE_LATITUDE, FALSE_ORIGIN_LATITUDE);
        boolean polar = keys.code(GeoKeys.METHOD) == GeoKeys.POLAR_STEREOGRAPHIC;
        terms.put("lat_0", polar ? Math.copySign(90, latitude) : latitude);
        terms.put(
                "lon_0",
                keys.number(
                        0, GeoKeys.POLE_LONGITUDE, ORIGIN_LONGITUDE, GeoKeys.CENTRE_LONGITUDE, FALSE_ORIGIN_LONGITUDE));
        if (keys.has(SECOND_PARALLEL)) {
            terms.put("lat_1", keys.number(0, GeoKeys.FIRST_PARALLEL));
            terms.put("lat_2", keys.number(0, SECOND_PARALLEL));
        } else if (polar ? Math.abs(latitude) != 90 : keys.has(GeoKeys.FIRST_PARALLEL)) {
            terms.put("lat_ts", keys.number(latitude, GeoKeys.FIRST_PARALLEL));
        } else {
            terms.put("k_0", keys.number(1, GeoKeys.SCALE_FACTOR));
        }
        terms.put("x_0", keys.number(0, FALSE_EASTING));
        terms.put("y_0", keys.number(0, FALSE_NORTHING));
        return terms;
    }
}
