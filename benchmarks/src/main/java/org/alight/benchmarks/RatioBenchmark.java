package org.alight.benchmarks;

import org.alight.benchmarks.detection.CannyBenchmark;
import org.alight.benchmarks.detection.NetBenchmark;
import org.alight.benchmarks.flight.LandingBenchmark;
import org.alight.benchmarks.flight.RenderBenchmark;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.infra.Blackhole;

/** The close pairs of the other benchmarks, in {@link Turns}. Divide each row ":alight" by its row ":beside". */
@Measurement(iterations = 4, time = 2)
public class RatioBenchmark extends MeanTime {
    @Benchmark
    public void cannyOverBareSteps(CannyBenchmark canny, Turns turns, Blackhole sink) {
        turns.take(canny::whole, canny::bareBlurCannyComponents, sink);
    }

    @Benchmark
    public void cannyOverAsManyEdges(CannyBenchmark canny, Turns turns, Blackhole sink) {
        turns.take(canny::whole, canny::bareWithAsManyEdges, sink);
    }

    @Benchmark
    public void netOverForwardPasses(NetBenchmark net, Turns turns, Blackhole sink) {
        turns.take(net::whole, net::bareForwardPasses, sink);
    }

    @Benchmark
    public void netOverCanny(NetBenchmark net, Turns turns, Blackhole sink) {
        turns.take(net::whole, net::canny, sink);
    }

    @Benchmark
    public void landingOverDetectorCalls(LandingBenchmark flight, Turns turns, Blackhole sink) {
        turns.take(flight::landing, flight::detectorCalls, sink);
    }

    @Benchmark
    public void reliefOverFlatFrame(RenderBenchmark camera, Turns turns, Blackhole sink) {
        turns.take(camera::relief, camera::flat, sink);
    }
}
