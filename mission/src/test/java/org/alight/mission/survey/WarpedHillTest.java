package org.alight.mission.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.geo.CoordinateSystem;
import org.alight.datasets.geo.Ellipsoid;
import org.alight.datasets.geo.LonLat;
import org.alight.datasets.geo.Longitudes;
import org.alight.datasets.geo.MapPoint;
import org.alight.datasets.level.SiteFrame;
import org.alight.datasets.raster.GeoTiff;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.mission.scenario.TerrainSource;
import org.alight.testkit.Gdal;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One hill that gdalwarp writes into each projection, with rows a metre apart on the map. */
class WarpedHillTest {
    private static final double RADIUS = 1_737_400;
    /** Where the hill's own slope cancels that of the plain under it. */
    private static final MapPoint SUMMIT = new MapPoint(17.2, 5.5);

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeHill() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("hill.tif"))) {
            GeoTiff.write(GreyImage.of(240, 240, (x, y) -> height(x / 2 - 60, 60 - y / 2)), 0.5, out);
        }
    }

    static Stream<Arguments> maps() {
        return Stream.of(0, 45, -72, -89).flatMap(latitude -> {
            double narrow = Math.pow(Math.cos(Math.toRadians(latitude)), -0.8);
            double degree = Math.toDegrees(1 / RADIUS);
            // Each projection is tried on both sides of 180°, at two latitudes each.
            LonLat one = new LonLat(latitude % 2 == 0 ? 179.9999 : -179.97, latitude);
            LonLat other = new LonLat(latitude % 2 == 0 ? -179.97 : 179.9999, latitude);
            return Stream.of(
                    Arguments.of(one, "longlat +lon_wrap=180", degree * narrow, degree),
                    Arguments.of(other, "eqc +lat_ts=20 +lon_0=180", narrow, 1),
                    Arguments.of(one, "stere +lon_0=30 +lat_0=" + (latitude > 0 ? 90 : -90), 1, 1),
                    Arguments.of(other, "sinu +lon_0=150", 1, 1),
                    Arguments.of(one, "ortho +lon_0=160 +lat_0=" + 0.6 * latitude, 1, 1),
                    Arguments.of(other, "tmerc +lon_0=170 +k=0.9996", 1, 1));
        });
    }

    @ParameterizedTest
    @MethodSource("maps")
    void itsSlopesAndItsBestSiteAreThoseOnTheGround(LonLat centre, String projection, double across, double down) {
        String local = "+proj=aeqd +R=1737400 +lon_0=" + centre.longitude() + " +lat_0=" + centre.latitude();
        Path file = folder.resolve("warped.tif");
        Gdal.run(
                "gdalwarp",
                "-overwrite",
                "-r",
                "cubic",
                "-et",
                0,
                "-tr",
                across,
                down,
                "-s_srs",
                local,
                "-t_srs",
                "+R=1737400 +proj=" + projection,
                folder.resolve("hill.tif"),
                file);
        Scenario scenario = Scenario.of(Scenarios.load("serenitatis")
                .with("test", "terrain.image", file.toString())
                .with("test", "terrain.dem", file.toString()));
        Survey survey = Survey.of(scenario, (TerrainSource.Recorded) scenario.terrain(), scenario::newDetector, 1);

        CoordinateSystem ground = CoordinateSystem.about(Ellipsoid.sphere(RADIUS), centre);
        SiteFrame frame = survey.placement().frame();
        for (int y = -45; y <= 45; y += 9) {
            for (int x = -45; x <= 45; x += 9) {
                Pixel pixel = frame.geolocation().orElseThrow().pixel(ground.toLonLat(new MapPoint(x, y)));
                assertThat(survey.relief()
                                .orElseThrow()
                                .slope()
                                .at(frame.level().toGround(pixel)))
                        .isCloseTo(slope(x, y), within(0.15));
            }
        }
        GroundPoint best = survey.sites().get(0).point();
        MapPoint site = ground.toMap(survey.lonLat(best, Longitudes.POSITIVE).orElseThrow());
        assertThat(Math.hypot(site.x() - SUMMIT.x(), site.y() - SUMMIT.y()))
                .isLessThan(survey.safety().grid().spacing());
        Pixel pixel = survey.placement().pixel(best);
        List<double[]> theirs = Gdal.transform(pixel.x() + " " + pixel.y() + "\n", "-t_srs", local, file);
        assertThat(theirs.get(0)).containsExactly(new double[] {site.x(), site.y()}, within(0.001));
    }

    private static double height(double x, double y) {
        return 14 * Math.exp(-x * x / 5000 - y * y / 2888) + 0.09 * x + 0.05 * y;
    }

    private static double slope(double x, double y) {
        return Math.toDegrees(Math.atan(
                Math.hypot(height(x + 0.5, y) - height(x - 0.5, y), height(x, y + 0.5) - height(x, y - 0.5))));
    }
}
