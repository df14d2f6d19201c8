package org.alight.vision.canny;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BearingsTest {
    @Test
    void everyGradientComesBackWithinADegree() {
        for (int x = -60; x <= 60; x++) {
            for (int y = -60; y <= 60; y += x == 0 ? 7 : 1) {
                int bearing = Bearings.of(x, y) & 0xFF;
                double error = Math.atan2(Bearings.y(bearing), Bearings.x(bearing)) - Math.atan2(y, x);
                assertThat(bearing).isPositive();
                assertThat(Math.IEEEremainder(Math.toDegrees(error), 360)).isCloseTo(0, within(1.0));
            }
        }
    }
}
