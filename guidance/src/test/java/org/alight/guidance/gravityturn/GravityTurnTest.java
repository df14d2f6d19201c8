package org.alight.guidance.gravityturn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.alight.guidance.gravityturn.TrajectorySpace.Advice;
import org.alight.guidance.gravityturn.TrajectorySpace.Verdict;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's Table 1; the expected values were computed by an independent program. */
class GravityTurnTest {
    private static final Entry ENTRY = Entry.OF_PAPER;
    private static final double WIDEST = Math.toRadians(25);
    private static final TrajectorySpace.Bounds BOUNDS = new TrajectorySpace.Bounds(2, 8, 100, 2500, 0, 30, WIDEST);
    private static final TrajectorySpace SPACE = TrajectorySpace.of(NumericalTurn.FULL, ENTRY, BOUNDS);

    @ParameterizedTest
    @CsvSource({
        "80, 739.51280, 1112.38202, 733.05317",
        "60, 308.89986, 503.37544, 150.11068",
        "45, 164.88477, 271.96266, 43.817352"
    })
    void speedsAtAPitch(double degrees, double reduced, double conventional, double advanced) {
        double pitch = Math.toRadians(degrees);
        assertThat(lambertSpeed(ENTRY, pitch)).isCloseTo(reduced, withinPercentage(1e-4));
        assertThat(NumericalTurn.REDUCED.end(ENTRY, pitch).speed()).isCloseTo(reduced, withinPercentage(1e-4));
        assertThat(AnalyticTurn.CONVENTIONAL.end(ENTRY, pitch).speed()).isCloseTo(conventional, withinPercentage(1e-4));
        assertThat(new AnalyticTurn(2).end(ENTRY, pitch).speed()).isCloseTo(advanced, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.7, 4, 40})
    void conventionalTotalsHaveTheirClosedForms(double acceleration) {
        TurnPoint end = AnalyticTurn.CONVENTIONAL.end(ENTRY.withAcceleration(acceleration), 0);
        double rho = acceleration / 1.623;
        assertThat(end.time()).isCloseTo(1688 / 1.623 * rho / (rho * rho - 1), withinPercentage(1e-4));
        assertThat(end.drop()).isCloseTo(1688 * 1688 / (4 * 1.623 * (rho * rho - 1)), withinPercentage(1e-4));
        assertThat(end.range()).isCloseTo(1688 * 1688 / 1.623 * 2 * rho / (4 * rho * rho - 1), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 637.1, 605.7, 648.3, 642.3",
        "0.5, 3185.6, 3028.3, 3241.5, 3211.6",
        "5, 31816, 30245, 32375, 32076",
        "25, 154280, 146660, 156980, 155540"
    })
    void crossRangeOfEachSolution(double degrees, double reduced, double full, double conventional, double advanced) {
        double[] expected = {reduced, full, conventional, advanced};
        for (int i = 0; i < 4; i++) {
            assertThat(end(i).crossRange(Math.toRadians(degrees))).isCloseTo(expected[i], withinPercentage(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 34200", "1, 32510", "2, 34800", "3, 34480"})
    void downrangeLostAt25Degrees(int solution, double metres) {
        assertThat(end(solution).range() - end(solution).downrange(WIDEST)).isCloseTo(metres, withinPercentage(0.05));
    }

    @Test
    void siteWithinTheSpaceIsIgnitedForAndReached() {
        Advice advice = SPACE.advise(490e3, 30e3, WIDEST);
        assertThat(advice.verdict()).isEqualTo(Verdict.IGNITE);
        TurnPoint end = NumericalTurn.FULL.end(
                ENTRY.withAcceleration(advice.turn().orElseThrow().acceleration()), 0);
        assertThat(end.downrange(advice.crossingAngle())).isCloseTo(490e3, within(250.0));
        assertThat(end.crossRange(advice.crossingAngle())).isCloseTo(30e3, within(250.0));
        assertThat(ENTRY.altitude() - end.drop()).isBetween(99.0, 2501.0);
    }

    @Test
    void farSiteIsWaitedForUntilItComesIntoReach() {
        Advice advice = SPACE.advise(900e3, 50e3, WIDEST);
        assertThat(advice.verdict()).isEqualTo(Verdict.WAIT);
        double groundSpeed = 1688 * 1737.4 / 1837.4;
        assertThat(SPACE.advise(900e3 - groundSpeed * advice.delay(), 50e3, WIDEST)
                        .verdict())
                .isEqualTo(Verdict.IGNITE);
    }

    @ParameterizedTest
    @CsvSource({"300e3, 0", "-490e3, 0", "900e3, 300e3"})
    void siteTooCloseOrBehindOrAsideNeedsAnotherOrbit(double downrange, double crossRange) {
        assertThat(SPACE.advise(downrange, crossRange, WIDEST).verdict()).isEqualTo(Verdict.GO_ROUND);
    }

    @Test
    void engineTooStrongToLoseTheAltitudeHasNoTrajectory() {
        TrajectorySpace.Bounds strong = new TrajectorySpace.Bounds(4, 8, 100, 2500, 0, 30, WIDEST);
        assertThat(TrajectorySpace.of(new AnalyticTurn(2), ENTRY, strong)
                        .advise(490e3, 0, WIDEST)
                        .verdict())
                .isEqualTo(Verdict.NO_TRAJECTORY);
    }

    private static TurnPoint end(int solution) {
        return List.<GravityTurn>of(
                        NumericalTurn.REDUCED, NumericalTurn.FULL, AnalyticTurn.CONVENTIONAL, new AnalyticTurn(2))
                .get(solution)
                .end(ENTRY, 0);
    }

    /** The reduced turn's speed in closed form, when it began level (Eqs. 13-14). */
    private static double lambertSpeed(Entry entry, double pitch) {
        // w = u²/(g·R) solves w·e^(−w) = −z, so it is −W₀(z). The paper prints the exponent with the wrong sign.
        double circular = entry.gravity() * entry.radius();
        double w0 = entry.speed() * entry.speed() / circular;
        double minusZ = w0
                * Math.exp(-w0)
                * Math.pow(Math.tan(pitch / 2), 2 * entry.acceleration() / entry.gravity())
                / Math.pow(Math.sin(pitch), 2);
        return Math.sqrt(circular * new BrentSolver(1e-14, 1e-18, 0).solve(200, w -> w * Math.exp(-w) - minusZ, 0, 1));
    }
}
