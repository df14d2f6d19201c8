package org.alight.benchmarks;

import org.alight.benchmarks.navigation.Fixes;
import org.alight.benchmarks.navigation.Tracks;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Navigation beside its floors, in {@link Turns}. Divide each row ":alight" by its row ":beside". */
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
public class NavigationBenchmark extends MeanTime {

    @Benchmark
    public void fixOverNet(Fixes fixes, Turns turns, Blackhole sink) {
        turns.take(fixes::onTheMap, fixes::netAlone, sink);
    }

    @Benchmark
    public void tenTimesTheMap(Fixes fixes, Turns turns, Blackhole sink) {
        turns.take(fixes::onTenTimesTheMap, fixes::onTheMap, sink);
    }

    @Benchmark
    public void trackerOverBareSteps(Tracks tracks, Turns turns, Blackhole sink) {
        turns.take(tracks::tracker, tracks::bareCornersAndFlow, sink);
    }

    @Benchmark
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 1, time = 1)
    public void tenTimesTheFrames(Tracks tracks, Turns turns, Blackhole sink) {
        turns.take(() -> tracks.path(1000), () -> tracks.path(100), sink);
    }
}
