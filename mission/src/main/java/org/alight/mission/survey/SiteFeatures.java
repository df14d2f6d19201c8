package org.alight.mission.survey;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.alight.calibration.camera.Pixel;
import org.alight.datasets.geo.Ellipsoid;
import org.alight.datasets.labels.Export;
import org.alight.datasets.raster.Affine;
import org.alight.datasets.raster.Geolocation;
import org.alight.datasets.raster.Georeference;
import org.alight.files.Numbers;

/** A survey's sites as GeoJSON points: in degrees on their body, or else in the coordinates of hazard.tif. */
final class SiteFeatures {
    private SiteFeatures() {}

    /** {@code sites} are the result's entries for them, which become their properties. */
    static ObjectNode of(Survey survey, JsonNode sites) {
        Georeference map = survey.placement().georeference();
        Optional<Ellipsoid> body = survey.placement().frame().geolocation().map(Geolocation::body);
        ObjectNode collection =
                Export.featureCollection(body.map(SiteFeatures::degreesOn).or(map::projection));
        ArrayNode features = collection.putArray("features");
        for (int i = 0; i < sites.size(); i++) {
            ObjectNode feature = features.addObject().put("type", "Feature");
            feature.putObject("properties").put("rank", i + 1).setAll((ObjectNode) sites.get(i));
            ArrayNode position =
                    feature.putObject("geometry").put("type", "Point").putArray("coordinates");
            if (body.isPresent()) {
                position.add(sites.get(i).path("lon_deg").asDouble())
                        .add(sites.get(i).path("lat_deg").asDouble());
            } else {
                Pixel pixel = survey.placement().pixel(survey.sites().get(i).point());
                Affine toMap = map.toMap();
                position.add(Numbers.round(toMap.x(pixel.x(), pixel.y()), 9))
                        .add(Numbers.round(toMap.y(pixel.x(), pixel.y()), 9));
            }
        }
        return collection;
    }

    private static String degreesOn(Ellipsoid body) {
        return "+proj=longlat +a=" + Numbers.plain(body.equatorialRadius(), 6) + " +b="
                + Numbers.plain(body.polarRadius(), 6);
    }
}
