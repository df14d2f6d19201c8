package org.alight.guidance.fitted;

import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Demand;
import org.alight.guidance.terminal.CommittedDescent;
import org.alight.guidance.terminal.TerminalDescent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What a lander does while it has no course: it pulls out of a fall, lifts clear of the ground, or brakes. */
final class Emergency {
    private static final double STEP = 0.05;

    /** In 1/s. */
    private static final double CLIMB_GAIN = 5;

    /** Metres that a lander must be above the ground to fly sideways, beyond its navigation's error. */
    private static final double CLEARANCE = 0.4;

    /** Sideways work too small to need that: metres to go, and m/s. */
    private static final double NEAR = 1;

    private static final double SLOW = 0.7;

    /** Seconds of hover that the tanks must hold after a pull-out, for it to be worth making. */
    private static final double AFTERWARDS = 8;

    private final Brief brief;
    private final State state;
    private final Vector3D up;
    private final Vector3D level;
    private final double g;
    private final double most;
    private final double height;
    private final double climb;
    private final double safeHeight;

    Emergency(Brief brief, State state) {
        this.brief = brief;
        this.state = state;
        up = brief.gravity().up(state.position());
        g = brief.gravity().surface();
        most = brief.vehicle().engine().maxThrust() / state.mass();
        height = brief.gravity().heightAboveGround(state.position());
        climb = state.velocity().dotProduct(up);
        level = state.velocity().subtract(climb, up);
        safeHeight = CLEARANCE + 3 * brief.heightError();
    }

    /** Whether any course to a site would begin by skimming the ground. */
    boolean isTooLowFor(Vector3D site) {
        return height - fallToStop() < safeHeight && !isOver(site) && canPullOut();
    }

    /** Whether there is nothing left to do but go down. */
    boolean isOver(Vector3D site) {
        Vector3D below = brief.gravity().atHeight(state.position(), 0);
        return below.distance(brief.gravity().groundAt(site)) <= NEAR && level.getNorm() <= SLOW;
    }

    /** Whether it takes nearly all the thrust to stop the fall, so that a course may be found once it is stopped. */
    boolean isFallingHard() {
        double share = brief.vehicle().response().hasRateLimit() ? 0.6 : 0.85;
        return fallToStop() > share * height && canPullOut();
    }

    /** Whether most of the height goes to stopping the fall, so that the ground shapes the course. */
    boolean isPullingOut() {
        return fallToStop() > 0.7 * height;
    }

    Demand steer(Vector3D site) {
        boolean isDown = isOver(site) && height < 2 * safeHeight && climb > -SLOW;
        if (!isDown && climb < 0 && (fallToStop() > 0.95 * (height - 3 * brief.heightError()) || isFallingHard())) {
            // No further than to a stop: a strong engine would throw the lander back up within one step.
            return new Demand(up.scalarMultiply(Math.min(most, g - climb / STEP)), STEP);
        }
        if (isTooLowFor(site)) {
            double wanted = Math.sqrt(g * safeHeight);
            double lift = g + CLIMB_GAIN * (wanted - Math.max(0, climb)) + Math.max(0, -climb) / STEP;
            return new Demand(up.scalarMultiply(Math.max(g / 2, Math.min(most, lift))), STEP);
        }
        if (isDown || brief.vehicle().response().hasRateLimit()) {
            // Neither the last metre nor a slow engine can wait for the last moment.
            return CommittedDescent.of(
                            brief.vehicle(), brief.gravity(), state.mass(), state.mass(), brief.heightError(), SLOW)
                    .steer(state, state.position(), brief.vehicle().engine());
        }
        // With no soft landing in sight, it falls freely while it may and then brakes as hard as it can.
        Vector3D forward = level.getNorm() > 0 ? level.normalize() : up.orthogonal();
        Demand demand = new TerminalDescent(g, brief.heightError())
                .steer(
                        new State(new Vector3D(0, 0, height), new Vector3D(level.getNorm(), 0, climb), state.mass()),
                        brief.vehicle().engine());
        Vector3D wanted = demand.acceleration();
        return new Demand(new Vector3D(wanted.getX(), forward, wanted.getZ(), up), demand.duration());
    }

    /** The metres that the lander sinks under full thrust straight up. */
    double fallToStop() {
        double sink = Math.max(0, -climb);
        double braking = most - g;
        if (!(braking > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        // It lightens as it brakes, on the whole by a third of what the stop takes.
        double gain =
                most * most * sink / braking / (3 * brief.vehicle().engine().exhaustVelocity());
        return sink * sink / (2 * (braking + Math.min(gain, braking)));
    }

    private boolean canPullOut() {
        double deltaV = Math.max(0, -climb) * most / (most - g) + level.getNorm() + AFTERWARDS * g;
        // At orbital speeds the ground falls away, and the pull alone says nothing.
        boolean isSlow = level.getNormSq() < 0.1 * g * brief.gravity().radius();
        return most > g && isSlow && deltaV < brief.deltaV(state);
    }
}
