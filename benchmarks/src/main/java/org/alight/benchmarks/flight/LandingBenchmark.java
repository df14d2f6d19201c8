package org.alight.benchmarks.flight;

import java.util.ArrayList;
import java.util.List;
import org.alight.benchmarks.MeanTime;
import org.alight.benchmarks.RealImage;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.mission.world.Equipment;
import org.alight.mission.world.Flight;
import org.alight.mission.world.Terrain;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.image.GreyImage;
import org.alight.vision.image.NativeLibrary;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** A closed-loop landing on real terrain with {@code net} and {@code safest}, beside its detector calls alone. */
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 2)
public class LandingBenchmark extends MeanTime {
    private Scenario scenario;
    private Terrain terrain;
    private Equipment equipment;
    private final List<GreyImage> views = new ArrayList<>();

    @Setup
    public void flyOnce() {
        NativeLibrary.useOneThread();
        scenario = Scenario.of(Scenarios.load("serenitatis")
                .with("benchmark", "terrain.image", RealImage.NAC.file().toString())
                .with("benchmark", "target_m", "-18,-52")
                .with("benchmark", "detector.name", "net")
                .with("benchmark", "avoidance.policy", "safest"));
        terrain = Terrain.of(scenario);
        equipment = Equipment.of(scenario);
        CraterDetector recorder = new CraterDetector() {
            @Override
            public List<Crater> candidates(GreyImage image) {
                views.add(image);
                return equipment.detector().candidates(image);
            }

            @Override
            public double threshold() {
                return equipment.detector().threshold();
            }
        };
        Flight.fly(scenario, terrain, new Equipment(equipment.optics(), equipment.rectifier(), recorder));
    }

    @Benchmark
    public FlightRecord landing() {
        return Flight.fly(scenario, terrain, equipment);
    }

    @Benchmark
    public List<List<Crater>> detectorCalls() {
        return views.stream().map(equipment.detector()::candidates).toList();
    }
}
