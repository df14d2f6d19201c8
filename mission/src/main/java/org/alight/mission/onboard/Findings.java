package org.alight.mission.onboard;

import java.util.List;
import java.util.Optional;
import org.alight.navigation.filter.Placement;
import org.alight.navigation.filter.Sounding;

/**
 * What one measurement told navigation of the ground, in the site frame.
 *
 * @param placement the camera's pose, if the measurement was a frame of the lander's own
 */
public record Findings(List<Sounding> soundings, Optional<Placement> placement) {

    static final Findings NONE = new Findings(List.of(), Optional.empty());

    /** For a navigator that is told where the altimeter points. */
    static Findings asTold(Measurement measurement, Belief belief) {
        return measurement instanceof Measurement.Range range
                ? of(Optional.of(
                        new Sounding(belief.position().add(range.distance(), range.beam()), range.deviation())))
                : NONE;
    }

    static Findings of(Optional<Sounding> sounding) {
        return new Findings(sounding.stream().toList(), Optional.empty());
    }
}
