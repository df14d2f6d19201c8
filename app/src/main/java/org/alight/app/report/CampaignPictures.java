package org.alight.app.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Numbers;
import org.alight.mission.campaign.Distribution;
import org.alight.mission.campaign.Ellipse;
import org.alight.mission.campaign.RunRow;
import org.alight.mission.campaign.Summary;
import org.alight.mission.campaign.Summary.Measure;
import org.alight.mission.world.Terrain;

/** The maps and histograms of a campaign. */
final class CampaignPictures {
    private static final int ELLIPSE_POINTS = 72;

    private CampaignPictures() {}

    static Html onTheGround(CampaignReport.Entry entry) {
        List<RunRow> runs = entry.summary().sample();
        GroundMap map = GroundMap.around(runs.stream().map(RunRow::touchdown).toList(), 30);
        Optional<Terrain> shared = entry.campaign().sharedTerrain();
        shared.ifPresent(terrain -> map.terrain(terrain.image()));
        runs.forEach(run -> map.dot(run.touchdown(), run.isSafe() ? good(entry) : bad(entry)));
        return map.figure("Where the first " + runs.size() + " runs came down"
                + (shared.isPresent() ? "." : ", each on ground of its own."));
    }

    static Ink good(CampaignReport.Entry entry) {
        return entry.campaign().judgesGround() ? Ink.SAFE : Ink.SOFT;
    }

    static Ink bad(CampaignReport.Entry entry) {
        return entry.campaign().judgesGround() ? Ink.UNSAFE : Ink.HARD;
    }

    static Html aboutTheTarget(CampaignReport.Entry entry) {
        Summary summary = entry.summary();
        List<GroundPoint> offsets = summary.sample().stream()
                .map(run -> new GroundPoint(Measure.MISS_X_M.of(run), Measure.MISS_Y_M.of(run)))
                .toList();
        double reach = Math.max(
                summary.of(Measure.MISS_M).max(),
                summary.ellipse().map(Ellipse::major).orElse(0.0));
        GroundMap map = new GroundMap(new GroundPoint(0, 0), 2.4 * Math.max(0.05, reach));
        for (int i = 0; i < offsets.size(); i++) {
            map.dot(offsets.get(i), summary.sample().get(i).isSafe() ? good(entry) : bad(entry));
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

    static Html histograms(List<CampaignReport.Entry> entries) {
        return Html.grid(List.of(
                histogram(entries, Measure.FUEL_KG, "Fuel", "kg"),
                histogram(entries, Measure.MISS_M, "Miss", "m"),
                histogram(entries, Measure.SPEED_MPS, "Touchdown speed", "m/s"),
                histogram(entries, Measure.DIVERT_M, "Divert from the first target", "m")));
    }

    private static Html histogram(List<CampaignReport.Entry> entries, Measure measure, String title, String unit) {
        Chart chart = new Chart(title, unit, "runs");
        for (CampaignReport.Entry entry : entries) {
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
}
