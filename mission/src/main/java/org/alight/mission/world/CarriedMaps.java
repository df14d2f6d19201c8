package org.alight.mission.world;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.raster.Raster;
import org.alight.datasets.synthetic.SyntheticTerrain;
import org.alight.datasets.synthetic.TerrainSettings;
import org.alight.files.BadInputException;
import org.alight.mission.scenario.MapSource;
import org.alight.mission.scenario.OwnSensors;
import org.alight.mission.scenario.Scenario;
import org.alight.navigation.filter.Fault;
import org.alight.navigation.match.CraterChart;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;
import org.alight.vision.net.NetDetector;

/** The picture of the ground that a lander carries, right or wrong. */
public final class CarriedMaps {

    private CarriedMaps() {}

    /** Loaded at its first use, and only once, since each net holds native memory. */
    private static final class Shipped {
        static final CraterDetector NET = NetDetector.shipped();
    }

    /** The craters of the map that a scenario's lander carries. The terrain is read only if a wrong map is made of it. */
    public static Optional<CraterChart> chart(Scenario scenario, Consumer<String> warn) {
        return scenario.sensing()
                        .own()
                        .filter(own -> own.faults().injected().contains(Fault.WRONG_MAP))
                        .isPresent()
                ? chart(scenario, Terrain.of(scenario))
                : scenario.sensing().map().map(source -> chart(read(source, scenario.aim(), warn)));
    }

    static GroundImage read(MapSource source, GroundPoint aim, Consumer<String> warn) {
        if (source instanceof MapSource.Picture picture) {
            try (Raster raster = Raster.open(picture.file())) {
                if (picture.gsd().isEmpty()
                        && raster.gsd().isEmpty()
                        && raster.geolocation().isEmpty()) {
                    throw new BadInputException(
                            picture.file(), "does not say its scale; give its metres a pixel with --map-gsd");
                }
                SiteRaster placed = SiteRaster.about(raster, picture.gsd(), aim);
                Stream.concat(
                                raster.warnings().stream().map(warning -> picture.file() + ": " + warning),
                                placed.frame().warnings().stream())
                        .map(warning -> warning.replace("--gsd", "--map-gsd"))
                        .forEach(warn);
                return placed.image(aim);
            }
        }
        TerrainSettings ground = ((MapSource.Relit) source).ground();
        return GroundImage.centred(SyntheticTerrain.generate(ground).image(), ground.gsd());
    }

    /** A wrong map is the carried one, or else the terrain's own image, misplaced or mirrored. */
    static Optional<CraterChart> chart(Scenario scenario, Terrain terrain) {
        return scenario.sensing()
                .own()
                .filter(OwnSensors::isVisual)
                .map(OwnSensors::faults)
                .flatMap(faults -> faults.injected().contains(Fault.WRONG_MAP)
                        ? Optional.of(chart(spoilt(terrain.map().orElse(terrain.image()), faults.mapShift())))
                        : terrain.craterChart());
    }

    /** Whatever the detector that avoids hazards, maps are matched by the net, which finds craters under any Sun. */
    static CraterChart chart(GroundImage map) {
        return new CraterChart(map, Shipped.NET);
    }

    private static GroundImage spoilt(GroundImage map, double shift) {
        GreyImage image = map.image();
        return shift == 0
                ? new GroundImage(
                        GreyImage.of(
                                image.width(), image.height(), (x, y) -> image.at((int) (image.width() - x), (int) y)),
                        map.grid())
                : map.moved(shift, 0);
    }
}
