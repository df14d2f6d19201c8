package org.alight.mission.record;

import java.util.Optional;
import org.alight.calibration.ground.GroundPoint;

/**
 * What only the truth can tell of a flight.
 *
 * @param navigationError metres between the believed and the true touchdown, on the level; NaN if unknown
 * @param hadSafeSite whether a fiftieth of the ground in reach was safe with room to spare; empty if it was not judged
 * @param chosenGround where the ground truly is that the lander took for its target; empty if it looked at none
 */
public record Hindsight(double navigationError, Optional<Boolean> hadSafeSite, Optional<GroundPoint> chosenGround) {

    static final Hindsight NONE = new Hindsight(Double.NaN, Optional.empty(), Optional.empty());
}
