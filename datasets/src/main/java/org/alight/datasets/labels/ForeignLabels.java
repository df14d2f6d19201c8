package org.alight.datasets.labels;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.alight.datasets.raster.RasterFiles;

/** Formats that hold labels and are not read. */
final class ForeignLabels {
    private static final Map<String, String> MAPS = Map.of(
            "shp", "a shapefile",
            "gpkg", "a GeoPackage",
            "kml", "KML",
            "kmz", "KML",
            "fgb", "FlatGeobuf",
            "gml", "GML",
            "sqlite", "a SpatiaLite database");
    private static final Map<String, String> TABLES =
            Map.of("xlsx", "an Excel workbook", "xls", "an Excel workbook", "ods", "a spreadsheet");

    private ForeignLabels() {}

    /** What the file is, and the command that converts it. */
    static Optional<String> advice(Path file) {
        String ending = RasterFiles.extension(file);
        boolean isMap = MAPS.containsKey(ending);
        Path converted = file.resolveSibling(RasterFiles.stem(file) + (isMap ? ".geojson" : ".csv"));
        return Optional.ofNullable((isMap ? MAPS : TABLES).get(ending))
                .map(name -> "is " + name + ", which Alight does not read; convert it with: ogr2ogr -f "
                        + (isMap ? "GeoJSON " : "CSV ") + quoted(converted) + " " + quoted(file));
    }

    /** So that a name stays one word of text when the command is pasted into a shell. */
    private static String quoted(Path file) {
        String text = (file.toString().startsWith("-") ? "./" : "") + file;
        return text.matches("[\\w./-]++") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
