package org.alight.vision.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalContrastTest {
    @Test
    void aChequerboardOnlyLosesItsMeanAndIsScaledToItsSpread() {
        float[] result = LocalContrast.normalise(GreyImage.of(64, 48, (x, y) -> 100 + 7 * ((int) (x + y) % 2)));
        double deviations = 1 / Math.sqrt(1.02);
        for (int i = 0; i < result.length; i++) {
            int sign = (i % 64 + i / 64) % 2 == 0 ? 1 : -1;
            assertThat((double) result[i]).isCloseTo(sign * deviations / (1 + 0.15 * deviations), within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 8000000", "1e-25, 0", "1e25, -1e27"})
    void scaleAndOffsetChangeNothingAndUnknownGroundIsZero(double scale, double offset) {
        Random random = new Random(1);
        GreyImage plain = GreyImage.of(
                75, 43, (x, y) -> x < 9 ? Double.NaN : x > 74 ? Double.POSITIVE_INFINITY : random.nextInt(200));
        float[] result =
                LocalContrast.normalise(GreyImage.of(75, 43, (x, y) -> offset + scale * plain.at((int) x, (int) y)));
        assertThat(result).containsExactly(LocalContrast.normalise(plain), within(1e-4f));
        assertThat(new float[] {result[0], result[74]}).containsOnly(0);
    }
}
