package org.alight.mission.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.alight.calibration.ground.GroundPoint;
import org.alight.mission.onboard.Look;
import org.alight.mission.onboard.Measurement;
import org.alight.mission.record.Album;
import org.alight.mission.record.Arrival;
import org.alight.mission.record.Moment;
import org.alight.mission.record.NavigationRecord;
import org.alight.mission.record.Sample;
import org.alight.navigation.filter.Fault;
import org.alight.navigation.filter.Notice;
import org.alight.navigation.filter.Placement;
import org.alight.rig.gantry.GantryCommand;
import org.alight.vision.image.GreyImage;

/** Gathers what happens in a flight, and passes it on to a listener. */
final class FlightLog {

    private static final GreyImage NO_PICTURE = new GreyImage(1, 1, new float[] {Float.NaN});

    private final FlightListener listener;
    private final Album album;
    private final List<GantryCommand> commands = new ArrayList<>();
    private final List<Arrival> measurements = new ArrayList<>();
    private final Map<Double, GroundPoint> trueTargets = new HashMap<>();
    private final List<Moment> moments = new ArrayList<>();
    private final List<Placement> frames = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    FlightLog(FlightListener listener, Album album) {
        this.listener = listener;
        this.album = album;
    }

    void moved(Sample sample) {
        listener.moved(sample);
    }

    /** {@code ground} is where its target truly is, which can no longer be told once the album has dropped its heights. */
    void looked(Look look, Optional<GroundPoint> ground) {
        ground.ifPresent(point -> trueTargets.put(look.time(), point));
        album.add(look);
        listener.looked(look);
    }

    /** Keeps what the lander's own sensors gave. Their pictures go to the listener alone. */
    void sensed(Arrival arrival) {
        if (arrival.measurement() instanceof Measurement.Exposure exposure) {
            listener.exposed(exposure);
            measurements.add(new Arrival(arrival.time(), new Measurement.Exposure(exposure.time(), NO_PICTURE)));
        } else if (arrival.measurement() instanceof Measurement.Start || !measurements.isEmpty()) {
            measurements.add(arrival);
        }
    }

    void estimated(Moment moment) {
        moments.add(moment);
    }

    void placed(Placement placement) {
        frames.add(placement);
    }

    NavigationRecord navigation(List<Fault> injected, List<Notice> noticed) {
        return new NavigationRecord(
                List.copyOf(measurements), List.copyOf(moments), List.copyOf(frames), injected, noticed);
    }

    void commanded(GantryCommand command) {
        commands.add(command);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    Optional<GroundPoint> trueTarget(Look look) {
        return Optional.ofNullable(trueTargets.get(look.time()));
    }

    List<Look> looks() {
        return album.looks();
    }

    List<GantryCommand> commands() {
        return List.copyOf(commands);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
