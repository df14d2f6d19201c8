package org.alight.benchmarks.flight;

import java.util.SplittableRandom;
import org.alight.benchmarks.MeanTime;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.pso.QuinticPlanner;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;

/** One plan of the PSO paper's nominal landing by the swarm. */
public class PsoBenchmark extends MeanTime {
    private static final double GRAVITY = 1.62509;
    private static final Vector3D GATE = new Vector3D(0, 3000, 10);
    private static final State START = new State(new Vector3D(0, 0, 3000), new Vector3D(0, 50, -10), 500);

    private final SplittableRandom random = new SplittableRandom(1);

    @Benchmark
    public QuinticPlanner.Plan swarm() {
        return new QuinticPlanner(GRAVITY, 5, 1).plan(START, GATE, 100, random);
    }
}
