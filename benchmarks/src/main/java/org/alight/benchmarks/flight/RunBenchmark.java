package org.alight.benchmarks.flight;

import java.nio.file.Path;
import java.util.function.Function;
import org.alight.benchmarks.MeanTime;
import org.alight.benchmarks.RealImage;
import org.alight.benchmarks.Turns;
import org.alight.files.Settings;
import org.alight.mission.campaign.Campaign;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** A campaign's runs on one real site: of {@code autonomous} over its relief, and of {@code demo} over its picture. */
@Warmup(iterations = 3, time = 10)
@Measurement(iterations = 3, time = 10)
public class RunBenchmark extends MeanTime {

    private Campaign autonomous;
    private Campaign demo;
    private long runs;

    @Setup
    public void readTheSite() {
        Path image = RealImage.HILLSIDE.file();
        Function<String, Settings> onSite = name -> Scenarios.load(name)
                .with("benchmark", "terrain.image", image.toString())
                .with("benchmark", "terrain.gsd_m", "1")
                .with(
                        "benchmark",
                        "terrain.labels",
                        image.resolveSibling("labels.csv").toString())
                .with("benchmark", "campaign.target_spread_m", "200");
        demo = new Campaign(Scenario.of(onSite.apply("demo")));
        autonomous = new Campaign(Scenario.of(onSite.apply("autonomous")
                .with(
                        "benchmark",
                        "terrain.ground",
                        image.resolveSibling("heights.tif").toString())));
    }

    /** Divide the row ":alight", which is {@code autonomous}, by the row ":beside". */
    @Benchmark
    public void autonomousOverDemo(Turns turns, Blackhole sink) {
        turns.take(() -> autonomous.fly(++runs), () -> demo.fly(++runs), sink);
    }
}
