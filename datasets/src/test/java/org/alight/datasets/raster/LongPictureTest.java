package org.alight.datasets.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pictures too large to be held in memory. */
class LongPictureTest {
    private static final int WIDTH = 1001;

    @ParameterizedTest
    @CsvSource({"png, 11, 17000, 0", "jpeg, 5, 5700, 2", "bmp, 5, 5700, 0"})
    void itIsDecodedOnceAndThenReadInAnyOrder(String format, int type, int height, int error, @TempDir Path folder)
            throws IOException {
        BufferedImage picture = new BufferedImage(WIDTH, height, type);
        int[] line = new int[WIDTH * picture.getRaster().getNumBands()];
        for (int row = 0; row < height; row++) {
            Arrays.fill(line, level(row, type));
            picture.getRaster().setPixels(0, row, WIDTH, 1, line);
        }
        Path file = Files.write(folder.resolve("a." + format), Samples.encode(picture, format));
        try (Raster raster = Raster.open(file)) {
            raster.stored(0, 0);
            Files.delete(file);
            IntStream.of(height - 1, 0, height / 2, 33, height - 40)
                    .forEach(row -> assertThat(
                                    Math.abs(raster.read(WIDTH - 1, row, 1, 1).at(0, 0) - level(row, type)))
                            .isLessThanOrEqualTo(error));
        }
    }

    private static int level(int row, int type) {
        return type == BufferedImage.TYPE_USHORT_GRAY ? 3 * row : row / 32;
    }
}
