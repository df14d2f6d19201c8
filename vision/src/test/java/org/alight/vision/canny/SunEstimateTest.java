package org.alight.vision.canny;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SunEstimateTest {
    @Test
    void aFewRimsDoNotSettleTheSunButSeveralDo() {
        assertThat(litFrom(DoubleStream.of(2, 2, 2)).direction()).isEmpty();
        Light light = litFrom(DoubleStream.of(1.5, 1.7, 1.4, 1.6, 1.5, 1.6))
                .direction()
                .orElseThrow();
        assertThat(light.darkens(0, 10)).isZero();
        assertThat(light.darkens(0, -10)).isOne();
    }

    @Test
    void rimsLitFromAllSidesSettleItAsSeldomAsRayleighSays() {
        Random random = new Random(1);
        long settled = IntStream.range(0, 5000)
                .filter(trial ->
                        litFrom(random.doubles(40, 0, 2 * Math.PI)).direction().isPresent())
                .count();
        assertThat(settled / 5000.0).isBetween(0.6 * Math.exp(-4), 1.3 * Math.exp(-4));
    }

    private static SunEstimate litFrom(DoubleStream angles) {
        SunEstimate sun = new SunEstimate();
        angles.forEach(angle -> sun.add(new Rim(new Circle(0, 0, 5), 0.5, Math.cos(angle), Math.sin(angle))));
        return sun;
    }
}
