package org.alight.guidance.terminal;

import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Demand;
import org.alight.guidance.vehicle.Engine;
import org.alight.guidance.vehicle.Response;
import org.alight.guidance.vehicle.Vehicle;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * From the gate to the ground at a sink rate that depends on the height alone, s² = v² + 2·d·(h − c). It never asks
 * for less than v, so no error of navigation can make it hover, and its thrust changes gently enough for a slow engine.
 *
 * @param touchdown v, in m/s
 * @param deceleration d, in m/s²; zero to sink at v all the way
 * @param clearance c, the metres at the end that are flown at v, in case the ground is higher than believed
 * @param canHover false if the engine stays lit at more than the lander's weight, and so brakes right to the ground
 */
public record CommittedDescent(
        Gravity gravity, Response response, double touchdown, double deceleration, double clearance, boolean canHover) {
    /** m/s at touchdown: with perfect navigation, and with one whose clearance would take long at that. */
    private static final double SOFTEST = 0.3;

    private static final double FIRMEST = 0.5;

    /** The most, in m/s², that is braked into the ground to spare a restart: 20 cm of error are then 1 m/s. */
    private static final double HARDEST_BRAKING = 2.5;

    /** In 1/s, of the sink rate and of the place. */
    private static final double SINK_GAIN = 2;

    private static final double PLACE_GAIN = 0.7;
    private static final double MOST_TILT = 0.35;

    /** The share of the weight that the engine always carries, so that there is a thrust to steer with. */
    private static final double LEAST_LIFT = 0.3;

    /**
     * The descent that suits a lander.
     *
     * @param lightest with {@code heaviest}, the range of its mass at the gate
     * @param heightError the standard deviation of the navigation's height, in metres
     * @param fastest the m/s that the touchdown may be aimed at
     */
    public static CommittedDescent of(
            Vehicle vehicle, Gravity gravity, double lightest, double heaviest, double heightError, double fastest) {
        double g = gravity.surface();
        Response response = vehicle.response();
        double least = vehicle.engine().minThrust() / lightest;
        double most = vehicle.engine().maxThrust() / heaviest;
        // Where gravity is slight, speed towards the ground costs propellant to gain.
        double speed = Math.min(Math.min(fastest, Math.sqrt(g)), Math.min(FIRMEST, SOFTEST + heightError));
        double lit = least + Math.min(0.25 * least, 0.4 * Math.max(0, most - least)) - g;
        boolean isGentle =
                lit * Math.max(1, heightError / 0.05) < HARDEST_BRAKING && most > 1.3 * least && response.lag() < 0.3;
        if (least > 0.95 * g && (isGentle || !response.isRestartable())) {
            return new CommittedDescent(gravity, response, Math.min(fastest, 2.4 * speed), lit, 0, false);
        }
        // The braking must be shed within about a second at its end.
        double nimble = Math.min(response.throttleRate() / heaviest, 0.4 / response.lag());
        double deceleration = Math.min(Math.min(1, nimble), Math.min(0.6 * g, 0.5 * Math.max(0.01 * g, most - g)));
        return new CommittedDescent(gravity, response, speed, deceleration, 0.1 + 2.5 * heightError, true);
    }

    public CommittedDescent with(double otherTouchdown, double otherDeceleration, double otherClearance) {
        return new CommittedDescent(gravity, response, otherTouchdown, otherDeceleration, otherClearance, canHover);
    }

    /** The sink rate that is wanted at a height. */
    public double sinkAt(double height) {
        return Math.sqrt(touchdown * touchdown + 2 * deceleration * Math.max(0, height - clearance));
    }

    /** The Δv from a height to the ground, for a lander that sinks at the wanted rate or else begins at rest. */
    public double deltaV(double height, double sink) {
        double wanted = sinkAt(height);
        double braking = Math.max(0, height - clearance) * 2 / (wanted + touchdown);
        double gathering = Math.max(0, wanted - sink) / (0.5 * gravity.surface() + deceleration);
        double seconds = gathering + braking + Math.min(height, clearance) / touchdown;
        return Math.max(0, sink - touchdown + gravity.surface() * seconds);
    }

    /** {@code site} is on the ground, and {@code engine} as strong as it has been found to be. */
    public Demand steer(State estimate, Vector3D site, Engine engine) {
        double g = gravity.surface();
        double step = Math.max(0.02, Math.min(0.1, 0.5 / (g + deceleration)));
        Vector3D up = gravity.up(estimate.position());
        double height = gravity.heightAboveGround(estimate.position());
        double sink = -estimate.velocity().dotProduct(up);
        double least = engine.minThrust() / estimate.mass();
        double most = engine.maxThrust() / estimate.mass();
        boolean isStopped = !canHover && sink + response.lag() * deceleration < touchdown / 8;
        if (isStopped && !response.isRestartable()) {
            // Left on, the engine would carry the lander away again.
            return new Demand(Vector3D.ZERO, step);
        }
        double rise = canHover || isStopped
                ? towardsSinkRate(height, sink, response.throttleRate() / estimate.mass(), step)
                : intoTheGround(height, sink, step);
        // An engine that can barely hover is pulsed only if the lander is about to stop.
        boolean staysLit =
                least < (sink > touchdown / 2 && engine.throttles() ? 1.05 : 0.95) * g || !(canHover || isStopped);
        double lift = Math.min(most, Math.max(g + rise, Math.max(LEAST_LIFT * g, staysLit ? least : 0)));
        double room = Math.min(MOST_TILT * lift, Math.sqrt(most * most - lift * lift));
        return new Demand(sideways(estimate, site, up, lift, room).add(lift, up), step);
    }

    private double towardsSinkRate(double height, double sink, double jerk, double step) {
        double excess = sink - touchdown;
        double settling = gently(SINK_GAIN, excess, jerk);
        if (excess > 0) {
            settling = Math.max(settling, braking(sink, Math.max(height, 4 * touchdown * step)));
        }
        double above = height - clearance;
        if (above <= 0 || deceleration == 0) {
            return settling;
        }
        double wanted = sinkAt(height);
        double following = deceleration * sink / wanted + gently(SINK_GAIN, sink - wanted, jerk);
        return Math.min(settling, sink > wanted ? Math.max(following, braking(sink, above)) : following);
    }

    /** The braking that ends on the ground, overdone so as to lead back to the usual one, which has room both ways. */
    private double intoTheGround(double height, double sink, double step) {
        // The state is a lagging engine's, which is ahead of the lander: see Autopilot.
        double ahead = height + deceleration * response.lag() * response.lag() / 2;
        return ahead < touchdown * step
                ? Math.min(deceleration, Math.max(0, sink - touchdown) / step)
                : deceleration + 1.5 * (braking(sink, ahead) - deceleration);
    }

    private double braking(double sink, double height) {
        return (sink * sink - touchdown * touchdown) / (2 * height);
    }

    /** Feedback on a speed, held to what can be taken off again in time: a² ≤ jerk·error. */
    private static double gently(double gain, double error, double jerk) {
        double size = Math.abs(error);
        return size == 0 ? 0 : Math.copySign(Math.min(gain * size, Math.sqrt(jerk * size)), error);
    }

    private Vector3D sideways(State estimate, Vector3D site, Vector3D up, double lift, double room) {
        Vector3D away = level(site.subtract(estimate.position()), up);
        Vector3D drift = level(estimate.velocity(), up);
        double gain = Math.min(
                Response.bandwidthFor(PLACE_GAIN, response.steeringRate() * lift, away.getNorm(), drift.getNorm()),
                Math.sqrt(MOST_TILT * lift / away.getNorm()));
        // Speed over the ground counts at touchdown, so the lander closes on the site no faster than it sinks.
        double closing = Math.min(gain / 1.8, touchdown / away.getNorm());
        Vector3D wanted = new Vector3D(closing, away, -1, drift).scalarMultiply(1.8 * gain);
        return wanted.getNorm() > room ? wanted.scalarMultiply(room / wanted.getNorm()) : wanted;
    }

    private static Vector3D level(Vector3D vector, Vector3D up) {
        return vector.subtract(vector.dotProduct(up), up);
    }
}
