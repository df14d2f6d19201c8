package org.alight.mission.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.alight.files.Numbers;
import org.alight.guidance.law.Fit;

/**
 * How a flight was flown.
 *
 * @param restarts how often the engine was lit after its first time; each pulse counts
 * @param greatestTilt radians between the thrust and the local vertical
 * @param fit the values that were worked out for the lander; empty if the law flew the scenario's own
 */
public record Piloting(int restarts, double greatestTilt, Optional<Fit> fit) {
    static final Piloting NONE = new Piloting(0, 0, Optional.empty());

    void putInto(ObjectNode result) {
        result.put("restarts", restarts).put("tilt_max_deg", Numbers.round(Math.toDegrees(greatestTilt), 1));
        fit.ifPresent(values -> result.putObject("tuning")
                .put("flight_time_s", Numbers.round(values.flightTime(), 2))
                .put("lead_in_s", Numbers.round(values.leadIn(), 2))
                .put("gate_m", Numbers.round(values.gateHeight(), 2))
                .put("gate_sink_mps", Numbers.round(values.gateSink(), 2))
                .put("pulse_period_s", Numbers.round(values.period(), 3))
                .put("tracking_rad_s", Numbers.round(values.bandwidth(), 3))
                .put("leg_s", Numbers.round(values.legTime(), 2))
                .putArray("reference_thrust")
                .add(Numbers.round(values.leastThrust(), 3))
                .add(Numbers.round(values.mostThrust(), 3)));
    }
}
