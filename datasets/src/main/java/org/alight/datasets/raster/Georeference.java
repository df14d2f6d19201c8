package org.alight.datasets.raster;

import java.util.Optional;
import org.alight.datasets.geo.CoordinateSystem;
import org.alight.datasets.geo.Ellipsoid;
import org.alight.files.Numbers;

/** Where a raster lies on its map, and so how large its pixels are. */
public final class Georeference {
    /** How far a pixel's sides may differ, or lean from the perpendicular, for one length to describe it. */
    private static final double SQUARENESS = 0.06;

    private final Affine toMap;
    private final GeoKeys keys;

    Georeference(Affine toMap, GeoKeys keys) {
        this.toMap = toMap;
        this.keys = keys;
    }

    /** The site frame of a north-up image: metres from its centre. */
    public static Georeference centred(int width, int height, double gsd) {
        return new Georeference(Affine.northUp(-width * gsd / 2, height * gsd / 2, gsd, gsd), GeoKeys.local());
    }

    /** The grid that starts at a position in this one, and whose pixels are {@code pixelSize} of these across. */
    public Georeference regridded(double left, double top, double pixelSize) {
        return new Georeference(toMap.from(left, top).withPixelsTimes(pixelSize), keys);
    }

    /** In the map's own unit, which may be degrees. */
    public Affine toMap() {
        return toMap;
    }

    /** The map's coordinate system as PROJ spells it, if it is a kind that Alight can name. */
    public Optional<String> projection() {
        return new ProjName(keys.spelt()).text();
    }

    /** How the map lies on its body, if the file says so in a way that is understood. */
    public Optional<CoordinateSystem> system() {
        return new KeyedSystem(keys.spelt()).system();
    }

    /** The system that a text names in one of the usual ways: well-known text, a PROJ string or a code. */
    public static Optional<CoordinateSystem> system(String text) {
        return new KeyedSystem(SystemText.keys(text)).system();
    }

    /** What to call the projection that the file names, whether or not it is understood. */
    public Optional<String> projectionName() {
        return keys.namesSystem()
                ? Optional.of(projection().orElseGet(new KeyedSystem(keys.spelt())::name))
                : Optional.empty();
    }

    /** Whether the two give coordinates the same meaning, as far as can be told without understanding them. */
    public boolean sharesMapWith(Georeference other) {
        return !keys.namesSystem() || !other.keys.namesSystem() || keys.sameSystemAs(other.keys);
    }

    /** For degrees, along a meridian. NaN if it is unknown, and 1 if the file {@link #statesUnit states none}. */
    public double metresPerUnit() {
        return keys.metresPerUnit();
    }

    public boolean statesUnit() {
        return keys.statesUnit();
    }

    /** Degrees on a body that the file does not name, whose size follows from the metres between rows. */
    public Optional<CoordinateSystem> degreesOfSize(double gsd) {
        double radius = gsd / Math.toRadians(Math.hypot(toMap.xPerRow(), toMap.yPerRow()));
        return keys.isGeographic() && keys.hasAnglesInDegrees() && Double.isFinite(radius)
                ? Optional.of(CoordinateSystem.geographic(Ellipsoid.sphere(radius)))
                : Optional.empty();
    }

    GeoKeys keys() {
        return keys;
    }

    /** The step from one row to the next, in metres. */
    double gsd() {
        return Math.hypot(toMap.xPerRow(), toMap.yPerRow()) * keys.metresPerUnit();
    }

    Optional<String> whyNoGsd(int width, int height) {
        if (Double.isNaN(keys.metresPerUnit())) {
            return Optional.of(
                    keys.isGeographic()
                            ? "has its pixel size in degrees, and names no radius for the body"
                            : "has its pixel size in an unknown unit");
        }
        if (mayBeDegrees(width, height)) {
            return Optional.of(
                    "has a pixel size of " + Numbers.plain(gsd(), 9) + " in no stated unit, perhaps degrees");
        }
        // A degree of longitude shrinks as the cosine of the latitude.
        double shrink = keys.isGeographic() ? Math.cos(Math.toRadians(toMap.y(width / 2.0, height / 2.0))) : 1;
        double across = Math.hypot(toMap.xPerColumn() * shrink, toMap.yPerColumn());
        double along = Math.hypot(toMap.xPerRow() * shrink, toMap.yPerRow());
        if (!(across > 0 && along > 0 && Double.isFinite(across * along * gsd()))) {
            return Optional.of("has a pixel size that is not a positive number");
        }
        if (Math.abs(across / along - 1) > SQUARENESS) {
            return Optional.of("has pixels that are not square (" + Numbers.plain(across * keys.metresPerUnit(), 3)
                    + " by " + Numbers.plain(along * keys.metresPerUnit(), 3) + " m)");
        }
        double lean = toMap.xPerColumn() * toMap.xPerRow() * shrink * shrink + toMap.yPerColumn() * toMap.yPerRow();
        return Math.abs(lean) > SQUARENESS * across * along ? Optional.of("has sheared pixels") : Optional.empty();
    }

    /** Whether a raster's coordinates are in no stated unit, and could be longitudes and latitudes. */
    public boolean mayBeDegrees(int width, int height) {
        double slack = gsd();
        boolean fitsTheGlobe = Math.max(Math.abs(toMap.x0()), Math.abs(toMap.x(width, height))) <= 360 + slack
                && Math.max(Math.abs(toMap.y0()), Math.abs(toMap.y(width, height))) <= 90 + slack;
        return !keys.statesUnit()
                && (gsd() < 0.001 || (fitsTheGlobe && (gsd() < 0.5 || Math.abs(width * gsd() - 360) <= slack)));
    }
}
