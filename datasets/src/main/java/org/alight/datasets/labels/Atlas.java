package org.alight.datasets.labels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alight.calibration.camera.Pixel;
import org.alight.datasets.geo.LonLat;
import org.alight.datasets.raster.Geolocation;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.files.TextRows;

/** Lays labels that are given on a map, or by longitude and latitude, on the images that show their ground. */
record Atlas(List<Picture> images, Warnings warnings) {

    /** For each image that has a map, the marks that touch it, in its pixels; none at all if no mark touches any. */
    Map<Picture, Sheet> lay(Sheet sheet) {
        for (MapReading reading : MapReading.of(sheet.units())) {
            Map<Picture, Sheet> laid = new LinkedHashMap<>();
            images.stream()
                    .filter(image -> reading.toPixels().apply(image).isPresent())
                    .forEach(image -> laid.put(image, sheet.withPixels(reading.marksOn(image, sheet))));
            if (laid.values().stream().anyMatch(part -> !part.marks().isEmpty())) {
                if (Double.isNaN(sheet.units().metresPerSize())) {
                    warnings.count(
                            "files whose diameters have no unit, taken as "
                                    + (reading.areDegrees() ? "kilometres" : "that of their coordinates")
                                    + " (a name such as diameter_m or diameter_km settles it)",
                            sheet.file());
                }
                String system = sheet.units().system();
                if (reading.equals(MapReading.IMAGE_MAP) && !system.isEmpty() && !system.startsWith("LOCAL_CS")) {
                    warnings.count(
                            "files whose coordinate system (" + TextRows.shortened(system)
                                    + ") is not understood, taken to be the image's",
                            sheet.file());
                }
                return laid;
            }
        }
        return Map.of();
    }

    /** For a sheet that is about the one image. */
    Sheet layOnOnlyImage(Sheet sheet) {
        return sheet.marks().isEmpty()
                ? sheet.withPixels(List.of())
                : lay(sheet).values().stream().findFirst().orElseThrow(() -> misses(sheet));
    }

    /** Why none of a sheet's marks lies on the images. */
    BadInputException misses(Sheet sheet) {
        Sheet.Mark first = sheet.marks().get(0);
        Picture image = images.stream()
                .filter(each -> each.place().isPresent())
                .findFirst()
                .orElse(images.get(0));
        Geolocation place = image.place().orElse(null);
        if (place == null) {
            return new BadInputException(first.place() + ": the labels are on a map, but " + image.file()
                    + " has no projection that is understood, and they do not fit its own coordinates; assign its"
                    + " projection, as with gdal_translate -a_srs, or give x,y,diameter in pixels");
        }
        LonLat centre = place.lonLat(new Pixel(image.width() / 2.0, image.height() / 2.0));
        String cure = lands(MapReading.WESTWARDS, sheet)
                ? "its longitudes seem to count westwards, so negate them, or head a table's column lon_west"
                : lands(MapReading.LATITUDE_FIRST, sheet)
                        ? "longitude and latitude seem to be swapped"
                        : "check that they are of this ground, in degrees east or in the image's own projection";
        return new BadInputException(first.place() + ": no label lies on the images: this one is at "
                + Numbers.plain(first.label().x(), 5) + ", "
                + Numbers.plain(first.label().y(), 5) + ", and the centre of "
                + image.file() + " is at longitude " + Numbers.plain(centre.longitude(), 5) + "°, latitude "
                + Numbers.plain(centre.latitude(), 5) + "°; " + cure);
    }

    private boolean lands(MapReading reading, Sheet sheet) {
        return images.stream()
                .limit(20)
                .anyMatch(image -> !reading.marksOn(image, sheet).isEmpty());
    }
}
