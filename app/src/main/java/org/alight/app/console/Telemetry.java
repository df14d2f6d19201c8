package org.alight.app.console;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alight.app.report.Pictures;
import org.alight.app.report.SafetyPicture;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.GroundProjection;
import org.alight.files.Json;
import org.alight.files.Numbers;
import org.alight.mission.onboard.Look;
import org.alight.mission.record.Album;
import org.alight.mission.record.Sample;
import org.alight.mission.record.Verdict;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.world.FlightListener;
import org.alight.vision.ground.Sighting;
import org.alight.vision.site.Decision;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** One flight as the page sees it: written by the thread that flies, and read by the server's. */
final class Telemetry implements FlightListener {
    private static final double TRACK_STEP_S = 1;

    private final Scenario scenario;
    private final List<Vector3D> track = new ArrayList<>();
    private final Album album = new Album(Album.REPORT_PIXELS);
    private List<Look> looks = List.of();
    private final List<String> log = new ArrayList<>();
    private Sample now;
    private String phase = "ready";
    private String message = "Pick a target and a start on the maps, then fly.";
    private @Nullable Path report;

    Telemetry(Scenario scenario) {
        this.scenario = scenario;
        now = new Sample(0, scenario.start(), Vector3D.ZERO);
    }

    @Override
    public synchronized void preparing(String step) {
        phase = "preparing";
        message = step;
    }

    @Override
    public synchronized void moved(Sample sample) {
        phase = "flying";
        message = "Flying";
        now = sample;
        if (sample.time() >= track.size() * TRACK_STEP_S) {
            track.add(sample.state().position());
        }
    }

    @Override
    public synchronized void looked(Look look) {
        album.add(look);
        looks = album.looks();
        if (look.decision().action() != Decision.Action.KEEP) {
            log.add((look.retargets() ? "Retarget at " : "No divert at ")
                    + Numbers.plain(look.time(), 1) + " s, "
                    + Numbers.plain(look.height(), 0) + " m up: "
                    + look.decision().reason());
        }
    }

    synchronized void note(List<String> warnings) {
        warnings.stream().filter(warning -> !log.contains(warning)).forEach(log::add);
    }

    synchronized void ended(Verdict verdict, Path saved) {
        phase = verdict.outcome().label();
        message = verdict.reason();
        report = saved;
    }

    /** After a job other than a flight. */
    synchronized void rested(String words) {
        phase = "ready";
        message = words;
    }

    synchronized void stopped(String why) {
        phase = "stopped";
        message = "Stopped: " + why;
    }

    synchronized void refused(String why) {
        phase = "refused";
        message = why;
    }

    synchronized boolean hasFailed() {
        return List.of("stopped", "aborted").contains(phase);
    }

    synchronized Vector3D position() {
        return now.state().position();
    }

    synchronized int lookCount() {
        return looks.size();
    }

    synchronized Optional<Path> report() {
        return Optional.ofNullable(report);
    }

    /** What changes from moment to moment. */
    synchronized ObjectNode state() {
        GroundPoint target = looks.isEmpty()
                ? scenario.aim()
                : looks.get(looks.size() - 1).decision().target();
        Vector3D position = now.state().position();
        ObjectNode state = Json.result()
                .put("phase", phase)
                .put("message", message)
                .put("has_report", report != null)
                .put("time_s", now.time())
                .put("altitude_m", Math.max(0, scenario.approach().gravity().heightAboveGround(position)))
                .put("speed_mps", now.state().velocity().getNorm())
                .put("range_m", GroundPoint.below(position).distanceTo(target))
                .put("fuel_kg", scenario.start().mass() - now.state().mass())
                .put("retargets", looks.stream().filter(Look::retargets).count());
        Drawings.add(state.putArray("start"), scenario.start().position().toArray());
        Drawings.add(state.putArray("aim"), scenario.aim().x(), scenario.aim().y());
        Drawings.add(state.putArray("target"), target.x(), target.y());
        Drawings.add(state.putArray("position"), position.toArray());
        ArrayNode points = state.putArray("track");
        track.forEach(point -> Drawings.add(points.addArray(), point.getX(), point.getY()));
        ArrayNode footprint = state.putArray("footprint");
        new GroundProjection(scenario.camera().model(), scenario.camera().mount(), position)
                .footprint()
                .forEach(point -> Drawings.add(footprint.addArray(), point.x(), point.y()));
        log.forEach(state.putArray("log")::add);
        return state;
    }

    /** What the latest frame made of the ground. It is drawn outside the lock, so that the flight does not wait. */
    ObjectNode findings(boolean withPicture) {
        ObjectNode findings = Json.result();
        ArrayNode craters = findings.putArray("craters");
        ArrayNode sites = findings.putArray("sites");
        List<Look> sofar = looks();
        if (!sofar.isEmpty()) {
            Sighting sighting = sofar.get(sofar.size() - 1).sighting();
            sighting.craters()
                    .forEach(crater -> Drawings.add(
                            craters.addArray(),
                            crater.centre().x(),
                            crater.centre().y(),
                            crater.radius()));
            if (withPicture) {
                findings.set(
                        "seen",
                        Drawings.layer(
                                sighting.ground().grid(),
                                Pictures.stretched(sighting.ground().image()),
                                "jpeg"));
            }
        }
        sofar.stream()
                .flatMap(look -> look.decision().outlook().stream())
                .reduce((earlier, later) -> later)
                .ifPresent(outlook -> {
                    findings.set(
                            "hazards",
                            Drawings.layer(
                                    outlook.safety().grid(),
                                    SafetyPicture.opaque(outlook.safety().image()),
                                    "png"));
                    outlook.sites()
                            .forEach(site -> Drawings.add(
                                    sites.addArray(),
                                    site.point().x(),
                                    site.point().y(),
                                    100 * site.safeProbability()));
                });
        return findings;
    }

    private synchronized List<Look> looks() {
        return List.copyOf(looks);
    }
}
