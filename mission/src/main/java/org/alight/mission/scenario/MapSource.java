package org.alight.mission.scenario;

import java.nio.file.Path;
import java.util.Optional;
import org.alight.datasets.synthetic.TerrainSettings;
import org.alight.files.Setting;
import org.alight.files.Settings;

/** Where the map that the lander carries comes from. */
public sealed interface MapSource {

    /** As a map's name, this asks for a {@link Relit} one. */
    String GENERATED = "generated";

    /** A picture of the ground, with its metres a pixel where the file does not say. */
    record Picture(Path file, Optional<Double> gsd) implements MapSource {}

    /** The generated ground itself, under another Sun. */
    record Relit(TerrainSettings ground) implements MapSource {}

    /** Empty if the lander carries none. */
    static Optional<MapSource> read(Settings settings, TerrainSource terrain) {
        Optional<Setting> gsd = settings.find("navigation.map_gsd_m");
        double turn = settings.get("terrain.generated.map_sun_turn_deg").between(-360, 360);
        double elevation =
                settings.get("terrain.generated.map_sun_elevation_deg").between(1, 90);
        Optional<Setting> map = settings.find("navigation.map");
        if (map.isEmpty()) {
            if (gsd.isPresent()) {
                throw gsd.get().error("is a map's scale; name the map with --map");
            }
            return Optional.empty();
        }
        if (!map.get().text().equals(GENERATED)) {
            return Optional.of(new Picture(map.get().path(), gsd.map(scale -> scale.between(1e-6, 1e5))));
        }
        if (!(terrain instanceof TerrainSource.Generated generated)) {
            throw map.get().error("is generated, but the terrain is an image; name a picture of that ground");
        }
        return Optional.of(new Relit(
                generated.settings().withSun(elevation, (generated.settings().sunAzimuthDeg() + turn) % 360)));
    }
}
