package org.alight.benchmarks.optimal;

import com.joptimizer.exception.JOptimizerException;
import org.alight.benchmarks.MeanTime;
import org.alight.guidance.optimal.LandingProblem;
import org.alight.guidance.optimal.Limits;
import org.alight.guidance.optimal.Plan;
import org.alight.guidance.optimal.Planner;
import org.alight.guidance.optimal.Solution;
import org.alight.guidance.vehicle.Engine;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The PSO paper's landing with every kind of limit. The planner's times are for all of its work, verification too. */
public class PlannerBenchmark extends MeanTime {
    private static final int NODES = 30;

    private static final LandingProblem OPEN = LandingProblem.of(
            new org.alight.guidance.dynamics.State(new Vector3D(0, 0, 3000), new Vector3D(0, 50, -10), 500),
            new Vector3D(0, 3000, 10),
            1.62509,
            270 * Engine.G0,
            Limits.thrust(0, 2500));

    private static final LandingProblem LIMITED = OPEN.withLimits(Limits.thrust(300, 2500)
            .withDryMass(400)
            .withGlideSlope(Math.toRadians(30))
            .withTiltMax(Math.toRadians(45))
            .withSpeedMax(58));

    private static final LandingProblem FIXED = LIMITED.withTime(100);

    /** The size of the grid. */
    @State(Scope.Thread)
    public static class Grid {
        @Param({"30", "60", "120", "240"})
        public int nodes;
    }

    /** JOptimizer's program, which is written before the clock starts. */
    @State(Scope.Thread)
    public static class Peer {
        private PeerProgram program;

        @Setup
        public void write() {
            Plan plan = (Plan) new Planner(NODES).solve(FIXED);
            if (plan.route() != Plan.Route.CONE) {
                throw new IllegalStateException("no path limit binds, so this would not time the cone solver");
            }
            program = PeerProgram.of(plan, NODES).orElseThrow();
        }
    }

    @Benchmark
    public Solution fixedTime(Grid grid) {
        return new Planner(grid.nodes).solve(FIXED);
    }

    @Benchmark
    public double fixedTimeByJOptimizer(Peer peer) throws JOptimizerException {
        return peer.program.solve();
    }

    @Benchmark
    public Solution freeTime() {
        return new Planner(NODES).solve(LIMITED);
    }

    @Benchmark
    public Solution freeTimeWithoutPathLimits() {
        return new Planner(NODES).solve(OPEN);
    }
}
