package org.alight.datasets.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.alight.datasets.geo.Ellipsoid;
import org.alight.files.TextRows;

/** A map's coordinate system, held as GeoTIFF's keys whichever format it came from. */
final class GeoKeys {
    static final GeoKeys UNSTATED = new GeoKeys(Map.of(), Map.of(), Map.of());

    private static final int MODEL = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int CITATION = 1026;
    static final int GEOGRAPHIC_CODE = 2048;
    private static final int DATUM = 2050;
    private static final int ANGULAR_UNIT = 2054;
    private static final int ANGULAR_UNIT_SIZE = 2055;
    private static final int ELLIPSOID = 2056;
    private static final int MAJOR_RADIUS = 2057;
    private static final int MINOR_RADIUS = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    static final int PROJECTED_CODE = 3072;
    private static final int PROJECTED_CITATION = 3073;
    static final int PROJECTION = 3074;
    static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int LINEAR_UNIT_SIZE = 3077;
    static final int FIRST_PARALLEL = 3078;
    static final int SECOND_PARALLEL = 3079;
    static final int ORIGIN_LONGITUDE = 3080;
    static final int ORIGIN_LATITUDE = 3081;
    static final int FALSE_EASTING = 3082;
    static final int FALSE_NORTHING = 3083;
    static final int FALSE_ORIGIN_LONGITUDE = 3084;
    static final int FALSE_ORIGIN_LATITUDE = 3085;
    private static final int FALSE_ORIGIN_EASTING = 3086;
    private static final int FALSE_ORIGIN_NORTHING = 3087;
    static final int CENTRE_LONGITUDE = 3088;
    static final int CENTRE_LATITUDE = 3089;
    static final int SCALE_FACTOR = 3092;
    private static final int CENTRE_SCALE_FACTOR = 3093;
    static final int POLE_LONGITUDE = 3095;

    private static final int PROJECTED = 1;
    private static final int GEOGRAPHIC = 2;
    private static final int METRE = 9001;
    private static final int DEGREE = 9102;
    private static final int WGS_84 = 4326;
    static final int USER_DEFINED = 32767;
    /** Begins the well-known text of a system for which GeoTIFF has no keys. */
    private static final String SPELT_OUT = "ESRI PE String = ";

    private final Map<Integer, Integer> codes;
    private final Map<Integer, Double> numbers;
    private final Map<Integer, String> texts;

    private GeoKeys(Map<Integer, Integer> codes, Map<Integer, Double> numbers, Map<Integer, String> texts) {
        this.codes = codes;
        this.numbers = numbers;
        this.texts = texts;
    }

    static GeoKeys of(TiffDirectory tags) {
        double[] directory = tags.numbers(TiffDirectory.GEO_KEYS);
        double[] doubles = tags.numbers(TiffDirectory.GEO_DOUBLES);
        String text = tags.text(TiffDirectory.GEO_TEXT);
        GeoKeys keys = new GeoKeys(new HashMap<>(), new HashMap<>(), new HashMap<>());
        for (int at = 4; at + 3 < directory.length; at += 4) {
            int key = (char) directory[at];
            int count = (char) directory[at + 2];
            int value = (char) directory[at + 3];
            if (directory[at + 1] == 0) {
                keys.codes.put(key, value);
            } else if (directory[at + 1] == TiffDirectory.GEO_DOUBLES && count == 1 && value < doubles.length) {
                keys.numbers.put(key, doubles[value]);
            } else if (directory[at + 1] == TiffDirectory.GEO_TEXT && value + count <= text.length()) {
                keys.texts.put(key, text.substring(value, value + count));
            }
        }
        return keys;
    }

    /** Metres on no named map. */
    static GeoKeys local() {
        return local(1);
    }

    static GeoKeys local(double metresPerUnit) {
        return metresPerUnit == 1
                ? new GeoKeys(Map.of(LINEAR_UNIT, METRE), Map.of(), Map.of())
                : new GeoKeys(Map.of(LINEAR_UNIT, USER_DEFINED), Map.of(LINEAR_UNIT_SIZE, metresPerUnit), Map.of());
    }

    /** Longitude and latitude; a radius of NaN is unknown. */
    static GeoKeys geographic(Ellipsoid body) {
        return new GeoKeys(bodyCodes(GEOGRAPHIC), radii(body), Map.of());
    }

    static GeoKeys projected(Method method, Ellipsoid body, Map<Integer, Double> terms, double metresPerUnit) {
        GeoKeys unit = local(metresPerUnit);
        Map<Integer, Integer> codes = bodyCodes(PROJECTED);
        codes.putAll(Map.of(PROJECTED_CODE, USER_DEFINED, PROJECTION, USER_DEFINED, METHOD, method.code));
        codes.putAll(unit.codes);
        Map<Integer, Double> numbers = radii(body);
        numbers.putAll(terms);
        numbers.putAll(unit.numbers);
        return new GeoKeys(codes, numbers, Map.of());
    }

    /** A projection that is not understood, of which only the name and the unit are kept. */
    static GeoKeys foreign(String name, double metresPerUnit) {
        GeoKeys unit = local(metresPerUnit);
        Map<Integer, Integer> codes = new HashMap<>(unit.codes);
        codes.put(MODEL, USER_DEFINED);
        return new GeoKeys(codes, unit.numbers, Map.of(CITATION, TextRows.shortened(name) + "|"));
    }

    static GeoKeys epsg(int code) {
        boolean isGeographic = code / 1000 == 4;
        return new GeoKeys(
                Map.of(
                        MODEL,
                        isGeographic ? GEOGRAPHIC : PROJECTED,
                        isGeographic ? GEOGRAPHIC_CODE : PROJECTED_CODE,
                        code),
                Map.of(),
                Map.of());
    }

    /** The keys that are meant, where these only hold the system's text. */
    GeoKeys spelt() {
        String citation = texts.getOrDefault(PROJECTED_CITATION, "");
        return code(METHOD) == 0 && code(MODEL) == USER_DEFINED && citation.startsWith(SPELT_OUT)
                ? SystemText.keys(citation.substring(SPELT_OUT.length()))
                : this;
    }

    Optional<String> foreignName() {
        return Optional.ofNullable(texts.get(CITATION))
                .map(name -> TextRows.shortened(name.replace("|", "").strip()))
                .filter(name -> !name.isEmpty());
    }

    /** Whether the coordinates are tied to a body, understood or not. */
    boolean namesSystem() {
        return code(MODEL) != 0 || code(METHOD) != 0 || code(PROJECTED_CODE) != 0 || isGeographic();
    }

    boolean sameSystemAs(GeoKeys other) {
        return numbers.equals(other.numbers)
                && code(METHOD) == other.code(METHOD)
                && code(PROJECTED_CODE) == other.code(PROJECTED_CODE)
                && foreignName().equals(other.foreignName())
                && texts.getOrDefault(PROJECTED_CITATION, "").equals(other.texts.getOrDefault(PROJECTED_CITATION, ""));
    }

    /** Its radii are NaN if they are unknown. */
    Ellipsoid body() {
        if (!has(MAJOR_RADIUS) && code(GEOGRAPHIC_CODE) == WGS_84) {
            return Ellipsoid.WGS_84;
        }
        double radius = number(Double.NaN, MAJOR_RADIUS);
        double inverse = number(0, INVERSE_FLATTENING);
        return new Ellipsoid(radius, number(inverse == 0 ? radius : radius * (1 - 1 / inverse), MINOR_RADIUS));
    }

    double originLatitude() {
        return number(0, ORIGIN_LATITUDE, FALSE_ORIGIN_LATITUDE, CENTRE_LATITUDE);
    }

    double originLongitude() {
        return number(0, POLE_LONGITUDE, ORIGIN_LONGITUDE, FALSE_ORIGIN_LONGITUDE, CENTRE_LONGITUDE);
    }

    double scale() {
        return number(1, SCALE_FACTOR, CENTRE_SCALE_FACTOR);
    }

    double falseEasting() {
        return number(0, FALSE_EASTING, FALSE_ORIGIN_EASTING);
    }

    double falseNorthing() {
        return number(0, FALSE_NORTHING, FALSE_ORIGIN_NORTHING);
    }

    boolean hasAnglesInDegrees() {
        return List.of(0, DEGREE, 9122).contains(code(ANGULAR_UNIT))
                || Math.abs(Math.toDegrees(number(0, ANGULAR_UNIT_SIZE)) - 1) < 1e-9;
    }

    boolean tiesPixelCentres() {
        return code(RASTER_TYPE) == 2;
    }

    boolean isGeographic() {
        return code(MODEL) == GEOGRAPHIC
                || (code(MODEL) != PROJECTED
                        && code(GEOGRAPHIC_CODE) != 0
                        && code(METHOD) == 0
                        && code(PROJECTED_CODE) == 0
                        && (code(MODEL) == 0 || code(LINEAR_UNIT) == 0));
    }

    boolean statesUnit() {
        return isGeographic() || code(MODEL) == PROJECTED || code(LINEAR_UNIT) != 0;
    }

    /** For degrees, along a meridian. NaN if it is unknown. */
    double metresPerUnit() {
        if (isGeographic()) {
            return hasAnglesInDegrees() ? Math.toRadians(body().equatorialRadius()) : Double.NaN;
        }
        return switch (code(LINEAR_UNIT)) {
            case 0, METRE -> 1;
            case 9002 -> 0.3048;
            case 9003 -> 1200 / 3937.0;
            case 9036 -> 1000;
            default -> number(Double.NaN, LINEAR_UNIT_SIZE);
        };
    }

    /** The three tags that hold the keys, for a grid that is tied at its pixels' corners. */
    void writeTo(TiffWriter tiff) {
        Map<Integer, List<Integer>> entries = new TreeMap<>();
        codes.forEach((key, code) -> entries.put(key, List.of(key, 0, 1, code)));
        entries.put(RASTER_TYPE, List.of(RASTER_TYPE, 0, 1, 1));
        List<Double> doubles = new ArrayList<>();
        new TreeMap<>(numbers).forEach((key, number) -> {
            entries.put(key, List.of(key, TiffDirectory.GEO_DOUBLES, 1, doubles.size()));
            doubles.add(number);
        });
        StringBuilder text = new StringBuilder();
        new TreeMap<>(texts).forEach((key, part) -> {
            entries.put(key, List.of(key, TiffDirectory.GEO_TEXT, part.length(), text.length()));
            text.append(part);
        });
        tiff.shorts(
                TiffDirectory.GEO_KEYS,
                Stream.concat(
                                Stream.of(1, 1, 0, entries.size()),
                                entries.values().stream().flatMap(List::stream))
                        .mapToInt(Integer::intValue)
                        .toArray());
        if (!doubles.isEmpty()) {
            tiff.doubles(
                    TiffDirectory.GEO_DOUBLES,
                    doubles.stream().mapToDouble(Double::doubleValue).toArray());
        }
        if (!text.isEmpty()) {
            tiff.text(TiffDirectory.GEO_TEXT, text.toString());
        }
    }

    private static Map<Integer, Integer> bodyCodes(int model) {
        return new HashMap<>(Map.of(
                MODEL,
                model,
                GEOGRAPHIC_CODE,
                USER_DEFINED,
                DATUM,
                USER_DEFINED,
                ELLIPSOID,
                USER_DEFINED,
                ANGULAR_UNIT,
                DEGREE));
    }

    private static Map<Integer, Double> radii(Ellipsoid body) {
        return new HashMap<>(
                body.equatorialRadius() > 0
                        ? Map.of(MAJOR_RADIUS, body.equatorialRadius(), MINOR_RADIUS, body.polarRadius())
                        : Map.of());
    }

    boolean has(int key) {
        return numbers.containsKey(key);
    }

    int code(int key) {
        return codes.getOrDefault(key, 0);
    }

    /** The value of the first of these keys that is present. */
    double number(double otherwise, int... keys) {
        return Arrays.stream(keys)
                .filter(numbers::containsKey)
                .mapToDouble(key -> numbers.getOrDefault(key, otherwise))
                .findFirst()
                .orElse(otherwise);
    }
}
