package org.alight.mission.onboard;

import org.jspecify.annotations.Nullable;

/** Navigation by the truth plus noise: it believes the last fix. */
public final class FixNavigator implements Navigator {

    private @Nullable Belief belief;

    @Override
    public Findings update(Measurement measurement) {
        if (measurement instanceof Measurement.Fix fix) {
            belief = new Belief(fix.position(), fix.velocity(), fix.mass());
        }
        return Findings.asTold(measurement, belief());
    }

    @Override
    public Belief belief() {
        if (belief == null) {
            throw new IllegalStateException("navigation has had no fix");
        }
        return belief;
    }
}
