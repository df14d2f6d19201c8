package org.alight.mission.world;

import java.util.function.Consumer;
import org.alight.mission.onboard.Look;
import org.alight.mission.record.Sample;

/** Follows a flight as it happens, on the thread that flies it. */
public interface FlightListener {
    FlightListener NONE = new FlightListener() {};

    /** A step that a physical rig takes before the flight, in words. */
    default void preparing(String step) {}

    default void moved(Sample sample) {}

    default void looked(Look look) {}

    /** This listener, with each look sent to a sink first. */
    default FlightListener alsoLooking(Consumer<Look> sink) {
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
                sink.accept(look);
                FlightListener.this.looked(look);
            }
        };
    }
}
