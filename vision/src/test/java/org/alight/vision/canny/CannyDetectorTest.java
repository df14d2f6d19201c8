package org.alight.vision.canny;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CannyDetectorTest {
    private final CraterDetector detector = new CannyDetector();

    /** A parabolic bowl on noisy ground, lit from an angle: its brightness follows its slope towards the light. */
    private static GreyImage bowl(double diameter, double sunAngle) {
        Random noise = new Random(1);
        return GreyImage.of(320, 240, (x, y) -> {
            double towardsSun = (x - 150) * Math.cos(sunAngle) + (y - 110) * Math.sin(sunAngle);
            boolean inside = Math.hypot(x - 150, y - 110) < diameter / 2;
            return 120 + 2 * noise.nextGaussian() - (inside ? 160 * towardsSun / diameter : 0);
        });
    }

    @ParameterizedTest
    @CsvSource({"12, 0", "24, 1", "50, 2.5", "90, 4", "160, 5.5"})
    void twoArcsOfALitRimMakeOneCraterOfFullSize(double diameter, double sunAngle) {
        assertThat(detector.detect(bowl(diameter, sunAngle)))
                .singleElement()
                .satisfies(found ->
                        assertThat(found.iou(new Crater(150, 110, diameter, 1))).isGreaterThan(0.85));
    }

    @Test
    void gridFitFindsALargeCraterToo() {
        List<Crater> found = new CannyDetector(CircleFit.GRID, Connectivity.EIGHT).detect(bowl(60, 0));
        assertThat(found.get(0).iou(new Crater(150, 110, 60, 1))).isGreaterThan(0.8);
    }

    @Test
    void darkDiscIsFoundWithinAPixel() {
        GreyImage disc = GreyImage.of(200, 200, (x, y) -> Math.hypot(x - 80, y - 120) < 30 ? 40 : 150);
        assertThat(detector.detect(disc)).singleElement().satisfies(found -> {
            assertThat(found.distanceTo(new Crater(80, 120, 60, 1))).isLessThan(1);
            assertThat(found.diameter()).isCloseTo(60, within(2.0));
        });
    }

    @Test
    void brightnessScaleAndOffsetChangeNothing() {
        GreyImage plain = bowl(40, 1);
        GreyImage faint = GreyImage.of(320, 240, (x, y) -> 0.03 + plain.at((int) x, (int) y) / 8192.0);
        assertThat(detector.detect(faint).get(0).iou(detector.detect(plain).get(0)))
                .isGreaterThan(0.98);
    }

    @Test
    void roundHoleOfUnknownGroundIsNoCrater() {
        Random noise = new Random(2);
        GreyImage holed = GreyImage.of(
                200, 200, (x, y) -> Math.hypot(x - 90, y - 90) < 25 ? Double.NaN : x + 3 * noise.nextGaussian());
        assertThat(detector.detect(holed)).isEmpty();
    }

    @Test
    void noisyImagesOfAnyShapeAndScaleGiveOnlySoundCraters() {
        Random random = new Random(3);
        for (int trial = 0; trial < 150; trial++) {
            double scale = Math.pow(10, random.nextInt(-30, 30));
            double holes = random.nextInt(3) * 0.002;
            GreyImage image = GreyImage.of(
                    1 + random.nextInt(150),
                    1 + random.nextInt(150),
                    (x, y) -> random.nextDouble() < holes
                            ? (random.nextBoolean() ? Double.NaN : Double.POSITIVE_INFINITY)
                            : scale * (Math.sin(x / 4) * Math.sin(y / 5) + random.nextGaussian()));
            assertThat(detector.candidates(image)).allSatisfy(crater -> {
                assertThat(image.isKnown(crater.x(), crater.y())).isTrue();
                assertThat(crater.score()).isBetween(0.0, 1.0);
                assertThat(crater.diameter()).isBetween(6.0, 300.0);
            });
        }
    }

    @Test
    void blankUnknownAndTinyImagesHaveNoCraters() {
        assertThat(detector.candidates(GreyImage.of(64, 64, (x, y) -> 7))).isEmpty();
        assertThat(detector.candidates(GreyImage.of(64, 64, (x, y) -> Double.NaN)))
                .isEmpty();
        assertThat(detector.candidates(GreyImage.of(1, 1, (x, y) -> 7))).isEmpty();
        assertThat(detector.candidates(GreyImage.of(500, 1, (x, y) -> x % 9))).isEmpty();
        assertThat(detector.candidates(GreyImage.of(1, 500, (x, y) -> y % 9))).isEmpty();
        assertThat(detector.candidates(GreyImage.of(20_000, 3, (x, y) -> x % 9)))
                .isEmpty();
    }
}
