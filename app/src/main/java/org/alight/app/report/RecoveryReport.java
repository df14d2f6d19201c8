package org.alight.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Numbers;
import org.alight.mission.recovery.Recovery;
import org.alight.mission.recovery.TrackedFootage;
import org.alight.mission.replay.Pose;
import org.alight.mission.replay.Replay;
import org.alight.mission.scenario.Scenario;
import org.alight.vision.ground.GroundCrater;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.site.LandingZone;
import org.alight.vision.site.Outlook;
import org.alight.vision.site.Site;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The page for a replay whose poses were recovered from its frames. */
public record RecoveryReport(
        Recovery recovery, List<GroundImage> mosaics, List<GroundCrater> craters, Replay.Result replay) {
    private static final int MOST_CRATERS_DRAWN = 600;
    private static final int MOST_GAPS = 200;
    private static final int MOST_POINTS = 1500;

    public static String words(Recovery.Gap gap, TrackedFootage recording) {
        return span(gap, recording) + ": " + gap.reason();
    }

    public String outcome() {
        return "Placed " + recovery.path().poses().size() + " of "
                + recovery.recording().length() + " frames. "
                + replay.outlook()
                        .flatMap(outlook -> outlook.sites().stream().findFirst())
                        .map(best -> "The best site is at " + place(best.point()) + " m, and is rated " + percent(best)
                                + " safe.")
                        .orElse("No site was ranked.");
    }

    public String render(String name, Scenario scenario) {
        List<String> warnings = Stream.concat(recovery.warnings().stream(), replay.warnings().stream())
                .toList();
        Page page = new Page("Replay: " + name)
                .add(Html.verdict(warnings.isEmpty() ? "" : "mixed", outcome()))
                .add(figures())
                .add(Html.paragraph("The camera's path was recovered from the frames alone. " + recovery.scale()))
                .add(Html.notes(Stream.concat(Stream.of(recovery.caveat()), warnings.stream())
                        .toList()))
                .section("Mosaic", Ink.key(Ink.TRACK, Ink.CRATER, Ink.ZONE, Ink.TARGET), mosaics(scenario.zone()))
                .section("Path", Html.grid(charts()));
        replay.outlook()
                .ifPresent(outlook -> page.section(
                        "Sites", SafetyPicture.key(), Html.grid(List.of(siteMap(outlook), siteTable(outlook)))));
        if (!recovery.gaps().isEmpty()) {
            page.section(
                    "Frames that were skipped",
                    Html.table(
                            List.of("Frames", "Why"),
                            recovery.gaps().stream()
                                    .limit(MOST_GAPS)
                                    .map(gap -> List.of(span(gap, recovery.recording()), gap.reason()))
                                    .toList()));
        }
        return ReplayReport.addDetails(page, scenario, replay.looks(), Optional.of(replay.heights()))
                .render();
    }

    private Html figures() {
        List<Vector3D> path = recovery.path().poses().values().stream()
                .map(CameraPose::position)
                .toList();
        double length = IntStream.range(1, path.size())
                .mapToDouble(i -> path.get(i).distance(path.get(i - 1)))
                .sum();
        return Html.figures(
                Html.figure("Path", metres(length)),
                Html.figure(
                        "Height",
                        metres(path.get(0).getZ()) + " to "
                                + metres(path.get(path.size() - 1).getZ())),
                Html.figure(
                        "Keyframes", String.valueOf(recovery.path().keyframes().size())),
                Html.figure("Fit (RMS)", Numbers.fixed(recovery.path().rms(), 2) + " px"),
                Html.figure(
                        "Fixed to the camera",
                        Math.round(100
                                        * recovery.recording()
                                                .obstructed(
                                                        recovery.path().poses().lastKey())) + "% of the view"),
                Html.figure("Craters", String.valueOf(craters.size())));
    }

    private Html mosaics(LandingZone zone) {
        List<GroundPoint> track =
                poses().stream().map(pose -> GroundPoint.below(pose.position())).toList();
        List<Html> figures = new ArrayList<>();
        for (GroundImage mosaic : mosaics) {
            figures.add(GroundMap.around(GroundMap.corners(mosaic.grid()), 0)
                    .terrain(mosaic)
                    .craters(
                            craters.stream()
                                    .filter(crater -> mosaic.isKnown(crater.centre()))
                                    .limit(MOST_CRATERS_DRAWN)
                                    .toList(),
                            Ink.CRATER)
                    .line(track, Ink.TRACK)
                    .circle(zone.centre(), zone.radius(), Ink.ZONE)
                    .cross(replay.last().target(), Ink.TARGET, "")
                    .figure((figures.isEmpty() ? "All the ground that was seen" : "Closer") + ", at "
                            + Numbers.plain(mosaic.grid().spacing(), 2) + " m a pixel."));
        }
        return Html.grid(figures);
    }

    private List<Html> charts() {
        List<Pose> poses = poses();
        return List.of(
                new Chart("Position", "time (s)", "m")
                        .series(
                                "height",
                                Chart.Style.LINE,
                                poses,
                                Pose::time,
                                pose -> pose.position().getZ())
                        .series(
                                "x",
                                Chart.Style.DASHED,
                                poses,
                                Pose::time,
                                pose -> pose.position().getX())
                        .series(
                                "y",
                                Chart.Style.DASHED,
                                poses,
                                Pose::time,
                                pose -> pose.position().getY())
                        .html(),
                new Chart("Tilt from straight down", "time (s)", "degrees")
                        .series(
                                "tilt",
                                Chart.Style.LINE,
                                poses,
                                Pose::time,
                                pose -> Math.abs(Math.toDegrees(pose.mount().tilt())))
                        .html());
    }

    private Html siteMap(Outlook outlook) {
        GroundGrid grid = outlook.safety().grid();
        GroundMap map = GroundMap.around(GroundMap.corners(grid), 0)
                .terrain(GroundImage.mosaic(mosaics, grid))
                .layer(outlook.safety(), SafetyPicture::translucent, "png")
                .circle(outlook.zone().centre(), outlook.zone().radius(), Ink.ZONE);
        for (int i = 0; i < outlook.sites().size(); i++) {
            map.cross(outlook.sites().get(i).point(), i == 0 ? Ink.TARGET : Ink.TOUCHDOWN, String.valueOf(i + 1));
        }
        return map.figure("The hazard map after the last frame, with the sites by rank.");
    }

    private Html siteTable(Outlook outlook) {
        GroundImage slope = replay.heights().slope();
        return Html.table(
                List.of("Rank", "Place (m)", "Safe", "Slope"),
                IntStream.range(0, outlook.sites().size())
                        .mapToObj(i -> {
                            Site site = outlook.sites().get(i);
                            double degrees = slope.at(site.point());
                            return List.of(
                                    i + 1,
                                    place(site.point()),
                                    percent(site),
                                    Double.isNaN(degrees) ? "not measured" : Numbers.fixed(degrees, 1) + "°");
                        })
                        .toList());
    }

    private List<Pose> poses() {
        List<Integer> frames = List.copyOf(recovery.path().poses().keySet());
        return IntStream.iterate(0, i -> i < frames.size(), i -> i + 1 + frames.size() / MOST_POINTS)
                .map(frames::get)
                .mapToObj(recovery::pose)
                .toList();
    }

    private static String span(Recovery.Gap gap, TrackedFootage recording) {
        return recording.name(gap.first()) + (gap.last() > gap.first() ? " to " + recording.name(gap.last()) : "");
    }

    private static String place(GroundPoint point) {
        return Numbers.plain(point.x(), 1) + ", " + Numbers.plain(point.y(), 1);
    }

    private static String percent(Site site) {
        return Numbers.plain(100 * site.safeProbability(), 1) + "%";
    }

    private static String metres(double length) {
        return Numbers.plain(length, Math.abs(length) < 100 ? 2 : 0) + " m";
    }
}
