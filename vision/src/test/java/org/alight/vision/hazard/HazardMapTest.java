package org.alight.vision.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.vision.ground.GroundCrater;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Sighting;
import org.alight.vision.image.GreyImage;
import org.alight.vision.site.Site;
import org.junit.jupiter.api.Test;

class HazardMapTest {
    private static final GroundPoint ORIGIN = new GroundPoint(0, 0);
    private static final GroundPoint ASIDE = new GroundPoint(-70, 0);
    private static final GroundGrid GRID = GroundGrid.centredOn(ORIGIN, 1, 200, 200);
    private static final Footprint LANDER = new Footprint(3, 0.5, Math.toRadians(10), 0.5);

    private final HazardMap map = new HazardMap(GRID, LANDER, Optional.empty());

    @Test
    void smoothWellResolvedGroundIsSafe() {
        map.add(seeing(0.5, (x, y) -> 0));
        assertThat(map.safety(0).at(ORIGIN)).isGreaterThan(Site.SAFE);
    }

    @Test
    void unseenGroundHasNoChance() {
        assertThat(map.safety(0).at(ORIGIN)).isZero();
        map.add(seeing(0.5, (x, y) -> x > 0 ? Double.NaN : 0));
        assertThat(map.safety(5).at(new GroundPoint(-1, 0))).isZero();
        assertThat(map.safety(5).at(ASIDE)).isGreaterThan(0.8);
    }

    @Test
    void barelyResolvedGroundIsNotSafeHoweverOftenItIsSeen() {
        IntStream.range(0, 10).forEach(i -> map.add(seeing(5, (x, y) -> 0)));
        assertThat(map.safety(0).at(ORIGIN)).isBetween(0.5, Site.SAFE);
    }

    @Test
    void heightsDoNotMakeTheEdgeOfAPictureSaferThanItsMiddle() {
        GroundImage level = GroundImage.centred(GreyImage.of(300, 300, (x, y) -> 0), 1);
        HazardMap charted = new HazardMap(GRID, LANDER, Optional.of(level));
        charted.add(seeing(0.5, (x, y) -> x > 60 ? Double.NaN : 0));
        GroundImage safety = charted.safety(0);
        assertThat(safety.at(new GroundPoint(54, 0))).isLessThan(safety.at(ASIDE) - 0.03);
    }

    @Test
    void weakDetectionCountsAsItsProbability() {
        map.add(seeing(0.5, (x, y) -> 0, new GroundCrater(ORIGIN, 10, 0.2)));
        assertThat(map.safety(0).at(ORIGIN) / map.safety(0).at(ASIDE)).isCloseTo(0.8, within(0.03));
    }

    @Test
    void sharpFrameOutweighsACoarseOne() {
        map.add(seeing(4, (x, y) -> 0, new GroundCrater(ORIGIN, 5, 0.9)));
        assertThat(map.safety(0).at(ORIGIN)).isLessThan(0.4);
        map.add(seeing(0.5, (x, y) -> 0));
        assertThat(map.safety(0).at(ORIGIN)).isGreaterThan(0.8);
    }

    @Test
    void shadowIsAHazardEvenWhereItIsSmooth() {
        map.add(seeing(0.5, (x, y) -> x > -20 && x < 150 ? -95 : 0));
        assertThat(map.safety(0).at(new GroundPoint(50, 0))).isLessThan(0.15);
    }

    @Test
    void boulderThatNoDetectorReportsIsAHazardUnderTheWholeLander() {
        map.add(seeing(0.5, (x, y) -> Math.abs(x) < 2 && Math.abs(y) < 1 ? 40 * Math.signum(x) : 0));
        assertThat(map.safety(0).at(new GroundPoint(0, 3))).isLessThan(0.2);
        assertThat(map.safety(0).at(ASIDE)).isGreaterThan(0.9);
    }

    @Test
    void faintShadingCountsAgainstAHollowButNotAMound() {
        // Three sharp craters, far off the map, show that the Sun is in the east.
        GroundCrater[] sharp = Stream.of(-40, 0, 40)
                .map(y -> new GroundCrater(new GroundPoint(400, y), 10, 0.9))
                .toArray(GroundCrater[]::new);
        DoubleBinaryOperator bowls = (x, y) ->
                Arrays.stream(sharp).anyMatch(crater -> crater.clearance(new GroundPoint(x, y)) < 0) ? 400 - x : 0;
        DoubleBinaryOperator dip = (x, y) -> -0.1 * x * Math.exp(-(x * x + y * y) / 500);
        HazardMap mound = new HazardMap(GRID, LANDER, Optional.empty());
        map.add(seeing(0.5, (x, y) -> bowls.applyAsDouble(x, y) + dip.applyAsDouble(x, y), sharp));
        mound.add(seeing(0.5, (x, y) -> bowls.applyAsDouble(x, y) - dip.applyAsDouble(x, y), sharp));
        assertThat(map.safety(0).at(ORIGIN)).isLessThan(mound.safety(0).at(ORIGIN) - 0.1);
    }

    @Test
    void groundSteeperThanTheLimitHasNoChance() {
        GreyImage bank = GreyImage.of(120, 120, (x, y) -> 2 * Math.max(0, x - 60) * Math.tan(Math.toRadians(11)));
        GroundImage safety = new HazardMap(GRID, LANDER, Optional.of(GroundImage.centred(bank, 2))).safety(0);
        assertThat(safety.at(new GroundPoint(30, 0))).isZero();
        assertThat(safety.at(ASIDE)).isGreaterThan(0.8);
    }

    /** Noisy ground a kilometre wide, plus a brightness that is a function of the site frame's x and y. */
    private static Sighting seeing(double resolution, DoubleBinaryOperator shading, GroundCrater... craters) {
        Random noise = new Random(1);
        double gsd = Math.max(1, resolution);
        int side = (int) (1000 / gsd);
        GreyImage image = GreyImage.of(
                side,
                side,
                (x, y) -> 100 + 0.5 * noise.nextGaussian() + shading.applyAsDouble(x * gsd - 500, 500 - y * gsd));
        return new Sighting(GroundImage.centred(image, gsd), resolution, List.of(craters), 0.5);
    }

    @Test
    void noWeightsRedeemUnseenGround() {
        map.add(seeing(0.5, (x, y) -> x > 0 ? Double.NaN : 0));
        GroundImage safety = map.safety(0, new ClueWeights(Map.of()));

        assertThat(safety.at(new GroundPoint(20, 0))).isZero();
        assertThat(safety.at(new GroundPoint(-40, 0))).isCloseTo(1, within(1e-3));
    }
}
