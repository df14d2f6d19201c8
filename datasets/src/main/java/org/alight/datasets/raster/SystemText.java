package org.alight.datasets.raster;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alight.datasets.geo.Ellipsoid;
import org.alight.files.Numbers;

/** A coordinate system written out: well-known text of OGC (1 or 2) or ESRI, a PROJ string, or a code of EPSG or the IAU. */
final class SystemText {
    private static final Pattern FIGURE =
            Pattern.compile("(?:SPHEROID|ELLIPSOID)\\[\"[^\"]*+\",([^,\\]]++)(?:,([^,\\]]++))?");
    private static final Pattern UNIT = Pattern.compile("UNIT\\[\"[^\"]*+\",([^,\\]]++)");
    private static final Pattern METHOD = Pattern.compile("(?i)(?:PROJECTION|METHOD)\\s*+\\[\\s*+\"([^\"]*+)\"");
    private static final Pattern PARAMETER = Pattern.compile("PARAMETER\\[\"([^\"]*+)\",([^,\\]]++)");
    private static final Pattern PROJ_TERM = Pattern.compile("\\+(\\w++)=(\\S++)");
    private static final Pattern EPSG = Pattern.compile("(?:URN:OGC:DEF:CRS:)?EPSG:[\\d.]*?:?(\\d{4,5})");

    private static final Pattern IAU =
            Pattern.compile("(?:URN:OGC:DEF:CRS:)?IAU(?:_2015)?:(?:2015)?:?(\\d{3})(\\d\\d)");
    /** The IAU's spheres of 2015 for Mercury, the Moon and Mars, and its usual maps of each. */
    private static final Map<String, String> IAU_RADII = Map.of("199", "2440530", "301", "1737400", "499", "3396190");

    private static final Map<String, String> IAU_MAPS = Map.of(
            "00",
            "longlat",
            "10",
            "eqc",
            "15",
            "eqc +lon_0=180",
            "20",
            "sinu",
            "25",
            "sinu +lon_0=180",
            "30",
            "stere +lat_0=90",
            "35",
            "stere +lat_0=-90");

    private SystemText() {}

    static GeoKeys keys(String text) {
        String packed = text.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
        if (packed.isEmpty()) {
            return GeoKeys.UNSTATED;
        }
        if (packed.startsWith("+")) {
            return proj(text);
        }
        Optional<MatchResult> code =
                first(EPSG, packed).filter(found -> found.group().equals(packed));
        if (code.isPresent()) {
            return GeoKeys.epsg(Integer.parseInt(code.get().group(1)));
        }
        Matcher iau = IAU.matcher(packed);
        if (iau.matches()) {
            return IAU_RADII.containsKey(iau.group(1)) && IAU_MAPS.containsKey(iau.group(2))
                    ? proj("+proj=" + IAU_MAPS.get(iau.group(2)) + " +R=" + IAU_RADII.get(iau.group(1)))
                    : GeoKeys.foreign(text, Double.NaN);
        }
        String level = packed.replaceFirst("^(COMPD_CS|COMPOUNDCRS)\\[\"[^\"]*+\",", "")
                .replaceFirst(",VERT_?CR?S\\[.*", "");
        if (Stream.of("LOCAL", "ENG").anyMatch(level::startsWith)) {
            return GeoKeys.local(lastUnit(level).orElse(1));
        }
        if (Stream.of("GEO", "PROJ").noneMatch(level::startsWith)) {
            return GeoKeys.foreign("not well-known text", Double.NaN);
        }
        boolean isGeographic = level.startsWith("GEO");
        if (level.contains(",WEST")) {
            return GeoKeys.foreign(
                    "an axis to the west",
                    isGeographic ? Double.NaN : lastUnit(level).orElse(1));
        }
        return isGeographic
                ? GeoKeys.geographic(figure(level))
                : projected(first(METHOD, text).map(found -> found.group(1)).orElse("unnamed"), level);
    }

    private static GeoKeys projected(String method, String wkt) {
        Map<String, Double> terms = new HashMap<>();
        PARAMETER.matcher(wkt).results().forEach(term -> terms.put(role(term.group(1)), number(term.group(2))));
        if (terms.containsValue(Double.NaN) || wkt.contains("EXTENSION[\"PROJ4\"") || wkt.contains("\"GRAD")) {
            // The text then means more than its method and parameters say.
            return GeoKeys.foreign(
                    method + " with uncommon terms", lastUnit(wkt).orElse(1));
        }
        return define(method, figure(wkt), terms, lastUnit(wkt).orElse(1));
    }

    /** What PROJ calls a parameter, of the many names that it has. */
    private static String role(String name) {
        if (name.contains("PARALLEL")) {
            return name.contains("2") ? "lat_2" : "lat_1";
        }
        return Stream.of("EASTING x_0", "NORTHING y_0", "SCALE k_0", "LATITUDE lat_0", "LONGITUDE lon_0", "MERID lon_0")
                .map(pair -> pair.split(" ", -1))
                .filter(pair -> name.contains(pair[0]))
                .map(pair -> pair[1])
                .findFirst()
                .orElse(name);
    }

    private static GeoKeys proj(String text) {
        Map<String, String> words = new HashMap<>();
        PROJ_TERM.matcher(text).results().forEach(term -> words.put(term.group(1), term.group(2)));
        Map<String, Double> terms = new HashMap<>();
        words.forEach((key, word) -> Numbers.parse(word).ifPresent(value -> terms.put(key, value)));
        double radius = term(terms, "R", "a");
        Ellipsoid body = words.containsValue("WGS84")
                ? Ellipsoid.WGS_84
                : terms.containsKey("b")
                        ? new Ellipsoid(radius, term(terms, "b"))
                        : flattened(radius, term(terms, "rf"));
        String method = words.getOrDefault("proj", "unnamed");
        double unit = terms.getOrDefault("to_meter", Coding.metresIn(words.getOrDefault("units", "m"), Double.NaN));
        // PROJ's false origin is in metres, whatever the unit.
        Stream.of("x_0", "y_0").forEach(key -> terms.computeIfPresent(key, (same, metres) -> metres / unit));
        return method.matches("longlat|latlong") ? GeoKeys.geographic(body) : define(method, body, terms, unit);
    }

    private static GeoKeys define(String method, Ellipsoid body, Map<String, Double> terms, double unit) {
        return new MapDefinition(
                        method,
                        body,
                        terms.getOrDefault("lat_0", 0.0),
                        terms.getOrDefault("lon_0", 0.0),
                        term(terms, "lat_ts", "lat_1"),
                        term(terms, "lat_2"),
                        term(terms, "k_0", "k"),
                        terms.getOrDefault("x_0", 0.0),
                        terms.getOrDefault("y_0", 0.0),
                        unit)
                .keys();
    }

    private static double term(Map<String, Double> terms, String... names) {
        return Arrays.stream(names)
                .filter(terms::containsKey)
                .mapToDouble(name -> terms.getOrDefault(name, Double.NaN))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static Ellipsoid figure(String wkt) {
        return first(FIGURE, wkt)
                .map(found -> flattened(number(found.group(1)), number(String.valueOf(found.group(2)))))
                .orElse(Ellipsoid.sphere(Double.NaN));
    }

    private static Ellipsoid flattened(double radius, double inverseFlattening) {
        return new Ellipsoid(radius, inverseFlattening > 0 ? radius * (1 - 1 / inverseFlattening) : radius);
    }

    private static OptionalDouble lastUnit(String wkt) {
        return UNIT.matcher(wkt)
                .results()
                .mapToDouble(found -> number(found.group(1)))
                .reduce((earlier, later) -> later);
    }

    private static Optional<MatchResult> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst();
    }

    private static double number(String text) {
        return Numbers.parse(text).orElse(Double.NaN);
    }
}
