package org.alight.benchmarks.flight;

import com.joptimizer.exception.JOptimizerException;
import java.util.SplittableRandom;
import org.alight.benchmarks.MeanTime;
import org.alight.benchmarks.optimal.PeerProgram;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.optimal.LandingProblem;
import org.alight.guidance.optimal.Limits;
import org.alight.guidance.optimal.Plan;
import org.alight.guidance.optimal.Planner;
import org.alight.guidance.pso.QuinticPlanner;
import org.alight.guidance.vehicle.Engine;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One plan of the PSO paper's nominal landing: by the swarm, and by JOptimizer at 30 nodes. */
public class PsoBenchmark extends MeanTime {
    private static final int NODES = 30;
    private static final double GRAVITY = 1.62509;
    private static final Vector3D GATE = new Vector3D(0, 3000, 10);
    private static final State START = new State(new Vector3D(0, 0, 3000), new Vector3D(0, 50, -10), 500);

    private final SplittableRandom random = new SplittableRandom(1);
    private PeerProgram program;

    @Setup
    public void writeProgram() {
        LandingProblem problem = LandingProblem.of(START, GATE, GRAVITY, 270 * Engine.G0, Limits.thrust(0, 2500))
                .withTime(100);
        program =
                PeerProgram.of((Plan) new Planner(NODES).solve(problem), NODES).orElseThrow();
    }

    @Benchmark
    public QuinticPlanner.Plan swarm() {
        return new QuinticPlanner(GRAVITY, 5, 1).plan(START, GATE, 100, random);
    }

    @Benchmark
    public double joptimizer() throws JOptimizerException {
        return program.solve();
    }
}
