package org.alight.guidance.pso;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** The unified particle swarm, with the PSO paper's settings (Eqs. 7-12). */
public final class ParticleSwarm {
    private static final int PARTICLES = 20;
    private static final int NEIGHBOURS_EACH_SIDE = 5;
    private static final int MOST_ITERATIONS = 1000;
    private static final double INERTIA = 1.2;
    private static final double ATTRACTION = 1.5;
    private static final double SPEED_OVER_RANGE = 0.3;
    private static final double STALL = 1e-3;
    private static final int STALLS_TO_STOP = 6;

    private final ToDoubleFunction<double[]> cost;
    private final double bound;
    private final double maxSpeed;
    private final RandomGenerator random;
    private final double[][] positions;
    private final double[][] velocities;
    private final double[][] bests;
    private final double[] bestCosts = new double[PARTICLES];

    private ParticleSwarm(ToDoubleFunction<double[]> cost, int dimensions, double bound, RandomGenerator random) {
        this.cost = cost;
        this.bound = bound;
        this.maxSpeed = SPEED_OVER_RANGE * 2 * bound;
        this.random = random;
        positions = new double[PARTICLES][dimensions];
        velocities = new double[PARTICLES][dimensions];
        bests = new double[PARTICLES][dimensions];
        Arrays.fill(bestCosts, Double.POSITIVE_INFINITY);
        for (int i = 0; i < PARTICLES; i++) {
            for (int k = 0; k < dimensions; k++) {
                positions[i][k] = random.nextDouble(-bound, bound);
                velocities[i][k] = random.nextDouble(-maxSpeed, maxSpeed);
            }
        }
    }

    /** The cheapest point found with every coordinate within ±{@code bound}. */
    public static double[] minimise(
            ToDoubleFunction<double[]> cost, int dimensions, double bound, RandomGenerator random) {
        return new ParticleSwarm(cost, dimensions, bound, random).search();
    }

    private double[] search() {
        int leader = evaluate();
        for (int iteration = 0, stalls = 0; iteration < MOST_ITERATIONS && stalls < STALLS_TO_STOP; iteration++) {
            double before = bestCosts[leader];
            for (int i = 0; i < PARTICLES; i++) {
                move(i, bests[bestOf(i - NEIGHBOURS_EACH_SIDE, i + NEIGHBOURS_EACH_SIDE)], bests[leader]);
            }
            leader = evaluate();
            stalls = before - bestCosts[leader] > STALL * before ? 0 : stalls + 1;
        }
        return bests[leader];
    }

    private void move(int particle, double[] localBest, double[] globalBest) {
        double[] x = positions[particle];
        double[] v = velocities[particle];
        for (int k = 0; k < x.length; k++) {
            double pull = random.nextDouble() * (bests[particle][k] - x[k])
                    + random.nextDouble() * (localBest[k] - x[k])
                    + random.nextDouble() * (globalBest[k] - x[k]);
            // An inertia above 1 amplifies speed, so Eq. 8's clamp applies at every iteration.
            v[k] = clamp(INERTIA * v[k] + ATTRACTION * pull, maxSpeed);
            x[k] = clamp(x[k] + v[k], bound);
        }
    }

    private int evaluate() {
        for (int i = 0; i < PARTICLES; i++) {
            double value = cost.applyAsDouble(positions[i]);
            if (value < bestCosts[i]) {
                bestCosts[i] = value;
                System.arraycopy(positions[i], 0, bests[i], 0, positions[i].length);
            }
        }
        return bestOf(0, PARTICLES - 1);
    }

    /** The best of a stretch of the ring of particles. */
    private int bestOf(int first, int last) {
        int best = Math.floorMod(first, PARTICLES);
        for (int i = first + 1; i <= last; i++) {
            int particle = Math.floorMod(i, PARTICLES);
            if (bestCosts[particle] < bestCosts[best]) {
                best = particle;
            }
        }
        return best;
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
