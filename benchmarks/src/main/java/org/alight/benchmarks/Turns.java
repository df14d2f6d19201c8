package org.alight.benchmarks;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Times two rivals in short turns, so that a machine whose speed drifts slows both alike. Each counter holds the calls
 * that would have fitted into both turns, which JMH reports as the time of one call.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.OPERATIONS)
public class Turns {
    private static final long TURN_NS = 100_000_000;

    public double alight;
    public double beside;

    public void take(Supplier<?> own, Supplier<?> rival, Blackhole sink) {
        long start = System.nanoTime();
        double ownRate = rate(own, sink);
        double rivalRate = rate(rival, sink);
        long both = System.nanoTime() - start;
        alight += ownRate * both;
        beside += rivalRate * both;
    }

    private static double rate(Supplier<?> work, Blackhole sink) {
        long start = System.nanoTime();
        int calls = 0;
        do {
            sink.consume(work.get());
            calls++;
        } while (System.nanoTime() - start < TURN_NS);
        return calls / (double) (System.nanoTime() - start);
    }
}
