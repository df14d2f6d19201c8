package org.alight.app.report;

import java.util.ArrayList;
import java.util.List;
import org.alight.files.Numbers;
import org.alight.guidance.law.Fit;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.record.Piloting;
import org.alight.mission.record.Verdict;
import org.alight.mission.scenario.GantrySetup;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.mission.scenario.TerrainSource;
import org.alight.mission.world.Terrain;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.site.Decision;

/** The page for one flight. */
public final class FlightReport {
    private FlightReport() {}

    public static String render(String name, Scenario scenario, Terrain terrain, FlightRecord flight) {
        FrameGallery gallery = new FrameGallery(scenario.camera().model());
        FlightCharts charts = new FlightCharts(flight, scenario.approach().gravity());
        Page page = new Page("Flight: " + name)
                .add(verdict(flight))
                .add(figures(flight))
                .add(Html.paragraph(setUp(scenario, terrain)))
                .section(
                        "Ground",
                        new FlightMaps(flight, terrain, scenario.limits().landerRadius()).html())
                .section("Decisions", gallery.decisions(flight.looks()));
        flight.navigation()
                .ifPresent(navigation ->
                        page.section("Navigation", NavigationSection.ofFlight(navigation, flight.looks())));
        flight.heights()
                .ifPresent(heights -> new ReliefMaps(
                                heights,
                                terrain.truth()
                                        .heights()
                                        .filter(exact -> terrain.hasRelief())
                                        .map(exact -> inLandersFrame(exact, flight)),
                                scenario.limits().footprint(),
                                flight.target())
                        .addTo(page));
        HazardGallery.addTo(page, flight.looks());
        return page.section("Frames", gallery.html(flight.looks()))
                .section("Lander", Html.paragraph(piloting(flight.piloting())), Chart.HINT, charts.lander())
                .section(
                        "Gantry",
                        Html.paragraph(gantry(scenario.gantry(), flight)),
                        charts.estimateOnBed(scenario.gantry().mapping()),
                        charts.gantry())
                .section("Scenario", Html.details("Every setting of this flight", Scenarios.print(scenario.settings())))
                .render();
    }

    /** The true heights, moved by the error with which the lander placed its site. */
    private static GroundImage inLandersFrame(GroundImage heights, FlightRecord flight) {
        double lift = flight.navigation()
                .map(navigation -> navigation.moments().get(navigation.moments().size() - 1))
                .map(last -> last.positionError().getZ()
                        - last.estimate().groundShift().getZ())
                .orElse(0.0);
        return heights.moved(
                        flight.target().x() - flight.site().x(),
                        flight.target().y() - flight.site().y())
                .minus(-lift);
    }

    private static Html verdict(FlightRecord flight) {
        Verdict verdict = flight.verdict();
        String label = verdict.outcome().label();
        List<String> notes = new ArrayList<>(flight.warnings());
        flight.looksThat(Decision.Action.DECLINE)
                .forEach(look -> notes.add("At " + Numbers.plain(look.time(), 1) + " s "
                        + look.decision().reason() + "."));
        Html outcome = Html.of(
                "<strong>%s.</strong> %s",
                Character.toUpperCase(label.charAt(0)) + label.substring(1), verdict.reason());
        return Html.of(
                "%s%s",
                Html.verdict(verdict.outcome() == Verdict.Outcome.LANDED ? "" : "bad", outcome), Html.notes(notes));
    }

    private static Html figures(FlightRecord flight) {
        return Html.figures(
                Html.figure(
                        flight.site().equals(flight.target()) ? "Miss" : "From the chosen ground",
                        Numbers.fixed(flight.siteMiss(), 2) + " m"),
                Html.figure("Final speed", Numbers.fixed(flight.speed(), 2) + " m/s"),
                Html.figure("Fuel", Numbers.fixed(flight.fuel(), 1) + " kg"),
                Html.figure("Flight time", Numbers.fixed(flight.end().time(), 1) + " s"),
                Html.figure(
                        "Retargets",
                        String.valueOf(flight.looksThat(Decision.Action.MOVE).size())),
                Html.figure("Divert", Numbers.fixed(flight.aim().distanceTo(flight.target()), 0) + " m"));
    }

    private static String setUp(Scenario scenario, Terrain terrain) {
        String ground = scenario.terrain() instanceof TerrainSource.Recorded recorded
                ? String.valueOf(recorded.image().getFileName())
                : terrain.truth().isKnown() ? "generated" : "as the camera saw it";
        return "Guidance " + scenario.lawName() + " · detector " + scenario.detectorName() + " · avoidance "
                + scenario.policyName() + " · navigation "
                + scenario.settings().get("navigation.mode").text() + " · seed " + scenario.seed() + " · terrain "
                + ground;
    }

    private static String piloting(Piloting piloting) {
        return "Restarts of the engine: " + piloting.restarts() + ". Greatest tilt of the thrust: "
                + Numbers.fixed(Math.toDegrees(piloting.greatestTilt()), 0) + "°."
                + piloting.fit().map(FlightReport::tuning).orElse("");
    }

    private static String tuning(Fit fit) {
        String leadIn =
                fit.leadIn() > 0 ? ", the first " + Numbers.plain(fit.leadIn(), 1) + " s on the least-fuel path," : "";
        return " The law was fitted to this lander: " + Numbers.plain(fit.flightTime(), 1) + " s" + leadIn
                + " to a gate " + Numbers.plain(fit.gateHeight(), 1) + " m up, on at most "
                + Numbers.plain(100 * fit.mostThrust(), 0) + "% of the thrust, with a command every "
                + Numbers.plain(fit.period(), 2) + " s and feedback of " + Numbers.plain(fit.bandwidth(), 2)
                + " rad/s.";
    }

    private static String gantry(GantrySetup setup, FlightRecord flight) {
        return flight.gantry().size() + " velocity commands at 1:"
                + Numbers.plain(setup.mapping().scale(), 0) + " took "
                + Numbers.fixed(
                        flight.gantry().stream()
                                .mapToDouble(command -> command.rigTime() + setup.period())
                                .max()
                                .orElse(0),
                        1)
                + " s of rig time. Where an axis would saturate, rig time slows and the path keeps its shape.";
    }
}
