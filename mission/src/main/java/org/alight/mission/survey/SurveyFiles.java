package org.alight.mission.survey;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.geo.LonLat;
import org.alight.datasets.geo.Longitudes;
import org.alight.datasets.level.Kernel;
import org.alight.datasets.level.MapLayer;
import org.alight.datasets.raster.GeoTiff;
import org.alight.files.CsvTable;
import org.alight.files.Json;
import org.alight.files.Numbers;
import org.alight.files.OutputFolder;
import org.alight.mission.record.FlightFiles;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.hazard.Relief;
import org.alight.vision.image.GreyImage;
import org.alight.vision.site.Site;

/** A survey as the files that users keep. */
public final class SurveyFiles {
    private SurveyFiles() {}

    public static ObjectNode result(Survey survey) {
        return result(survey, Longitudes.SIGNED);
    }

    public static ObjectNode result(Survey survey, Longitudes longitudes) {
        ObjectNode result = Json.result()
                .put("gsd_m", survey.picture().grid().spacing())
                .put("craters", survey.craters().size());
        FlightFiles.place(result.putObject("target"), survey.target().point())
                .put("safe_probability", Numbers.round(survey.target().safeProbability(), 4));
        locate(result.withObject("target"), survey.lonLat(survey.target().point(), longitudes));
        ArrayNode sites = result.putArray("sites");
        for (Site site : survey.sites()) {
            ObjectNode entry = FlightFiles.place(sites.addObject(), site.point())
                    .put("safe_probability", Numbers.round(site.safeProbability(), 4))
                    .put(
                            "divert_m",
                            Numbers.round(site.point().distanceTo(survey.zone().centre()), 3));
            survey.relief()
                    .filter(relief -> !Double.isNaN(relief.tilt().at(site.point())))
                    .ifPresent(relief -> entry.put(
                                    "slope_deg", Numbers.round(relief.slope().at(site.point()), 2))
                            .put("tilt_deg", Numbers.round(relief.tilt().at(site.point()), 2))
                            .put("roughness_m", Numbers.round(relief.roughness().at(site.point()), 3)));
            locate(entry, survey.lonLat(site.point(), longitudes));
        }
        survey.warnings().forEach(result.putArray("warnings")::add);
        return result;
    }

    public static void write(Survey survey, OutputFolder folder) {
        write(survey, Longitudes.SIGNED, folder);
    }

    public static void write(Survey survey, Longitudes longitudes, OutputFolder folder) {
        GreyImage safety = survey.safety().image();
        GreyImage hazard = GreyImage.of(safety.width(), safety.height(), (x, y) -> 1 - safety.at((int) x, (int) y));
        raster(
                survey,
                folder,
                "hazard.tif",
                Optional.of(new GroundImage(hazard, survey.safety().grid())));
        raster(survey, folder, "slope.tif", survey.relief().map(Relief::slope));
        raster(survey, folder, "tilt.tif", survey.relief().map(Relief::tilt));
        raster(survey, folder, "roughness.tif", survey.relief().map(Relief::roughness));
        ObjectNode result = result(survey, longitudes);
        folder.write("sites.csv", table(survey, longitudes));
        folder.write("sites.geojson", Json.text(SiteFeatures.of(survey, result.path("sites"))));
        folder.write("result.json", Json.text(result));
    }

    private static String table(Survey survey, Longitudes longitudes) {
        boolean isPlaced = survey.placement().frame().geolocation().isPresent();
        CsvTable table = new CsvTable("rank,x_m,y_m,safe_probability,x_px,y_px" + (isPlaced ? ",lon_deg,lat_deg" : ""));
        for (int i = 0; i < survey.sites().size(); i++) {
            GroundPoint point = survey.sites().get(i).point();
            Pixel pixel = survey.placement().pixel(point);
            double safety = Numbers.round(survey.sites().get(i).safeProbability(), 4);
            List<Object> cells = new ArrayList<>(List.of(i + 1, point.x(), point.y(), safety, pixel.x(), pixel.y()));
            survey.lonLat(point, longitudes)
                    .ifPresent(place -> cells.addAll(List.of(degrees(place.longitude()), degrees(place.latitude()))));
            table.row(cells.toArray());
        }
        return table.toString();
    }

    private static void locate(ObjectNode entry, Optional<LonLat> place) {
        place.ifPresent(known -> entry.put("lon_deg", degrees(known.longitude()).doubleValue())
                .put("lat_deg", degrees(known.latitude()).doubleValue()));
    }

    /** To a tenth of a millimetre; a table's usual six decimals would be 3 cm on the Moon. */
    private static BigDecimal degrees(double value) {
        return new BigDecimal(Numbers.plain(value, 9));
    }

    /** Writes a layer, or clears away an earlier survey's if this one has none. */
    private static void raster(Survey survey, OutputFolder folder, String name, Optional<GroundImage> layer) {
        if (layer.isPresent()) {
            // A hazard is never blended with its neighbours, which could hide it.
            MapLayer onMap =
                    survey.placement().onMap(layer.get(), name.equals("hazard.tif") ? Kernel.NEAREST : Kernel.CUBIC);
            GreyImage values = onMap.image();
            // Between cells, a cubic can dip below zero.
            GreyImage measures =
                    GreyImage.of(values.width(), values.height(), (x, y) -> Math.max(0, values.at((int) x, (int) y)));
            folder.write(name, out -> GeoTiff.write(measures, onMap.georeference(), out));
        } else {
            folder.delete(name);
        }
    }
}
