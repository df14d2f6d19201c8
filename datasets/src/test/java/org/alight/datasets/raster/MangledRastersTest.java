package org.alight.datasets.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.alight.datasets.Mangler;
import org.alight.datasets.level.SiteFrame;
import org.alight.files.BadInputException;
import org.alight.vision.image.GreyImage;

class MangledRastersTest {
    private final List<Map.Entry<String, byte[]>> originals = new ArrayList<>();
    private Path folder;

    @BeforeProperty
    void makeFiles() throws IOException {
        folder = Files.createTempDirectory("mangled");
        BufferedImage picture = Samples.picture(BufferedImage.TYPE_BYTE_GRAY);
        ByteArrayOutputStream geoTiff = new ByteArrayOutputStream();
        GeoKeys polar = SystemText.keys("+proj=stere +lat_0=-90 +R=1737400");
        GeoTiff.write(GreyImage.of(4, 4, Double::sum), new Georeference(Affine.northUp(0, 0, 5, 5), polar), geoTiff);
        originals.addAll(List.of(
                Map.entry("a.tif", geoTiff.toByteArray()),
                Map.entry("a.tif", Samples.tiff(picture, "LZW", true)),
                Map.entry("a.tif", Samples.tiff(picture, "PackBits", false)),
                Map.entry("a.tif", Samples.tiff(Samples.picture(BufferedImage.TYPE_4BYTE_ABGR), "Deflate", false)),
                Map.entry("a.png", Samples.encode(picture, "png")),
                Map.entry("a.jpg", Samples.encode(picture, "jpeg")),
                Map.entry("a.pgm", Samples.join("P5 2 2 255\n", "01020304")),
                Map.entry("a.pgm", Samples.join("P2 2 2 255 1 2 3 4", "")),
                Map.entry(
                        "b.img",
                        Samples.attached(
                                Samples.pds3(
                                        "1025 <BYTES>", "SAMPLE_TYPE = MSB_INTEGER SAMPLE_BITS = 16 NULL = 16#8000#"),
                                "0001000200030004")),
                Map.entry("b.cub", Samples.tiledCube()),
                Map.entry("b.vic", Samples.vicar()),
                Map.entry("d.tif", Samples.resource("masked.tif")),
                Map.entry("d.tif", Samples.resource("zstd.tif")),
                Map.entry("d.jp2", Samples.resource("signed.jp2")),
                Map.entry("data.pgm.aux.xml", Samples.join(Samples.AUXILIARY, "")),
                Map.entry("data.prj", Samples.join(Samples.POLAR_WKT, "")),
                Map.entry("c.xml", Samples.join(Samples.pds4("Band Line Sample"), "")),
                Map.entry("data.wld", Samples.join("2\n0\n0\n-2\n100\n5000\n", ""))));
        Files.write(folder.resolve("data.img"), new byte[9]);
        Files.write(folder.resolve("data.pgm"), Samples.join("P5 1 1 255\n", "01"));
    }

    @AfterProperty
    void removeFiles() throws IOException {
        for (Path file : RasterFiles.under(folder)) {
            Files.delete(file);
        }
        Files.delete(folder);
    }

    @Property(tries = 1500, seed = "7", shrinking = ShrinkingMode.OFF)
    void aMangledFileIsReadOrRefusedWithOurError(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Files.deleteIfExists(folder.resolve("data.pgm.aux.xml"));
        Files.writeString(folder.resolve("data.wld"), "2\n0\n0\n-2\n100\n5000\n");
        Map.Entry<String, byte[]> original = originals.get(random.nextInt(originals.size()));
        Path file = Files.write(folder.resolve(original.getKey()), Mangler.mangle(original.getValue(), random));
        try (Raster raster = Raster.open(original.getKey().startsWith("data.") ? folder.resolve("data.pgm") : file)) {
            assertThat(raster.readHeights(0, 0, Math.min(100, raster.width()), Math.min(100, raster.height()))
                            .width())
                    .isPositive();
            assertThat(raster.gsd().orElse(1)).isFinite().isPositive();
            raster.georeference()
                    .flatMap(Georeference::projection)
                    .ifPresent(text -> assertThat(text).isNotBlank());
            assertThat(SiteFrame.of(raster, Optional.of(2.0)).level().grid().spacing())
                    .isFinite()
                    .isPositive();
        } catch (BadInputException e) {
            assertThat(e.getMessage()).startsWith(folder.toString());
        }
    }
}
