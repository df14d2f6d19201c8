package org.alight.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Numbers;
import org.alight.mission.onboard.Look;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.world.Terrain;
import org.alight.vision.ground.GroundCrater;
import org.alight.vision.site.Decision;

/** A flight from above: the whole approach, and the landing site close up. */
record FlightMaps(FlightRecord flight, Terrain terrain, double landerRadius) {

    Html html() {
        List<GroundPoint> track = flight.trajectory().stream()
                .map(sample -> GroundPoint.below(sample.state().position()))
                .toList();
        List<GroundPoint> targets = new ArrayList<>(List.of(flight.truePlace(flight.aim())));
        flight.looksThat(Decision.Action.MOVE)
                .forEach(look -> targets.add(flight.truePlace(look.decision().target())));
        List<GroundCrater> detected = distinctCraters(flight.looks()).stream()
                .map(crater -> new GroundCrater(flight.truePlace(crater.centre()), crater.radius(), crater.score()))
                .toList();

        List<GroundPoint> extent =
                new ArrayList<>(GroundMap.corners(terrain.image().grid()));
        extent.add(flight.aim());
        GroundMap whole = GroundMap.around(extent, 0)
                .terrain(terrain.image())
                .craters(detected, Ink.CRATER)
                .line(track, Ink.TRACK)
                .cross(flight.site(), Ink.TARGET, "");

        GroundMap site = GroundMap.around(
                        Stream.concat(targets.stream(), Stream.of(flight.touchdown()))
                                .toList(),
                        80)
                .terrain(terrain.image())
                .craters(terrain.truth().craters().orElse(List.of()), Ink.KNOWN)
                .craters(detected, Ink.CRATER)
                .line(track, Ink.TRACK)
                .line(targets, Ink.AIM)
                .circle(flight.touchdown(), landerRadius, Ink.TOUCHDOWN);
        for (int i = 0; i < targets.size(); i++) {
            site.cross(
                    targets.get(i), i + 1 < targets.size() ? Ink.AIM : Ink.TARGET, i == 0 ? "first target" : "R" + i);
        }
        return Html.join(List.of(
                Ink.key(Ink.TRACK, Ink.CRATER, Ink.KNOWN, Ink.AIM, Ink.TARGET, Ink.TOUCHDOWN),
                Html.grid(List.of(
                        whole.figure("The terrain, with +y at the top. Dark blue is unknown ground."),
                        site.figure("The landing site. R1 is the first retarget; the white circle is the lander."
                                + (flight.site().equals(flight.target())
                                        ? ""
                                        : " Targets and detected craters are drawn on the ground that the lander meant, "
                                                + Numbers.plain(flight.site().distanceTo(flight.target()), 1)
                                                + " m from the coordinates that it gave them."))))));
    }

    /** A crater seen in several frames is drawn as the last, and sharpest, of them saw it. */
    static List<GroundCrater> distinctCraters(List<Look> looks) {
        List<GroundCrater> distinct = new ArrayList<>();
        for (Look look : looks) {
            List<GroundCrater> craters = look.sighting().craters();
            distinct.removeIf(old -> craters.stream()
                    .anyMatch(fresh -> old.centre().distanceTo(fresh.centre()) + Math.abs(old.radius() - fresh.radius())
                            < 0.8 * old.radius()));
            distinct.addAll(craters);
        }
        return distinct;
    }
}
