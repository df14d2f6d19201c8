package org.alight.app.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Numbers;
import org.alight.mission.campaign.Campaign;
import org.alight.mission.campaign.Distribution;
import org.alight.mission.campaign.Ellipse;
import org.alight.mission.campaign.Rate;
import org.alight.mission.campaign.RunRow;
import org.alight.mission.campaign.Summary;
import org.alight.mission.campaign.Summary.Measure;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.mission.world.Terrain;

/** The page for a campaign and its rivals. */
public final class CampaignReport {
    private static final int ELLIPSE_POINTS = 72;

    private CampaignReport() {}

    /**
     * One campaign that was flown.
     *
     * @param changes how it differs from the first; empty for that one
     * @param scenarioFile from which any of its runs can be flown again
     */
    public record Entry(Campaign campaign, String changes, Path scenarioFile, Summary summary) {

        public String title() {
            Scenario scenario = campaign.scenario();
            String methods = scenario.policyName().equals("none")
                    ? scenario.lawName() + ", no avoidance"
                    : scenario.lawName() + ", " + scenario.detectorName() + ", " + scenario.policyName();
            return changes.isEmpty() || changes.matches("((guidance|detector|avoid)=\\w+,?)+")
                    ? methods
                    : methods + " (" + changes + ")";
        }

        public String verdict() {
            Rate safe = summary.safe();
            return safe.successes() + " of " + safe.trials()
                    + (campaign.judgesGround() ? " landed safely: " : " landed softly: ") + rate(safe)
                    + ".";
        }
    }

    public static String render(String name, List<Entry> entries) {
        Entry first = entries.get(0);
        Summary summary = first.summary();
        Page page = new Page("Campaign: " + name)
                .add(Html.of(
                        "<p class=\"verdict %s\"><strong>%s</strong> The interval is Wilson's, at 95%%.</p>",
                        summary.allTouchedDown() ? summary.failures().isEmpty() ? "" : "mixed" : "bad",
                        first.verdict()))
                .add(
                        Html.notes(
                                first.campaign().judgesGround()
                                        ? List.of()
                                        : List.of(
                                                "With no labels or heights, the ground was not judged: this is the rate of soft touchdowns.")))
                .section(entries.size() > 1 ? "Side by side, on the same seeds" : "Outcomes", comparison(entries));
        if (!summary.sample().isEmpty()) {
            page.section(
                            "Touchdowns: " + first.title(),
                            Ink.key(Ink.SAFE, Ink.UNSAFE, Ink.ELLIPSE),
                            Html.grid(List.of(onTheGround(first), aboutTheTarget(summary))))
                    .section("Histograms", histograms(entries));
        }
        if (summary.byRating().values().stream().anyMatch(rate -> rate.trials() > 0)) {
            page.section("Was the lander's own rating right?", ratings(summary));
        }
        entries.forEach(entry -> page.section("Failures: " + entry.title(), failures(entry)));
        return page.section(
                        "Scenario",
                        Html.details(
                                "Every setting, with the dispersions",
                                Scenarios.print(first.campaign().scenario().settings())))
                .render();
    }

    private static Html comparison(List<Entry> entries) {
        return Html.table(
                List.of(
                        "Guidance, detector, avoidance",
                        "Safe",
                        "Hazard",
                        "Crashed",
                        "Aborted",
                        "Failed",
                        "Mean fuel (kg)",
                        "Mean divert (m)",
                        "Worst miss (m)",
                        "Worst speed (m/s)"),
                entries.stream()
                        .map(entry -> {
                            Summary summary = entry.summary();
                            List<Object> row = new ArrayList<>(List.of(entry.title(), rate(summary.safe())));
                            summary.outcomes().values().stream().skip(1).forEach(row::add);
                            Stream.of(
                                            summary.of(Measure.FUEL_KG).mean(),
                                            summary.of(Measure.DIVERT_M).mean(),
                                            summary.of(Measure.MISS_M).max(),
                                            summary.of(Measure.SPEED_MPS).max())
                                    .forEach(value -> row.add(value.isNaN() ? "–" : Numbers.fixed(value, 2)));
                            return row;
                        })
                        .toList());
    }

    private static Html onTheGround(Entry entry) {
        List<RunRow> runs = entry.summary().sample();
        GroundMap map = GroundMap.around(runs.stream().map(RunRow::touchdown).toList(), 30);
        Optional<Terrain> shared = entry.campaign().sharedTerrain();
        shared.ifPresent(terrain -> map.terrain(terrain.image()));
        runs.forEach(run -> map.dot(run.touchdown(), run.isSafe() ? Ink.SAFE : Ink.UNSAFE));
        return map.figure("Where the first " + runs.size() + " runs came down"
                + (shared.isPresent() ? "." : ", each on ground of its own."));
    }

    private static Html aboutTheTarget(Summary summary) {
        List<GroundPoint> offsets = summary.sample().stream()
                .map(run -> new GroundPoint(Measure.MISS_X_M.of(run), Measure.MISS_Y_M.of(run)))
                .toList();
        double reach = Math.max(
                summary.of(Measure.MISS_M).max(),
                summary.ellipse().map(Ellipse::major).orElse(0.0));
        GroundMap map = new GroundMap(new GroundPoint(0, 0), 2.4 * Math.max(0.05, reach));
        for (int i = 0; i < offsets.size(); i++) {
            map.dot(offsets.get(i), summary.sample().get(i).isSafe() ? Ink.SAFE : Ink.UNSAFE);
        }
        summary.ellipse()
                .ifPresent(ellipse -> map.line(
                        IntStream.rangeClosed(0, ELLIPSE_POINTS)
                                .mapToObj(i -> ellipse.at(2 * Math.PI * i / ELLIPSE_POINTS))
                                .toList(),
                        Ink.ELLIPSE));
        return map.cross(new GroundPoint(0, 0), Ink.TOUCHDOWN, "target")
                .figure("Each touchdown about its own last target."
                        + summary.ellipse()
                                .map(ellipse -> " The 99% ellipse is " + Numbers.fixed(2 * ellipse.major(), 2) + " by "
                                        + Numbers.fixed(2 * ellipse.minor(), 2) + " m.")
                                .orElse(""));
    }

    private static Html histograms(List<Entry> entries) {
        return Html.grid(List.of(
                histogram(entries, Measure.FUEL_KG, "Fuel", "kg"),
                histogram(entries, Measure.MISS_M, "Miss", "m"),
                histogram(entries, Measure.SPEED_MPS, "Touchdown speed", "m/s"),
                histogram(entries, Measure.DIVERT_M, "Divert from the first target", "m")));
    }

    private static Html histogram(List<Entry> entries, Measure measure, String title, String unit) {
        Chart chart = new Chart(title, unit, "runs");
        for (Entry entry : entries) {
            Distribution distribution = entry.summary().of(measure);
            if (!entry.summary().sample().isEmpty()) {
                chart.series(
                        entry.title(),
                        entries.size() == 1 ? Chart.Style.BARS : Chart.Style.FILLED_STEPS,
                        distribution.binCentres(),
                        distribution.binCounts());
            }
        }
        return chart.html();
    }

    private static Html ratings(Summary summary) {
        return Html.table(
                List.of("Rating of the last target", "Runs", "Truly safe"),
                summary.byRating().descendingMap().entrySet().stream()
                        .filter(entry -> entry.getValue().trials() > 0)
                        .map(entry -> List.of(
                                Numbers.plain(entry.getKey(), 2) + " to "
                                        + Numbers.plain(
                                                Objects.requireNonNullElse(
                                                        summary.byRating().higherKey(entry.getKey()), 1.0),
                                                2),
                                entry.getValue().trials(),
                                rate(entry.getValue())))
                        .toList());
    }

    private static Html failures(Entry entry) {
        List<RunRow> failures = entry.summary().failures();
        if (failures.isEmpty()) {
            return Html.paragraph("None.");
        }
        Rate safe = entry.summary().safe();
        String file = "'" + entry.scenarioFile().toAbsolutePath().toString().replace("'", "'\\''") + "'";
        return Html.of(
                "<details %s><summary>%s of %s are listed; runs.csv has them all.</summary>%s</details>",
                entry.changes().isEmpty() ? "open" : "",
                failures.size(),
                safe.trials() - safe.successes(),
                Html.table(
                        List.of("Run", "Outcome", "Why", "To fly it again"),
                        failures.stream()
                                .map(run -> List.<Object>of(
                                        run.number(),
                                        run.outcome(),
                                        run.reason(),
                                        Html.of("<code>alight fly %s --run %s</code>", file, run.number())))
                                .toList()));
    }

    private static String rate(Rate rate) {
        return Numbers.fixed(100 * rate.share(), 1) + "% (" + Numbers.fixed(100 * rate.low(), 1) + " to "
                + Numbers.fixed(100 * rate.high(), 1) + "%)";
    }
}
