package org.alight.mission.world;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.alight.mission.onboard.Look;
import org.alight.mission.record.Album;
import org.alight.mission.record.Sample;
import org.alight.rig.gantry.GantryCommand;

/** Gathers what happens in a flight, and passes it on to a listener. */
final class FlightLog {

    private final FlightListener listener;
    private final Album album;
    private final List<GantryCommand> commands = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    FlightLog(FlightListener listener, Album album) {
        this.listener = listener;
        this.album = album;
    }

    void moved(Sample sample) {
        listener.moved(sample);
    }

    void looked(Look look) {
        album.add(look);
        listener.looked(look);
    }

    void commanded(GantryCommand command) {
        commands.add(command);
    }

    void warn(String warning) {
        warnings.add(warning);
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
