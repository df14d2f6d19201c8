package org.alight.datasets.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A map's coordinate system, held as GeoTIFF's keys whichever format it came from. */
final class GeoKeys {
    static final GeoKeys UNSTATED = new GeoKeys(Map.of(), Map.of(), Map.of());

    private static final int MODEL = 1024;
    private static final int RASTER_TYPE = 1025;
    static final int GEOGRAPHIC_CODE = 2048;
    private static final int DATUM = 2050;
    private static final int ANGULAR_UNIT = 2054;
    private static final int ELLIPSOID = 2056;
    static final int MAJOR_RADIUS = 2057;
    static final int MINOR_RADIUS = 2058;
    static final int PROJECTED_CODE = 3072;
    private static final int PROJECTION = 3074;
    static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int LINEAR_UNIT_SIZE = 3077;
    static final int FIRST_PARALLEL = 3078;
    static final int ORIGIN_LATITUDE = 3081;
    static final int CENTRE_LONGITUDE = 3088;
    static final int CENTRE_LATITUDE = 3089;
    static final int SCALE_FACTOR = 3092;
    static final int POLE_LONGITUDE = 3095;

    private static final int PROJECTED = 1;
    private static final int GEOGRAPHIC = 2;
    private static final int METRE = 9001;
    private static final int DEGREE = 9102;
    static final int USER_DEFINED = 32767;
    static final int POLAR_STEREOGRAPHIC = 15;
    private static final int EQUIRECTANGULAR = 17;
    private static final Map<String, Integer> METHOD_CODES = Map.of(
            "SIMPLECYLINDRICAL", EQUIRECTANGULAR,
            "EQUIRECTANGULAR", EQUIRECTANGULAR,
            "POLARSTEREOGRAPHIC", POLAR_STEREOGRAPHIC,
            "ORTHOGRAPHIC", 21,
            "SINUSOIDAL", 24);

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

    /** Longitude and latitude on a sphere; a radius of NaN is unknown. */
    static GeoKeys geographic(double radius) {
        return new GeoKeys(sphereCodes(GEOGRAPHIC), sphere(radius), Map.of());
    }

    /** A projection of a sphere as planetary labels name it; an uncommon one keeps only its unit. */
    static GeoKeys projected(String name, double radius, double latitude, double longitude) {
        String plainName = name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "");
        Integer method = METHOD_CODES.get(plainName);
        if (method == null || !(radius > 0)) {
            return local();
        }
        Map<Integer, Integer> codes = sphereCodes(PROJECTED);
        codes.putAll(
                Map.of(PROJECTED_CODE, USER_DEFINED, PROJECTION, USER_DEFINED, METHOD, method, LINEAR_UNIT, METRE));
        Map<Integer, Double> numbers = sphere(radius);
        numbers.putAll(
                switch (method) {
                    case POLAR_STEREOGRAPHIC ->
                        Map.of(ORIGIN_LATITUDE, latitude, POLE_LONGITUDE, longitude, SCALE_FACTOR, 1.0);
                    case EQUIRECTANGULAR ->
                        Map.of(
                                FIRST_PARALLEL,
                                plainName.startsWith("SIMPLE") ? 0 : latitude,
                                CENTRE_LONGITUDE,
                                longitude);
                    default -> Map.of(CENTRE_LATITUDE, latitude, CENTRE_LONGITUDE, longitude);
                });
        return new GeoKeys(codes, numbers, Map.of());
    }

    boolean tiesPixelCentres() {
        return code(RASTER_TYPE) == 2;
    }

    boolean isGeographic() {
        return code(MODEL) == GEOGRAPHIC
                || (code(MODEL) != PROJECTED && code(LINEAR_UNIT) == 0 && code(GEOGRAPHIC_CODE) != 0);
    }

    boolean statesUnit() {
        return isGeographic() || code(MODEL) == PROJECTED || code(LINEAR_UNIT) != 0;
    }

    /** For degrees, along a meridian. NaN if it is unknown. */
    double metresPerUnit() {
        if (isGeographic()) {
            boolean degrees = code(ANGULAR_UNIT) == 0 || code(ANGULAR_UNIT) == DEGREE || code(ANGULAR_UNIT) == 9122;
            return degrees ? Math.toRadians(number(Double.NaN, MAJOR_RADIUS)) : Double.NaN;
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

    private static Map<Integer, Integer> sphereCodes(int model) {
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

    private static Map<Integer, Double> sphere(double radius) {
        return new HashMap<>(radius > 0 ? Map.of(MAJOR_RADIUS, radius, MINOR_RADIUS, radius) : Map.of());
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
