package org.alight.guidance.vehicle;

/**
 * How an engine follows its commands.
 *
 * @param throttleRate N/s; infinite for no limit
 * @param steeringRate rad/s; infinite for no limit
 * @param lag the time constant, in seconds, with which the thrust follows its command; zero for none
 * @param isRestartable whether it may shut down and light again; if not, it burns at its least thrust or more
 * @param enginesKept the share of the thrust that is left if some of several engines are stopped, which can be done
 *     once and takes no time; 1 for a single engine
 */
public record Response(
        double throttleRate, double steeringRate, double lag, boolean isRestartable, double enginesKept) {
    public static final Response IDEAL = new Response(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, true, 1);

    public Response {
        if (!(throttleRate > 0 && steeringRate > 0 && lag >= 0 && enginesKept > 0 && enginesKept <= 1)) {
            throw new IllegalArgumentException("an engine with rates of " + throttleRate + " N/s and " + steeringRate
                    + " rad/s, a lag of " + lag + " s and a share of " + enginesKept + " kept");
        }
    }

    public boolean hasRateLimit() {
        return Double.isFinite(throttleRate) || Double.isFinite(steeringRate);
    }

    public boolean isIdeal() {
        return !hasRateLimit() && lag == 0 && isRestartable;
    }

    /**
     * Feedback of a bandwidth b asks for a = b²·Δr + 2·b·Δv, which changes at about b·a. Faster than the engine can
     * follow, it would swing ever wider, so a large error gets less than the {@code wanted} rad/s.
     *
     * @param jerk the fastest that the acceleration can change, in m/s³
     */
    public static double bandwidthFor(double wanted, double jerk, double positionError, double velocityError) {
        return Math.min(wanted, Math.min(Math.cbrt(jerk / (3 * positionError)), Math.sqrt(jerk / (5 * velocityError))));
    }
}
