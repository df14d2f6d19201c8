package org.alight.mission.survey;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.alight.calibration.camera.Pixel;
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
        ObjectNode result = Json.result()
                .put("gsd_m", survey.picture().grid().spacing())
                .put("craters", survey.craters().size());
        FlightFiles.place(result.putObject("target"), survey.target().point())
                .put("safe_probability", Numbers.round(survey.target().safeProbability(), 4));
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
        }
        survey.warnings().forEach(result.putArray("warnings")::add);
        return result;
    }

    public static void write(Survey survey, OutputFolder folder) {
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
        CsvTable table = new CsvTable("rank,x_m,y_m,safe_probability,x_px,y_px");
        for (int i = 0; i < survey.sites().size(); i++) {
            Site site = survey.sites().get(i);
            Pixel pixel = survey.placement().pixel(site.point());
            table.row(
                    i + 1,
                    site.point().x(),
                    site.point().y(),
                    Numbers.round(site.safeProbability(), 4),
                    pixel.x(),
                    pixel.y());
        }
        folder.write("sites.csv", table.toString());
        folder.write("result.json", Json.text(result(survey)));
    }

    /** Writes a layer, or clears away an earlier survey's if this one has none. */
    private static void raster(Survey survey, OutputFolder folder, String name, Optional<GroundImage> layer) {
        if (layer.isPresent()) {
            // A hazard is never blended with its neighbours, which could hide it.
            MapLayer onMap =
                    survey.placement().onMap(layer.get(), name.equals("hazard.tif") ? Kernel.NEAREST : Kernel.CUBIC);
            folder.write(name, out -> GeoTiff.write(onMap.image(), onMap.georeference(), out));
        } else {
            folder.delete(name);
        }
    }
}
