package org.alight.benchmarks.flight;

import org.alight.benchmarks.MeanTime;
import org.alight.files.Settings;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.mission.world.Equipment;
import org.alight.mission.world.Flight;
import org.alight.mission.world.Terrain;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A whole flight of the PSO paper's lander that takes no frames: with its law as written, and fitted to it. */
public class LawBenchmark extends MeanTime {
    @Param({"pso", "optimal"})
    public String law = "pso";

    private Scenario asPaper;
    private Scenario fitted;
    private Terrain terrain;
    private Equipment equipment;

    @Setup
    public void read() {
        Settings settings = Scenarios.load("serenitatis")
                .with("benchmark", "avoidance.policy", "none")
                .with("benchmark", "guidance.law", law);
        asPaper = Scenario.of(settings);
        fitted = Scenario.of(settings.with("benchmark", "guidance.tuning", "fitted"));
        terrain = Terrain.unseen(asPaper.aim());
        equipment = Equipment.of(asPaper);
    }

    @Benchmark
    public FlightRecord asPaper() {
        return Flight.flyForOutcome(asPaper, terrain, equipment);
    }

    @Benchmark
    public FlightRecord fitted() {
        return Flight.flyForOutcome(fitted, terrain, equipment);
    }
}
