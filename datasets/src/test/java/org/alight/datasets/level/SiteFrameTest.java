package org.alight.datasets.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.geo.LonLat;
import org.alight.datasets.raster.GeoTiff;
import org.alight.datasets.raster.Raster;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteFrameTest {
    private static final double RADIUS = 1_737_400;
    private static final String DEGREES = "+proj=longlat +R=1737400";
    private static final String POLAR = "+proj=stere +lat_0=-90 +R=1737400";

    @TempDir
    Path folder;

    /** Each pixel holds its distance from the site, so the level grid must hold each cell's own. */
    @ParameterizedTest
    @CsvSource({"0, 0", "179.9, 40", "-180, -72", "25, -89.6", "0, 90", "300, 10"})
    void aGlobalMapIsTrueAboutAnySiteEvenAcrossItsSeamAndPoles(double longitude, double latitude) throws IOException {
        Vector3D site = direction(longitude, latitude);
        try (Raster raster = map(
                "a",
                720,
                360,
                DEGREES,
                "-180,0.5,0,90,0,-0.5",
                (x, y) -> RADIUS * Vector3D.angle(site, direction(x / 2 - 180, 90 - y / 2)))) {
            GroundPoint target = SiteFrame.locate(raster, Optional.empty(), new LonLat(longitude, latitude));
            SiteFrame frame = SiteFrame.about(raster, Optional.empty(), target);
            GroundImage ground = frame.level().read(raster::read, target);
            assertThat(frame.level().isCut()).isTrue();
            for (int turn = 0; turn < 12; turn++) {
                GroundPoint point =
                        new GroundPoint(target.x() + 3e5 * Math.cos(turn), target.y() + 3e5 * Math.sin(turn));
                assertThat(ground.at(point)).isCloseTo(3e5, within(300.0));
            }
        }
    }

    @Test
    void pixelsThatAreTrueAreNotResampledButGetTheirTrueSize() throws IOException {
        // At 72°S the map's scale is 2 / (1 + sin 72°).
        double distance = 2 * RADIUS * Math.tan(Math.toRadians(9));
        try (Raster raster = map("a", 100, 100, POLAR, "-250,5,0," + (distance + 250) + ",0,-5", (x, y) -> x * y)) {
            LevelGrid level = SiteFrame.of(raster, Optional.of(5.0)).level();
            assertThat(level.isResampled()).isFalse();
            assertThat(level.grid().spacing()).isCloseTo(2.5 * (1 + Math.sin(Math.toRadians(72))), within(1e-5));
        }
    }

    @Test
    void rowsFromTheSouthDoNotMirrorTheGround() throws IOException {
        try (Raster raster = map("a", 40, 40, "+proj=eqc +R=1737400", "0,2,0,0,0,2", (x, y) -> x + 100 * y)) {
            GroundImage ground = SiteFrame.of(raster, Optional.empty()).level().read(raster::read, SiteFrame.ORIGIN);
            assertThat(ground.at(new GroundPoint(10, 20))).isCloseTo(25 + 100 * 30, within(0.01));
        }
    }

    @Test
    void aTurnedModelInAnotherProjectionLiesOnTheImage() throws IOException {
        try (Raster image = map("a", 200, 100, DEGREES, "179,0.01,0,-79.9,0,-0.002", (x, y) -> 0);
                Raster model = map("b", 300, 300, POLAR, "-25500,120,50,-293500,50,-120", (x, y) -> x)) {
            SiteFrame frame = SiteFrame.of(image, Optional.empty());
            GroundImage laid = new Coregistration(image, frame, model)
                    .place(SiteFrame.ORIGIN, warning -> {})
                    .read(model::read, SiteFrame.ORIGIN);
            // The image's pixel (150, 50) is at 179.5°W, 80°S.
            double distance = 2 * RADIUS * Math.tan(Math.toRadians(5));
            Pixel inModel = model.georeference()
                    .orElseThrow()
                    .toMap()
                    .pixel(distance * Math.sin(Math.toRadians(180.5)), distance * Math.cos(Math.toRadians(180.5)));
            assertThat(laid.at(frame.level().toGround(new Pixel(150, 50)))).isCloseTo(inModel.x(), within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "+proj=eqc +R=3396190, 0, on a body of radius",
        "+proj=moll +R=1737400, 0, not both understood",
        "+proj=eqc +R=1737400, 9000, does not lie on"
    })
    void aModelOfOtherGroundIsRefused(String system, double left, String cause) throws IOException {
        try (Raster image = map("a", 9, 9, "+proj=eqc +R=1737400", "0,2,0,0,0,-2", (x, y) -> 0);
                Raster model = map("b", 9, 9, system, left + ",2,0,0,0,-2", (x, y) -> 0)) {
            Coregistration pair = new Coregistration(image, SiteFrame.of(image, Optional.empty()), model);
            assertThatThrownBy(() -> pair.place(SiteFrame.ORIGIN, warning -> {}))
                    .hasMessageContaining(cause);
        }
    }

    private static Vector3D direction(double longitude, double latitude) {
        return new Vector3D(Math.toRadians(longitude), Math.toRadians(latitude));
    }

    private Raster map(String name, int width, int height, String system, String transform, DoubleBinaryOperator values)
            throws IOException {
        Path file = folder.resolve(name + ".tif");
        try (OutputStream out = Files.newOutputStream(file)) {
            GeoTiff.write(GreyImage.of(width, height, values), 1, out);
        }
        Files.writeString(
                folder.resolve(name + ".tif.aux.xml"),
                "<PAMDataset><SRS>" + system + "</SRS><GeoTransform>" + transform + "</GeoTransform></PAMDataset>");
        return Raster.open(file);
    }
}
