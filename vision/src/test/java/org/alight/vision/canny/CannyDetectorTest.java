package org.alight.vision.canny;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CannyDetectorTest {
    private final CraterDetector detector = new CannyDetector();

    /** One bowl on noisy ground. */
    private static GreyImage bowl(double diameter, double sunAngle) {
        Random noise = new Random(1);
        Crater bowl = new Crater(150, 110, diameter, 1);
        return GreyImage.of(320, 240, (x, y) -> 120 + 2 * noise.nextGaussian() + shade(bowl, sunAngle, x, y));
    }

    /** A parabolic bowl's brightness follows its slope towards the light. */
    private static double shade(Crater bowl, double sunAngle, double x, double y) {
        double dx = x - bowl.x();
        double dy = y - bowl.y();
        boolean inside = dx * dx + dy * dy < bowl.radius() * bowl.radius();
        return inside ? -160 * (dx * Math.cos(sunAngle) + dy * Math.sin(sunAngle)) / bowl.diameter() : 0;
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

    @ParameterizedTest
    @ValueSource(doubles = {0, 1.3, 2.9, 4.4})
    void onceLargeCratersShowTheSunSmallOnesAndPitsAreStillFoundButNoMound(double sunAngle) {
        List<Crater> bowls = new ArrayList<>();
        for (int x = 50; x < 640; x += 90) {
            bowls.addAll(List.of(new Crater(x, 60, 50, 1), new Crater(x, 140, 36, 1), new Crater(x, 200, 11, 1)));
        }
        Crater mound = new Crater(200, 270, 14, 1);
        Crater pit = new Crater(400, 270, 14, 1);
        Random noise = new Random(4);
        GreyImage field = GreyImage.of(
                640,
                320,
                (x, y) -> 120
                        + 2 * noise.nextGaussian()
                        + bowls.stream()
                                .mapToDouble(bowl -> shade(bowl, sunAngle, x, y))
                                .sum()
                        - shade(mound, sunAngle, x, y)
                        - (Math.hypot(x - pit.x(), y - pit.y()) < pit.radius() ? 90 : 0));
        List<Crater> found = detector.detect(field);
        assertThat(bowls).allMatch(bowl -> found.stream().anyMatch(crater -> crater.iou(bowl) > 0.7));
        assertThat(found).anyMatch(crater -> crater.iou(pit) > 0.7).noneMatch(crater -> crater.iou(mound) > 0);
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
