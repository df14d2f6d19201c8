package org.alight.datasets.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models of 100 m cells on the Moon. */
class HeightUnitsTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1200   | 20   |                                                |      | -1200 |
            1736.2  | 20   |                                                |      | 1736.2 |
            1736200 | 20   |                                                |      | -1200 | 32-bit
            1736.2  | 0.02 |                                                |      | -1200 | kilometres
            -2400   | 40   | <Scale>0.0005</Scale><Offset>1737.4</Offset>   |      | -1200 | kilometres
            -1.2    | 0.02 | <UnitType>km</UnitType>                        |      | -1200 |
            -1.2    | 0.02 |                                                | 1000 | -1200 |
            -1.2    | 0.02 | <Offset>1737.4</Offset>                        | 1000 | -1200 |
            -2400   | 40   | <Scale>0.5</Scale>                             | 0.5  | -1200 | applied once
            """)
    void groundThatRisesTwentyMetresACellIsReadSo(
            double first, double step, String band, Double factor, double height, String warning) throws IOException {
        GreyImage heights = read((x, y) -> first + step * (x - 0.5), band, factor);
        assertThat(new double[] {heights.at(0, 0), heights.at(30, 0)})
                .containsExactly(new double[] {height, height + 600}, within(0.2));
        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(String.join("\n", warnings)).contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource({"-1.2, 0.02,", "1736.2, 0.25,", "100, 20, <UnitType>furlong</UnitType>"})
    void aUnitInDoubtIsAskedFor(double first, double step, String band) {
        assertThatThrownBy(() -> read((x, y) -> first + step * x, band, null))
                .hasMessageContainingAll("a.tif", "--dem-scale 1000", "--dem-scale 1 ");
    }

    @Test
    void levelGroundWithOneRockIsInMetres() throws IOException {
        assertThat(read((x, y) -> (int) x == 9 && (int) y == 9 ? 2 : 0, null, null)
                        .at(9, 9))
                .isEqualTo(2);
    }

    @Test
    void anUndeclaredFillIsUnknownGround() throws IOException {
        assertThat(read((x, y) -> x < 20 ? -9999 : 20 * x, null, null).at(5, 5)).isNaN();
    }

    private GreyImage read(DoubleBinaryOperator values, String band, Double factor) throws IOException {
        Path file = folder.resolve("a.tif");
        try (OutputStream out = Files.newOutputStream(file)) {
            GeoTiff.write(
                    GreyImage.of(40, 40, values),
                    new Georeference(Affine.northUp(0, 0, 100, 100), SystemText.keys("+proj=eqc +R=1737400")),
                    out);
        }
        if (band != null) {
            Files.writeString(
                    folder.resolve("a.tif.aux.xml"),
                    "<PAMDataset><PAMRasterBand band='1'>" + band + "</PAMRasterBand></PAMDataset>");
        }
        try (Raster raster = Raster.open(file)) {
            return raster.heights(Optional.ofNullable(factor), 100, warnings::add)
                    .read(0, 0, 40, 40);
        }
    }
}
