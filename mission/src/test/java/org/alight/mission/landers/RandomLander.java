package org.alight.mission.landers;

import java.util.Optional;
import java.util.SplittableRandom;
import org.alight.files.Settings;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.optimal.LandingProblem;
import org.alight.guidance.optimal.Limits;
import org.alight.guidance.optimal.Plan;
import org.alight.guidance.optimal.Planner;
import org.alight.guidance.vehicle.Engine;
import org.alight.mission.scenario.Scenarios;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A lander and a start that {@code plan} can land, with tanks for 1.5 times its fuel and 20 s of hover.
 *
 * @param leastFuel kilograms, by {@code plan}, with the engine free to shut down
 * @param hover kilograms a second
 */
record RandomLander(Settings settings, double leastFuel, double hover, double gravity) {
    /** Empty where the draw has no landing on its target, or too little room for its tanks. */
    static Optional<RandomLander> draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        double g = random.nextInt(4) == 0 ? 1.62 : logUniform(random, 0.05, 9.8);
        double mass = logUniform(random, 20, 20_000);
        double most = mass * g * logUniform(random, 1.3, 30);
        double isp = random.nextDouble(200, 450);
        // A third are pulsed, a third throttle down to nothing, and a third to some least thrust.
        double least = most * new double[] {1, 0, random.nextDouble(0.05, 0.6)}[random.nextInt(3)];
        double height = logUniform(random, 1, 5000);
        double range = random.nextInt(8) == 0 ? 0 : logUniform(random, 3, 8000);
        Vector3D position = level(random, range).add(height, Vector3D.PLUS_K);
        double across = Math.sqrt(2 * g * (height + 0.3 * range)) * 1.5 * random.nextDouble() * random.nextDouble();
        // A tenth fall so fast that it takes 70% to all of their height to stop.
        double climb = random.nextInt(10) == 0
                ? -Math.sqrt(2 * (most / mass - g) * height * random.nextDouble(0.7, 1))
                : Math.sqrt(2 * g * height) * random.nextDouble(-1.5, 0.5);
        Vector3D velocity =
                random.nextInt(6) == 0 ? Vector3D.ZERO : level(random, across).add(climb, Vector3D.PLUS_K);
        LandingProblem problem = LandingProblem.of(
                new State(position, velocity, mass), Vector3D.ZERO, g, isp * Engine.G0, Limits.thrust(0, most));
        if (!(new Planner().solve(problem) instanceof Plan plan) || !plan.reachesTarget()) {
            return Optional.empty();
        }
        double hover = mass * g / (isp * Engine.G0);
        double tanks = 1.5 * plan.fuel() + 20 * hover;
        Settings settings = Scenarios.load("serenitatis")
                .with("draw", "seed", Long.toString(seed))
                .with("draw", "body.gravity_mps2", g)
                .with("draw", "vehicle.mass_kg", mass)
                .with("draw", "vehicle.dry_mass_kg", mass - tanks)
                .with("draw", "vehicle.thrust_max_n", most)
                .with("draw", "vehicle.thrust_min_n", least)
                .with("draw", "vehicle.isp_s", isp)
                .with("draw", "start.position_m", position.toArray())
                .with("draw", "start.velocity_mps", velocity.toArray());
        return tanks > 0.8 * mass ? Optional.empty() : Optional.of(new RandomLander(settings, plan.fuel(), hover, g));
    }

    /** A multiple of the least, and 12 s of hover or twice the speed of a 10 m fall, whichever is more. */
    double mostFuel(String law) {
        double seconds = Math.max(12, 2 * Math.sqrt(2 * 10 / gravity));
        return (law.equals("optimal") ? 1.05 : 1.35) * leastFuel + seconds * hover;
    }

    private static Vector3D level(SplittableRandom random, double length) {
        return new Vector3D(random.nextDouble(2 * Math.PI), 0).scalarMultiply(length);
    }

    private static double logUniform(SplittableRandom random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
