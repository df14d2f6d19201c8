package org.alight.app.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alight.files.Numbers;
import org.alight.guidance.gravityturn.Entry;
import org.alight.guidance.gravityturn.TrajectorySpace;
import org.alight.guidance.gravityturn.TrajectorySpace.Candidate;
import org.alight.mission.papers.TurnComparison;

/** The page for a gravity turn. */
public final class GravityTurnReport {
    private GravityTurnReport() {}

    /** {@code advice} is a sentence on igniting, or on what the trajectory space can reach. */
    public static String render(
            TurnComparison turns,
            double crossingAngle,
            double widestAngle,
            TrajectorySpace space,
            String advice,
            boolean isBad) {
        Entry entry = turns.entry();
        return new Page("Gravity turn")
                .add(Html.verdict(isBad ? "bad" : "", advice))
                .add(Html.figures(
                        Html.figure("Speed", Numbers.plain(entry.speed(), 1) + " m/s"),
                        Html.figure("Altitude", Numbers.plain(entry.altitude() / 1000, 3) + " km"),
                        Html.figure("Pitch", Numbers.plain(Math.toDegrees(entry.pitch()), 2) + "°"),
                        Html.figure("Thrust over mass", Numbers.plain(entry.acceleration(), 3) + " m/s²")))
                .section(
                        "Four solutions, to rest",
                        Html.table(
                                List.of(
                                        "Solution",
                                        "Time (s)",
                                        "Altitude at rest (km)",
                                        "Downrange (km)",
                                        "Cross range (km)"),
                                totals(turns, crossingAngle)),
                        Chart.HINT,
                        PlotCharts.grid(turns.plots(crossingAngle, widestAngle)))
                .section(
                        "Trajectory space",
                        Html.paragraph(space.candidates().size() + " turns end within the bounds of the handover."),
                        space.candidates().isEmpty() ? Html.of("") : space(space))
                .render();
    }

    /** A row for each solution: its name, time, altitude, downrange and cross range. */
    public static List<List<String>> totals(TurnComparison turns, double crossingAngle) {
        return turns.solutions().stream()
                .map(solved -> List.of(
                        solved.name(),
                        Numbers.fixed(solved.end().time(), 2),
                        Numbers.fixed((turns.entry().altitude() - solved.end().drop()) / 1000, 3),
                        Numbers.fixed(solved.end().downrange(crossingAngle) / 1000, 3),
                        Numbers.fixed(solved.end().crossRange(crossingAngle) / 1000, 3)))
                .toList();
    }

    private static Html space(TrajectorySpace space) {
        ToDoubleFunction<Candidate> range = turn -> turn.end().range() / 1000;
        List<Candidate> turns = space.candidates().stream()
                .sorted(Comparator.comparingDouble(range))
                .toList();
        return Html.grid(List.of(
                new Chart("Thrust over mass", "range (km)", "m/s²")
                        .series("turns", Chart.Style.POINTS, turns, range, Candidate::acceleration)
                        .html(),
                new Chart("Height of the handover", "range (km)", "m")
                        .series(
                                "turns",
                                Chart.Style.POINTS,
                                turns,
                                range,
                                turn -> space.entry().altitude() - turn.end().drop())
                        .html()));
    }
}
