package org.alight.datasets.raster;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.alight.datasets.geo.Ellipsoid;
import org.alight.files.Numbers;

/** A coordinate system as PROJ spells it, where it is of a kind that can be named. */
record ProjName(GeoKeys keys) {

    Optional<String> text() {
        int epsg = keys.code(keys.isGeographic() ? GeoKeys.GEOGRAPHIC_CODE : GeoKeys.PROJECTED_CODE);
        if (epsg > 0 && epsg < GeoKeys.USER_DEFINED) {
            return Optional.of("EPSG:" + epsg);
        }
        String method = keys.isGeographic()
                ? "longlat"
                : Method.of(keys.code(GeoKeys.METHOD))
                        .map(known -> known.projName)
                        .orElse(null);
        Ellipsoid body = keys.body();
        if (method == null || Double.isNaN(body.equatorialRadius() + keys.metresPerUnit())) {
            return Optional.empty();
        }
        Map<String, Double> terms = keys.isGeographic() ? new LinkedHashMap<>() : projectionTerms();
        terms.put("a", body.equatorialRadius());
        terms.put("b", body.polarRadius());
        return Optional.of(terms.entrySet().stream()
                .map(term -> " +" + term.getKey() + "=" + Numbers.plain(term.getValue(), 10))
                .collect(Collectors.joining("", "+proj=" + method, "")));
    }

    private Map<String, Double> projectionTerms() {
        Map<String, Double> terms = new LinkedHashMap<>();
        double latitude = keys.originLatitude();
        boolean polar = keys.code(GeoKeys.METHOD) == Method.POLAR_STEREOGRAPHIC.code;
        terms.put("lat_0", polar ? Math.copySign(90, latitude) : latitude);
        terms.put("lon_0", keys.originLongitude());
        if (keys.has(GeoKeys.SECOND_PARALLEL)) {
            terms.put("lat_1", keys.number(0, GeoKeys.FIRST_PARALLEL));
            terms.put("lat_2", keys.number(0, GeoKeys.SECOND_PARALLEL));
        } else if (keys.code(GeoKeys.METHOD) == Method.LAMBERT_TANGENT.code) {
            terms.put("lat_1", keys.number(latitude, GeoKeys.FIRST_PARALLEL));
            terms.put("k_0", keys.scale());
        } else if (polar ? Math.abs(latitude) != 90 : keys.has(GeoKeys.FIRST_PARALLEL)) {
            terms.put("lat_ts", keys.number(latitude, GeoKeys.FIRST_PARALLEL));
        } else {
            terms.put("k_0", keys.scale());
        }
        terms.put("x_0", keys.falseEasting() * keys.metresPerUnit());
        terms.put("y_0", keys.falseNorthing() * keys.metresPerUnit());
        if (keys.metresPerUnit() != 1) {
            terms.put("to_meter", keys.metresPerUnit());
        }
        return terms;
    }
}
