package org.alight.mission.record;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.alight.calibration.ground.GroundGrid;
import org.alight.datasets.raster.GeoTiff;
import org.alight.datasets.raster.Georeference;
import org.alight.files.OutputFolder;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.heights.Heights;

/** Measured heights and slopes, with their standard deviations, as GeoTIFFs in the site frame that are NaN where unknown. */
public final class HeightFiles {

    private static final Map<String, Function<Heights, GroundImage>> MAPS = Map.of(
            "heights.tif", Heights::height,
            "heights_sd.tif", Heights::heightDeviation,
            "slope.tif", Heights::slope,
            "slope_sd.tif", Heights::slopeDeviation);

    private HeightFiles() {}

    public static void reserve(OutputFolder folder) {
        MAPS.keySet().forEach(folder::reserve);
    }

    /** With no heights, clears away those of an earlier run. */
    public static void write(Optional<Heights> heights, OutputFolder folder) {
        new TreeMap<>(MAPS)
                .forEach((name, part) -> heights.map(part)
                        .ifPresentOrElse(
                                map -> folder.write(
                                        name, out -> GeoTiff.write(map.image(), inSiteFrame(map.grid()), out)),
                                () -> folder.delete(name)));
    }

    private static Georeference inSiteFrame(GroundGrid grid) {
        // A map of two metres that is centred on the origin has its corner at (−1, 1).
        return Georeference.centred(2, 2, 1).regridded(1 + grid.left(), 1 - grid.top(), grid.spacing());
    }
}
