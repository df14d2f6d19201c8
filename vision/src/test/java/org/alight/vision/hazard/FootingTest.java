package org.alight.vision.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FootingTest {
    private static final GroundPoint ORIGIN = new GroundPoint(0, 0);

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 2, 10})
    void planeHasItsOwnSlopeAndNoRoughnessAtAnyScale(double gsd) {
        Footing footing = Footing.at(ground(gsd, (x, y) -> 0.12 * x - 0.05 * y), ORIGIN, 3);
        assertThat(footing.slope()).isCloseTo(Math.atan(0.13), within(1e-5));
        assertThat(footing.tilt()).isCloseTo(Math.atan(0.13), within(1e-5));
        assertThat(footing.roughness()).isCloseTo(0, within(1e-4));
    }

    @Test
    void rockUnderOneFootpadRocksTheLanderAtTheWorstHeading() {
        Footing footing = Footing.at(ground(0.1, (x, y) -> Math.hypot(x - 1.5, y - 2.6) < 0.4 ? 0.6 : 0), ORIGIN, 3);
        // Up 0.3 m over the radius along the rock's diagonal, and as much across it until a third pad touches.
        assertThat(footing.tilt()).isCloseTo(Math.atan(Math.hypot(0.3, 0.3) / 3), within(1e-3));
    }

    @Test
    void rockBetweenTheFootpadsIsRoughnessAndNoTilt() {
        Footing footing = Footing.at(ground(0.1, (x, y) -> Math.hypot(x - 1, y) < 0.6 ? 0.7 : 0), ORIGIN, 3);
        assertThat(footing.tilt()).isZero();
        assertThat(footing.roughness()).isCloseTo(0.7, within(1e-3));
    }

    @Test
    void missingHeightsMakeTheFootingUnknown() {
        assertThat(Footing.at(ground(1, (x, y) -> x > 2 ? Double.NaN : 0), ORIGIN, 3)
                        .steepness())
                .isNaN();
    }

    private static GroundImage ground(double gsd, DoubleBinaryOperator height) {
        return GroundImage.centred(
                GreyImage.of(100, 100, (x, y) -> height.applyAsDouble((x - 50) * gsd, (50 - y) * gsd)), gsd);
    }
}
