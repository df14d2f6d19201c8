package org.alight.mission.landers;

import java.net.URI;
import java.nio.file.Path;
import org.alight.files.Settings;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.mission.world.Equipment;
import org.alight.mission.world.Flight;
import org.alight.mission.world.Terrain;

/** Flights that take no frames, over ground of which nothing is known. */
final class Flights {
    private static final Equipment EQUIPMENT = Equipment.of(Scenario.of(Scenarios.load("serenitatis")));

    private Flights() {}

    /** A built-in scenario or one of the test's landers, and then changes as key=value, all parted by spaces. */
    static Scenario scenario(String words) {
        String[] parts = words.strip().split(" +", -1);
        Settings settings = Scenarios.load(
                Scenarios.NAMES.contains(parts[0])
                        ? parts[0]
                        : Path.of(URI.create(Flights.class
                                        .getResource(parts[0] + ".yaml")
                                        .toString()))
                                .toString());
        for (int i = 1; i < parts.length; i++) {
            int equals = parts[i].indexOf('=');
            settings = settings.with("test", parts[i].substring(0, equals), parts[i].substring(equals + 1));
        }
        return blind(settings);
    }

    static Scenario blind(Settings settings) {
        return Scenario.of(settings.with("test", "avoidance.policy", "none"));
    }

    static FlightRecord fly(String words) {
        return fly(scenario(words));
    }

    static FlightRecord fly(Scenario scenario) {
        return Flight.flyForOutcome(scenario, Terrain.unseen(scenario.aim()), EQUIPMENT);
    }
}
