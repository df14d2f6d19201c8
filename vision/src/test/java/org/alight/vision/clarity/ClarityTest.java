package org.alight.vision.clarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.ground.Layer;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClarityTest {

    private static final int SIDE = 280;
    private static final GreyImage GROUND = ground();

    private final Random random = new Random(7);

    @ParameterizedTest
    @CsvSource({"5, 0, DARK", "6, 1.5, DARK", "255, 0, SATURATED", "128, 0, BLANK", "110, 2, NOISE", "110, 30, NOISE"})
    void frameOfOneLevelIsBlindAndSaysWhy(double level, double noise, Obscurity cause) {
        Clarity.Verdict verdict = judge((x, y) -> level, noise);

        assertThat(verdict.clarity().obscurity()).contains(cause);
        assertThat(verdict.seen().quantiles(0.5)[0]).isNaN();
    }

    @Test
    void glareAndThickDustAreBlind() {
        DoubleBinaryOperator glow = (x, y) -> 120 + 110 * Math.exp(-(x * x + y * y) / 5e4);

        assertThat(judge(glow, 1.5).clarity().isBlind()).isTrue();
        assertThat(judge((x, y) -> glow.applyAsDouble(x, y) + 0.08 * GROUND.interpolate(x, y), 1.5)
                        .clarity()
                        .isBlind())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {4, 110, 170, 255})
    void onlyTheCoveredPartIsUnseen(double level) {
        Clarity.Verdict verdict = judge((x, y) -> x < 110 ? level : GROUND.interpolate(x, y), 1.5);

        assertThat(verdict.seen().isKnown(50, 140)).isFalse();
        assertThat(verdict.seen().isKnown(200, 140)).isTrue();
        assertThat(verdict.clarity().warning().orElseThrow())
                .startsWith("is partly")
                .contains("unseen");
    }

    @Test
    void blurIsMeasuredAndEachPixelOfItCostsTrust() {
        double trust = 1;
        assertThat(judge(GROUND::interpolate, 1.5).clarity().trust(1)).isEqualTo(1);
        for (double blur : new double[] {2, 3, 5}) {
            Clarity clarity = judge(blurred(GROUND, blur)::interpolate, 0.5).clarity();

            assertThat(clarity.blur()).isCloseTo(blur, withinPercentage(25));
            assertThat(clarity.trust(1)).isLessThan(trust);
            trust = clarity.trust(1);
        }
        assertThat(judge(blurred(GROUND, 10)::interpolate, 1.5).clarity().obscurity())
                .contains(Obscurity.BLURRED);
    }

    @Test
    void smoothPlainBesideSharpCratersCounts() {
        Clarity clarity = judge((x, y) -> 110 + bowl(x - 80, y - 90) + bowl(x - 210, y - 200), 1.5)
                .clarity();

        assertThat(clarity.hiddenShare()).isZero();
        assertThat(clarity.fault()).isEmpty();
    }

    @Test
    void scaleOfBrightnessDoesNotMatter() {
        GreyImage faint = GreyImage.of(SIDE, SIDE, (x, y) -> GROUND.interpolate(x, y) / 4000);

        assertThat(Clarity.judge(faint).clarity().fault()).isEmpty();
    }

    private static double bowl(double x, double y) {
        return Math.hypot(x, y) < 12 ? 6 * x : 0;
    }

    private Clarity.Verdict judge(DoubleBinaryOperator light, double noise) {
        return Clarity.judge(GreyImage.of(
                SIDE,
                SIDE,
                (x, y) -> Math.max(
                        0, Math.min(255, Math.rint(light.applyAsDouble(x, y) + noise * random.nextGaussian())))));
    }

    /** The same contrast in each octave, as on the Moon. */
    private static GreyImage ground() {
        Random random = new Random(1);
        List<GreyImage> octaves = DoubleStream.of(0.7, 1.4, 2.8, 5.6, 11.2)
                .mapToObj(width ->
                        blurred(GreyImage.of(SIDE, SIDE, (x, y) -> 35 * width * random.nextGaussian()), width))
                .toList();
        return GreyImage.of(
                SIDE,
                SIDE,
                (x, y) -> 110
                        + octaves.stream()
                                .mapToDouble(octave -> octave.interpolate(x, y))
                                .sum());
    }

    private static GreyImage blurred(GreyImage image, double blur) {
        return new Layer(new GroundGrid(0, 0, 1, SIDE, SIDE), image.toArray())
                .blurred(blur)
                .toImage()
                .image();
    }
}
