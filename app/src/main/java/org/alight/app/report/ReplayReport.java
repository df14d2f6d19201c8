package org.alight.app.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Numbers;
import org.alight.mission.onboard.Look;
import org.alight.mission.replay.FilteredPath;
import org.alight.mission.replay.Replay;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.navigation.filter.Notice;
import org.alight.vision.heights.Heights;

/** The page for a replay. */
public final class ReplayReport {
    private ReplayReport() {}

    public static String render(String name, Scenario scenario, List<Look> looks) {
        return render(name, scenario, looks, Optional.empty(), List.of());
    }

    public static String render(String name, Scenario scenario, Replay.Result replay) {
        return render(name, scenario, replay.looks(), Optional.of(replay.heights()), replay.warnings());
    }

    /** For a replay from the poses of the navigation filter. */
    public static String render(String name, Scenario scenario, Replay.Result replay, FilteredPath path) {
        List<String> warnings = Stream.concat(path.noticed().stream().map(Notice::text), replay.warnings().stream())
                .toList();
        Page page = opening(name, scenario, replay.looks(), warnings)
                .section(
                        "Navigation",
                        NavigationSection.ofReplay(path.estimates(), path.frames(), path.noticed(), replay.looks()));
        return addDetails(page, scenario, replay.looks(), Optional.of(replay.heights()))
                .render();
    }

    private static String render(
            String name, Scenario scenario, List<Look> looks, Optional<Heights> heights, List<String> warnings) {
        return addDetails(opening(name, scenario, looks, warnings), scenario, looks, heights)
                .render();
    }

    private static Page opening(String name, Scenario scenario, List<Look> looks, List<String> warnings) {
        return new Page("Replay: " + name)
                .add(Html.verdict(warnings.isEmpty() ? "" : "mixed", outcome(looks)))
                .add(Html.notes(warnings))
                .add(Html.paragraph("Detector " + scenario.detectorName() + " · avoidance " + scenario.policyName()
                        + ". The camera keeps to its recorded path, wherever the target moves."));
    }

    /** The sections that every replay has, with poses or without. */
    static Page addDetails(Page page, Scenario scenario, List<Look> looks, Optional<Heights> heights) {
        FrameGallery gallery = new FrameGallery(scenario.camera().model());
        page.section("Decisions", gallery.decisions(looks));
        GroundPoint target = looks.get(looks.size() - 1).decision().target();
        heights.ifPresent(measured ->
                new ReliefMaps(measured, Optional.empty(), scenario.limits().footprint(), target).addTo(page));
        HazardGallery.addTo(page, looks);
        return page.section("Frames", gallery.html(looks))
                .section(
                        "Scenario", Html.details("Every setting of this replay", Scenarios.print(scenario.settings())));
    }

    public static String outcome(List<Look> looks) {
        GroundPoint target = looks.get(looks.size() - 1).decision().target();
        long moves = looks.stream().filter(Look::retargets).count();
        return "Frames: " + looks.size() + ". Retargets: " + moves + ". The last target is at "
                + Numbers.plain(target.x(), 1) + ", " + Numbers.plain(target.y(), 1) + " m.";
    }
}
