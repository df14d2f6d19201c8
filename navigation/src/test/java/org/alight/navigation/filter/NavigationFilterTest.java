package org.alight.navigation.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.synthetic.SyntheticTerrain;
import org.alight.datasets.synthetic.TerrainSettings;
import org.alight.navigation.match.CraterChart;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.net.NetDetector;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationFilterTest {

    private static final TerrainSettings GROUND = TerrainSettings.of(400, 400, 1, 3, 20, 100);
    private static final GroundImage IMAGE =
            GroundImage.centred(SyntheticTerrain.generate(GROUND).image(), 1);

    @Test
    void exactImuCarriesAnExactStartWhileTheDoubtGrows() {
        Glide glide = new Glide(Vector3D.ZERO);

        glide.fly(100, step -> {});

        assertThat(glide.positionError().getNorm()).isLessThan(1e-9);
        // √(20² + (0.5·t)² + (½·t²)²·(0.003² + (1.62·0.002)²)) at t = 20 s
        assertThat(glide.filter.estimate().positionDeviation().getX()).isCloseTo(22.378, within(0.002));
    }

    @Test
    void tracksAndRangesFindTheVelocity() {
        Glide glide = new Glide(new Vector3D(0.6, -0.7, 0.4));

        glide.look(90, NavigationFilterTest::brightness);

        assertThat(glide.velocityError().getNorm()).isLessThan(0.15);
        assertThat(glide.noticed()).isEmpty();
    }

    @Test
    void filterThatIsSureAndWrongIsOutvotedByItsTracks() {
        Glide glide = new Glide(Vector3D.ZERO, new Vector3D(0, 2.5, 0), 0.05, Optional.empty());

        glide.look(90, NavigationFilterTest::brightness);

        assertThat(glide.velocityError().getNorm()).isLessThan(0.4);
    }

    @Test
    void noisyRampGivesNoTracks() {
        Random noise = new Random(1);
        Glide glide = new Glide(Vector3D.ZERO);

        List<Placement> frames = glide.look(60, point -> 128 + 0.7 * point.x() + noise.nextGaussian());

        assertThat(frames.stream().mapToLong(Placement::acceptedTracks).sum()).isZero();
        assertThat(glide.noticed()).containsExactly(Fault.LOST_TRACKS);
    }

    @Test
    void rangesThatComeTwoSecondsLateAreAppliedAtTheirOwnTime() {
        Glide glide = new Glide(Vector3D.ZERO);
        List<Sounding> struck = new ArrayList<>();

        glide.fly(10, step -> {});
        glide.fly(
                50,
                step -> glide.filter
                        .addRange(glide.time - 2, Glide.rangeAt(glide.time - 2))
                        .ifPresent(struck::add));

        assertThat(struck)
                .hasSizeGreaterThan(40)
                .allMatch(sounding -> Math.abs(sounding.point().getZ()) < 0.01);
        assertThat(glide.noticed()).containsExactly(Fault.LATE_ALTIMETER);
    }

    @Test
    void wildRangesAreGatedEvenAsTheFirst() {
        Glide glide = new Glide(Vector3D.ZERO);
        List<Sounding> struck = new ArrayList<>();

        glide.fly(
                60,
                step -> glide.filter
                        .addRange(glide.time, Glide.rangeAt(glide.time) * (step % 7 == 1 ? 1.3 : 1))
                        .ifPresent(struck::add));

        assertThat(struck)
                .hasSizeGreaterThan(45)
                .allMatch(sounding -> Math.abs(sounding.point().getZ()) < 0.01);
        assertThat(glide.noticed()).isEmpty();
    }

    @Test
    void trueRangesAreBelievedAgainAfterACliffAndAreNotTakenForAFall() {
        Glide glide = new Glide(Vector3D.ZERO);

        glide.fly(30, step -> glide.filter.addRange(glide.time, Glide.rangeAt(glide.time) - 100));
        glide.fly(10, step -> glide.filter.addRange(glide.time, Glide.rangeAt(glide.time)));

        assertThat(glide.filter.addRange(glide.time, Glide.rangeAt(glide.time))).isPresent();
        assertThat(glide.velocityError().getNorm()).isLessThan(0.05);
        assertThat(glide.noticed()).containsExactly(Fault.CLIFF);
    }

    @ParameterizedTest
    @CsvSource({"30, false", "150, true"})
    void mapUnderAnotherSunGivesThePositionEvenFarOutsideTheDoubt(double error, boolean isSurprising) {
        GroundImage map = GroundImage.centred(
                SyntheticTerrain.generate(GROUND.withSun(25, 190)).image(), 1);
        Glide glide = new Glide(
                new Vector3D(error, -20, 0),
                Vector3D.ZERO,
                0.5,
                Optional.of(new CraterChart(map, NetDetector.shipped())));

        glide.look(40, NavigationFilterTest::brightness);

        assertThat(glide.positionError().getNorm()).isLessThan(2);
        assertThat(glide.filter.estimate().groundShift().distance(new Vector3D(-error, 20, 0)))
                .isLessThan(2);
        assertThat(glide.noticed().contains(Fault.WRONG_MAP)).isEqualTo(isSurprising);
    }

    @Test
    void imuSampleFromThePastIsRefused() {
        Glide glide = new Glide(Vector3D.ZERO);
        glide.fly(5, step -> {});

        assertThatThrownBy(() -> glide.filter.advance(new ImuSample(0.5, Vector3D.ZERO, Vector3D.ZERO)))
                .hasMessageContaining("0.5 s");
    }

    private static double brightness(GroundPoint point) {
        return 255 * IMAGE.at(point);
    }
}
