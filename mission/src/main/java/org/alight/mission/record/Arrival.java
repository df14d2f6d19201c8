package org.alight.mission.record;

import java.util.Comparator;
import org.alight.mission.onboard.Measurement;

/** A measurement, and the time at which it reached the flight computer. */
public record Arrival(double time, Measurement measurement) {

    /** Of those that arrive together, the IMU's sample comes first, and a frame last. */
    public static final Comparator<Arrival> ORDER = Comparator.comparingDouble(Arrival::time)
            .thenComparing(arrival -> arrival.measurement() instanceof Measurement.Exposure)
            .thenComparing(arrival -> arrival.measurement() instanceof Measurement.Echo);
}
