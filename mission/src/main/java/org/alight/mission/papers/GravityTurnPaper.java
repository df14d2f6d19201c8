package org.alight.mission.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.alight.guidance.gravityturn.Entry;
import org.alight.guidance.gravityturn.TurnPoint;

/** The gravity-turn paper's Section 7. It quotes only bounds, so each total is held to an independent computation. */
final class GravityTurnPaper {
    private static final double SHARE = 5e-4;

    /** Seconds and metres at N = 4, and the time and the range at N = 5. */
    private record Totals(double time, double drop, double range, double timeAt5, double rangeAt5) {}

    private static final Map<String, Totals> EXPECTED = Map.of(
            "reduced", new Totals(476.84, 41_780, 365_052, 363.87, 289_400),
            "full", new Totals(478.30, 44_048, 347_022, 364.58, 274_550),
            "conventional", new Totals(505.167, 86_498, 371_456.5, 377.36, 292_640),
            "advanced", new Totals(463.584, 40_464.3, 368_032.6, 357.48, 290_840));

    private GravityTurnPaper() {}

    static Reproduction reproduce() {
        TurnComparison turns = TurnComparison.of(Entry.OF_PAPER, 2);
        TurnComparison harder = TurnComparison.of(Entry.OF_PAPER.withAcceleration(5), 2);
        List<Row> rows = new ArrayList<>(quoted(turns.solutions().get(0).end()));
        for (int i = 0; i < turns.solutions().size(); i++) {
            rows.addAll(
                    totals(turns.solutions().get(i), harder.solutions().get(i).end()));
        }
        return new Reproduction(Paper.GRAVITY_TURN, rows, turns.plots(Math.toRadians(5), Math.toRadians(25)));
    }

    /** The paper's numerical solution is the reduced one. */
    private static List<Row> quoted(TurnPoint end) {
        DoubleUnaryOperator crossRange = degrees -> end.crossRange(Math.toRadians(degrees)) / 1000;
        String why = "With Table 1's N = 4; the N = 5 of Section 6 falls well short of all these.";
        return List.of(
                Row.of("Cross range at 0.1°", "km", crossRange.applyAsDouble(0.1))
                        .staysOver(0.6)
                        .noting(why),
                Row.of("Cross range at 0.5°", "km", crossRange.applyAsDouble(0.5))
                        .staysOver(3),
                Row.of("Cross range at 5°", "km", crossRange.applyAsDouble(5)).staysUnder(32.5),
                Row.of("Cross range at 25°", "km", crossRange.applyAsDouble(25)).staysOver(150),
                Row.of("Downrange lost at 25°", "km", (end.range() - end.downrange(Math.toRadians(25))) / 1000)
                        .staysOver(30),
                Row.of("Altitude at rest", "km", (Entry.OF_PAPER.altitude() - end.drop()) / 1000)
                        .near(58.22, 0.03)
                        .disputes(
                                0,
                                "The paper speaks of a landing, but from 100 km no solution with N = 4 reaches the ground."));
    }

    private static List<Row> totals(TurnComparison.Solved solved, TurnPoint harder) {
        Totals expected = Objects.requireNonNull(EXPECTED.get(solved.name()));
        String name =
                Character.toUpperCase(solved.name().charAt(0)) + solved.name().substring(1) + ": ";
        TurnPoint end = solved.end();
        return List.of(
                close(name + "time", "s", end.time(), expected.time()),
                close(name + "altitude lost", "m", end.drop(), expected.drop()),
                close(name + "downrange", "m", end.range(), expected.range()),
                close(name + "time with N = 5", "s", harder.time(), expected.timeAt5()),
                close(name + "downrange with N = 5", "m", harder.range(), expected.rangeAt5()));
    }

    private static Row close(String quantity, String unit, double computed, double expected) {
        return Row.of(quantity, unit, computed).near(expected, SHARE * expected);
    }
}
