package org.alight.guidance.engine;

import java.util.ArrayList;
import java.util.List;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.vehicle.Response;
import org.alight.guidance.vehicle.Vehicle;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One flight's engine, which begins at its first command. The thrust lags behind the command, and then keeps to the
 * rates: each step may differ from the last by what the last one's time allows. Lighting at the least thrust and
 * shutting down from it take no time but the lag, and the lander goes on turning while the engine is off.
 */
public final class Actuator {
    private static final double LONGEST_STEP = 0.2;
    private static final double SHORTEST_STEP = 0.02;

    /** A command that is past a limit by this share is only rounded. */
    private static final double ROUNDING = 1e-6;

    /** The share of the full thrust at which a fading engine is out. */
    private static final double OUT = 1e-5;

    private final Response response;
    private final double least;
    private final double most;
    private boolean hasBegun;
    private boolean isShutDown;
    private boolean hasStoppedEngines;
    private int lightings;
    private Vector3D lagged = Vector3D.ZERO;
    private Burn last = Burn.coast(0);

    /** The last thrust that was not zero, and the seconds since it began. */
    private Burn lastLit = Burn.coast(0);

    public Actuator(Vehicle vehicle) {
        response = vehicle.response();
        least = vehicle.engine().minThrust();
        most = vehicle.engine().maxThrust();
    }

    /** What the engine gives for a command, step by step. */
    public List<Burn> fly(Burn commanded) {
        Vector3D wanted = ignite(commanded.thrust());
        if (!hasBegun) {
            hasBegun = true;
            lagged = wanted;
            last = new Burn(wanted, 0);
        }
        if (!response.hasRateLimit() && response.lag() == 0) {
            lagged = wanted;
            return List.of(new Burn(wanted, commanded.duration()));
        }
        double longest = response.lag() == 0
                ? LONGEST_STEP
                : Math.max(SHORTEST_STEP, Math.min(LONGEST_STEP, response.lag() / 2));
        int steps = (int) Math.ceil(commanded.duration() / longest - 1e-9);
        double seconds = commanded.duration() / steps;
        List<Burn> burns = new ArrayList<>(steps);
        for (int i = 0; i < steps; i++) {
            last = new Burn(limited(lag(wanted, seconds)), seconds);
            lastLit = last.thrust().getNorm() > 0 ? last : new Burn(lastLit.thrust(), lastLit.duration() + seconds);
            burns.add(last);
        }
        return burns;
    }

    /** The thrust that the lag has reached, in newtons. */
    public Vector3D lagged() {
        return lagged;
    }

    /** How often the engine was lit after its first time. */
    public int restarts() {
        return Math.max(0, lightings - 1);
    }

    /** An engine that cannot restart keeps to its least thrust, and once it is told to stop it is out for good. */
    private Vector3D ignite(Vector3D commanded) {
        double size = commanded.getNorm();
        boolean isOn = size > 0 && (response.isRestartable() || !isShutDown);
        lightings += isOn && (isShutDown || !hasBegun) ? 1 : 0;
        isShutDown = !isOn;
        if (!isOn) {
            return Vector3D.ZERO;
        }
        return response.isRestartable() || size >= least ? commanded : commanded.scalarMultiply(least / size);
    }

    /** τ·Ṫ = command − T. Returns the mean over the step, so that no impulse is lost. */
    private Vector3D lag(Vector3D wanted, double seconds) {
        Vector3D behind = lagged.subtract(wanted);
        if (response.lag() == 0 || behind.getNorm() < OUT * most) {
            lagged = wanted;
            return wanted;
        }
        double closed = -Math.expm1(-seconds / response.lag());
        lagged = wanted.add(1 - closed, behind);
        return wanted.add(closed * response.lag() / seconds, behind);
    }

    private Vector3D limited(Vector3D wanted) {
        double asked = wanted.getNorm();
        double size = throttled(response.isRestartable() || isShutDown ? asked : Math.max(asked, least));
        Vector3D from = lastLit.thrust();
        if (size == 0 || from.getNorm() == 0) {
            return size == asked ? wanted : wanted.scalarMultiply(size / asked);
        }
        Vector3D to = asked == 0 ? from : wanted;
        double turn = response.steeringRate() * lastLit.duration();
        if (Vector3D.angle(from, to) <= turn * (1 + ROUNDING) + ROUNDING * ROUNDING) {
            return size == asked ? wanted : to.normalize().scalarMultiply(size);
        }
        Vector3D normal = from.crossProduct(to);
        return new Rotation(
                        normal.getNorm() == 0 ? from.orthogonal() : normal, turn, RotationConvention.VECTOR_OPERATOR)
                .applyTo(from.normalize().scalarMultiply(size));
    }

    private double throttled(double asked) {
        if (Double.isInfinite(response.throttleRate())) {
            return asked;
        }
        double before = Math.max(least, last.thrust().getNorm());
        double change = response.throttleRate() * last.duration();
        double allowed = change + ROUNDING * (change + ROUNDING * most);
        if (Math.abs(Math.max(least, asked) - before) <= allowed) {
            return asked;
        }
        if (!hasStoppedEngines && Math.abs(asked - response.enginesKept() * before) <= allowed) {
            hasStoppedEngines = true;
            return asked;
        }
        return before + Math.copySign(change, asked - before);
    }
}
