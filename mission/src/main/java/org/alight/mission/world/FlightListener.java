package org.alight.mission.world;

import java.util.function.Consumer;
import org.alight.mission.onboard.Look;
import org.alight.mission.onboard.Measurement;
import org.alight.mission.record.Sample;

/** Follows a flight as it happens, on the thread that flies it. */
public interface FlightListener {
    FlightListener NONE = new FlightListener() {};

    /** A step that a physical rig takes before the flight, in words. */
    default void preparing(String step) {}

    default void moved(Sample sample) {}

    default void looked(Look look) {}

    /** Every frame of a lander that navigates by its own sensors, as it arrives. */
    default void exposed(Measurement.Exposure exposure) {}

    /** This listener, with each look and each exposure sent to a sink first. */
    default FlightListener alsoSending(Consumer<Look> looks, Consumer<Measurement.Exposure> exposures) {
        return new FlightListener() {
            @Override
            public void preparing(String step) {
                FlightListener.this.preparing(step);
            }

            @Override
            public void moved(Sample sample) {
                FlightListener.this.moved(sample);
            }

            @Override
            public void looked(Look look) {
                looks.accept(look);
                FlightListener.this.looked(look);
            }

            @Override
            public void exposed(Measurement.Exposure exposure) {
                exposures.accept(exposure);
                FlightListener.this.exposed(exposure);
            }
        };
    }
}
