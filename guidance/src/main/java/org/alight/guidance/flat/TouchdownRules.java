package org.alight.guidance.flat;

/** Phase (b), predictive bang-off-bang: whether the engine burns for the next period, and what the side jets do. */
record TouchdownRules(OblateBody body, RigidVehicle vehicle) {
    static final double PERIOD = 0.2;

    private static final double FASTEST_TOUCHDOWN = 1;
    private static final double STEADY_SINK = 0.65;
    private static final double SLOW_DRIFT = 0.1;

    /** Cosines of the tilt. */
    private static final double NEARLY_UPRIGHT = 0.9;

    private static final double UPRIGHT = 0.999;

    /** Rule 6. */
    boolean burns(PlanarState state, double thrust, boolean wasOn) {
        double predicted = touchdownSpeed(state, thrust);
        boolean isInBand = predicted >= -FASTEST_TOUCHDOWN && predicted <= 0;
        if (isInBand && !wasOn) {
            return false;
        }
        double cos = Math.cos(state.tilt());
        if (cos < NEARLY_UPRIGHT) {
            return cos * state.radialSpeed() + Math.sin(state.tilt()) * body.groundSpeed(state) < 0;
        }
        return predicted <= 0;
    }

    boolean isNearlyUpright(PlanarState state) {
        return Math.cos(state.tilt()) >= NEARLY_UPRIGHT;
    }

    /**
     * In place of rule 6 under noise, where a burn that is aimed at the ground itself would end above or below it: burns
     * for a cycle whenever the sink rate would pass one that falls gently with the height, and is steady at the end.
     */
    boolean burnsToSink(PlanarState state, double thrust, double cycle, double heightError) {
        double g = body.centralGravity(state.radius());
        // The steady part must last until the jets have stopped the drift.
        double stopping = state.mass()
                * Math.abs(body.groundSpeed(state))
                / (2 * vehicle.jets().thrustAt(0));
        double clearance = 0.1 + 2.5 * heightError + STEADY_SINK * stopping;
        double above = Math.max(0, body.height(state) - vehicle.centreHeight() - clearance);
        double braking = Math.max(0, thrust / state.mass() - g) / 2;
        return g * cycle - state.radialSpeed() > Math.sqrt(STEADY_SINK * STEADY_SINK + 2 * braking * above);
    }

    /** Rule 5: the share of the period in which the jets hold the attitude; in the rest they stop the drift. */
    double attitudeShare(PlanarState state) {
        double cos = Math.cos(state.tilt());
        if (cos < NEARLY_UPRIGHT || Math.abs(body.groundSpeed(state)) <= SLOW_DRIFT) {
            return 1;
        }
        return cos > UPRIGHT ? 0 : 0.5 + 0.5 * (UPRIGHT - cos) / (UPRIGHT - NEARLY_UPRIGHT);
    }

    /** The radial speed at touchdown after a coast of one period and a burn straight up; infinite if it climbs away. */
    double touchdownSpeed(PlanarState state, double thrust) {
        double g = body.centralGravity(state.radius());
        double height = body.height(state) - vehicle.centreHeight();
        double speed = state.radialSpeed();
        double coasted = height + speed * PERIOD - g * PERIOD * PERIOD / 2;
        if (coasted <= 0) {
            return -Math.sqrt(speed * speed + 2 * g * Math.max(0, height));
        }
        speed -= g * PERIOD;
        double squared = speed * speed - 2 * (thrust / state.mass() - g) * coasted;
        return speed >= 0 || squared < 0 ? Double.POSITIVE_INFINITY : -Math.sqrt(squared);
    }
}
