package org.alight.mission.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alight.files.Numbers;
import org.alight.guidance.law.Fit;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.record.Piloting;
import org.alight.mission.record.Sample;
import org.alight.mission.record.ThrustHistory;
import org.alight.mission.record.Verdict;
import org.alight.mission.scenario.Scenario;

/** Judges how a flight was flown, once it is over. */
final class Debrief {
    private static final double LARGE_MISS_M = 2;

    private Debrief() {}

    static Piloting piloting(Plant<?> lander, Scenario scenario, Optional<Fit> fit) {
        ThrustHistory history = history(lander.trajectory(), scenario);
        return new Piloting(lander.restarts().orElseGet(history::restarts), history.greatestTilt(), fit);
    }

    static List<String> warnings(FlightRecord flight, Scenario scenario) {
        List<String> warnings = new ArrayList<>();
        if (flight.reachable()
                && flight.siteMiss() > LARGE_MISS_M
                && flight.verdict().outcome() != Verdict.Outcome.ABORTED) {
            warnings.add("The lander came down " + Numbers.fixed(flight.siteMiss(), 1) + " m from its target"
                    + (scenario.lawName().equals("flat") ? "; the law flat steers for no site." : "."));
        }
        warnings.addAll(history(flight.trajectory(), scenario)
                .warnings(flight.piloting().restarts()));
        return warnings;
    }

    private static ThrustHistory history(List<Sample> trajectory, Scenario scenario) {
        return new ThrustHistory(
                trajectory, scenario.approach().vehicle(), scenario.approach().gravity());
    }
}
