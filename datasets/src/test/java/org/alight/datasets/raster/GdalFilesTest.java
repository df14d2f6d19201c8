package org.alight.datasets.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.alight.calibration.camera.Pixel;
import org.alight.datasets.geo.CoordinateSystem;
import org.alight.datasets.geo.Ellipsoid;
import org.alight.datasets.geo.LonLat;
import org.alight.datasets.geo.MapPoint;
import org.alight.datasets.level.SiteFrame;
import org.alight.files.Numbers;
import org.alight.testkit.Gdal;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that GDAL writes, against what GDAL makes of them. */
class GdalFilesTest {
    private static final String MARS = " +a=3396190 +b=3376200";
    private static final GreyImage LEVELS = GreyImage.of(
            Samples.WIDTH, Samples.HEIGHT, (x, y) -> x > 60 && y < 21 ? Double.NaN : Samples.grey((int) x, (int) y));

    @TempDir
    Path folder;

    private Path source;

    @BeforeEach
    void writeSource() throws IOException {
        source = folder.resolve("source.tif");
        try (OutputStream out = Files.newOutputStream(source)) {
            GeoTiff.write(LEVELS, new Georeference(Affine.northUp(300_000, 700_000, 2000, 2000), GeoKeys.local()), out);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tif | +proj=tmerc +lat_0=45 +lon_0=179 +k=0.9996 +x_0=500000
            tif | +proj=utm +zone=33 +south
            tif | +proj=stere +lat_0=-90 +lat_ts=-71 +lon_0=30
            tif | +proj=stere +lat_0=-45 +lon_0=30 +units=ft +x_0=9000
            tif | +proj=ortho +lat_0=45 +lon_0=180
            tif | +proj=eqc +lat_ts=45 +lat_0=10 +lon_0=180
            tif | +proj=sinu +lon_0=175
            tif | +proj=merc +lat_ts=30
            tif | +proj=lcc +lat_1=73 +lat_2=42 +lat_0=90 +lon_0=20 +y_0=3000000
            png | +proj=stere +lat_0=90 +k=0.994 +lon_0=-45
            png | +proj=lcc +lat_1=-30 +lat_0=-30 +k_0=0.99
            bmp | +proj=stere +lat_0=-90 +lat_ts=-80 +lon_0=10
            bmp | +proj=eqc +lat_ts=-25 +lon_0=180
            jp2 | +proj=eqc +lat_ts=15 +lon_0=180
            cub | +proj=stere +lat_0=-90 +lon_0=30
            cub | +proj=eqc +lat_ts=45 +lon_0=180
            xml | +proj=tmerc +lat_0=45 +lon_0=179 +k=0.9996
            """)
    void positionsAreGdalsToACentimetreAndStaySoInWhatIsWritten(String ending, String projection) throws IOException {
        Path file = translate("map." + ending, "-ot", "Byte", "-a_srs", projection + MARS, "-of", driver(ending));
        if (ending.equals("bmp")) {
            Files.writeString(folder.resolve("map.bpw"), "2000\n0\n0\n-2000\n301000\n699000\n");
            Files.writeString(
                    folder.resolve("map.prj"), Gdal.output("", "gdalsrsinfo", "-o", "wkt_esri", projection + MARS));
        }
        Path copy = folder.resolve("copy.tif");
        try (Raster raster = Raster.open(file);
                OutputStream out = Files.newOutputStream(copy)) {
            GeoTiff.write(LEVELS, raster.georeference().orElseThrow(), out);
        }
        List<double[]> expected = positions(file);
        if (ending.equals("bmp")) {
            Files.delete(folder.resolve("map.bmp.aux.xml"));
        }
        assertPositions(file, expected);
        if (!ending.equals("tif")) {
            assertPositions(file, positions(copy));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"+proj=moll", "+proj=robin", "+proj=aea +lat_1=20 +lat_2=50"})
    void aProjectionThatIsNotUnderstoodIsSaid(String projection) {
        try (Raster raster = Raster.open(translate("map.tif", "-a_srs", projection + MARS))) {
            assertThat(raster.geolocation()).isEmpty();
            assertThat(SiteFrame.of(raster, Optional.empty()).warnings())
                    .singleElement()
                    .asString()
                    .containsPattern("not understood \\((Mollweide|Robinson|Albers)");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.tif | -a_nodata none -mask mask --config GDAL_TIFF_INTERNAL_MASK YES
            a.tif | -a_nodata none -mask mask --config GDAL_TIFF_INTERNAL_MASK NO -co TILED=YES
            a.tif | -a_nodata none -mask mask -of COG -co COMPRESS=ZSTD -co BLOCKSIZE=32
            a.tif | -co COMPRESS=ZSTD -co PREDICTOR=3 -co BIGTIFF=YES
            a.tif | -ot UInt16 -a_nodata 0 -co PROFILE=BASELINE
            a.jp2 | -ot Int16 -a_nodata none -mask mask -co REVERSIBLE=YES -co QUALITY=100 -co BLOCKXSIZE=32 -co BLOCKYSIZE=32
            a.jp2 | -ot UInt16 -a_nodata 0 -co REVERSIBLE=YES -co QUALITY=100 -co NBITS=10
            a.jp2 | -ot Byte -a_nodata 0 -co REVERSIBLE=YES -co QUALITY=100 -b 1 -b 1 -b 1
            """)
    void valuesAndHiddenGroundSurvive(String name, String options) {
        assertThat(Samples.pixels(translate(name, (Object[]) options.split(" "))))
                .containsExactly(LEVELS.toArray());
    }

    @Test
    void aLabelGivesAJpeg2000FileItsScaleAndNull() throws IOException {
        Path data = Files.write(folder.resolve("LDEM.JP2"), Samples.resource("signed.jp2"));
        Path label = Files.writeString(folder.resolve("LDEM.LBL"), """
                PDS_VERSION_ID = PDS3
                OBJECT = COMPRESSED_FILE FILE_NAME = "LDEM.JP2" ENCODING_TYPE = "JP2" END_OBJECT
                OBJECT = UNCOMPRESSED_FILE ^IMAGE = "LDEM.IMG"
                  OBJECT = IMAGE LINES = 6 LINE_SAMPLES = 8 SAMPLE_TYPE = LSB_INTEGER SAMPLE_BITS = 16
                    UNIT = METER SCALING_FACTOR = 0.5 OFFSET = 1737400. CORE_NULL = -2000 END_OBJECT
                END_OBJECT
                END
                """);
        for (Path file : List.of(data, label)) {
            try (Raster raster = Raster.open(file)) {
                assertThat(raster.readHeights(0, 0, 2, 2).toArray())
                        .containsExactly(-1500, Float.NaN, -1503.5f, -1003.5f);
            }
        }
    }

    @Test
    void aJpeg2000FileThatIsCutOrClaimsTooMuchIsRefusedOnOpening() throws IOException {
        byte[] whole = Samples.resource("signed.jp2");
        Path cut = Files.write(folder.resolve("cut.jp2"), Arrays.copyOf(whole, whole.length - 20));
        assertThatThrownBy(() -> Raster.open(cut)).hasMessageContainingAll("truncated", "missing");
        int size = new String(whole, StandardCharsets.ISO_8859_1).indexOf(Jp2Boxes.CODESTREAM) + 8;
        Path huge = Files.write(
                folder.resolve("huge.jp2"),
                ByteBuffer.wrap(whole)
                        .putInt(size, 30_000)
                        .putInt(size + 4, 30_000)
                        .array());
        assertThatThrownBy(() -> Raster.open(huge)).hasMessageContainingAll("limit", "gdal_translate");
    }

    private static String driver(String ending) {
        return Map.of("tif", "GTiff", "jp2", "JP2OpenJPEG", "cub", "ISIS3", "xml", "PDS4")
                .getOrDefault(ending, ending);
    }

    private static List<double[]> positions(Path file) {
        try (Raster raster = Raster.open(file)) {
            Ellipsoid body = raster.geolocation().orElseThrow().body();
            String degrees = "+proj=longlat +a=" + Numbers.plain(body.equatorialRadius(), 9) + " +b="
                    + Numbers.plain(body.polarRadius(), 9);
            return Gdal.transform("0 0\n90 70\n", "-t_srs", degrees, file);
        }
    }

    private static void assertPositions(Path file, List<double[]> expected) {
        try (Raster raster = Raster.open(file)) {
            Geolocation place = raster.geolocation().orElseThrow();
            for (int i = 0; i < 2; i++) {
                LonLat theirs = new LonLat(expected.get(i)[0], expected.get(i)[1]);
                MapPoint miss =
                        CoordinateSystem.about(place.body(), theirs).toMap(place.lonLat(new Pixel(90 * i, 70 * i)));
                assertThat(Math.hypot(miss.x(), miss.y())).isLessThan(0.01);
            }
        }
    }

    private Path translate(String name, Object... options) {
        Gdal.run(
                "gdal_translate",
                Stream.concat(Stream.of(options), Stream.of(source, folder.resolve(name)))
                        .toArray());
        return folder.resolve(name);
    }
}
