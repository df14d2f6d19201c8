package org.alight.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.alight.datasets.raster.Raster;
import org.alight.vision.image.GreyImage;

/** The images that the benchmarks work on, from the shared data in ALIGHT_DATA or else in ../shared/data. */
public enum RealImage {
    NAC("images/NAC_ROI_ALPHNSUSLOA_E129S3581_cropped.tif"),
    OHRC("images/ohrc_20190906_x6656_y5376_4096.png"),
    OHRC_BOULDERS("images/ohrc_20190906_x2816_y0_2048_boulders.png"),
    HILLSIDE("sites/hillside/image.png"),
    HRSC("labelled/mars-hrsc-nanedi/images/tile1_24.pgm");

    private final String name;

    RealImage(String name) {
        this.name = name;
    }

    public Path file() {
        return Path.of(Objects.requireNonNullElse(System.getenv("ALIGHT_DATA"), "../shared/data"))
                .resolve(name);
    }

    /** Windows of a size such as "320x240", evenly spaced along the diagonal; a single one is in the middle. */
    public List<GreyImage> windows(String size, int count) {
        int width = Integer.parseInt(size.substring(0, size.indexOf('x')));
        int height = Integer.parseInt(size.substring(size.indexOf('x') + 1));
        try (Raster raster = Raster.open(file())) {
            return IntStream.rangeClosed(1, count)
                    .mapToObj(i -> raster.read(
                            (raster.width() - width) * i / (count + 1),
                            (raster.height() - height) * i / (count + 1),
                            width,
                            height))
                    .toList();
        }
    }
}
