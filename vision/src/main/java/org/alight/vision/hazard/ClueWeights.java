package org.alight.vision.hazard;

import static org.alight.vision.hazard.Clue.BOULDERS;
import static org.alight.vision.hazard.Clue.BOWLS;
import static org.alight.vision.hazard.Clue.CRATERS;
import static org.alight.vision.hazard.Clue.DIPS;
import static org.alight.vision.hazard.Clue.HIDDEN;
import static org.alight.vision.hazard.Clue.ROUGH_GROUND;
import static org.alight.vision.hazard.Clue.SHADED_HOLLOWS;
import static org.alight.vision.hazard.Clue.SLOPE;
import static org.alight.vision.hazard.Clue.SMALL_CRATERS;
import static org.alight.vision.hazard.Clue.UNRESOLVED;
import static org.alight.vision.hazard.Clue.UNRESOLVED_BOULDERS;
import static org.alight.vision.hazard.Clue.WIDE_CRATERS;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How much each clue counts: a rating is Π pʷ over the clues. Ground that is unseen, dark, blurred or unmeasured loses
 * the same whatever the weights.
 *
 * @param exponents a clue that is left out does not count
 */
public record ClueWeights(Map<Clue, Double> exponents) {

    /** Each clue at its face value, which errs on the low side. */
    public static final ClueWeights UNFITTED = new ClueWeights(
            Arrays.stream(Clue.values()).collect(Collectors.toMap(clue -> clue, clue -> clue == HIDDEN ? 0.0 : 1.0)));

    /** Fitted to outcomes with the shipped net, by {@code alight bench ratings}: where slopes are measured. */
    public static final ClueWeights NET_ON_RELIEF = new ClueWeights(Map.ofEntries(
            Map.entry(SMALL_CRATERS, 0.1),
            Map.entry(CRATERS, 0.65),
            Map.entry(WIDE_CRATERS, 1.0),
            Map.entry(BOULDERS, 0.5),
            Map.entry(ROUGH_GROUND, 0.15),
            Map.entry(SHADED_HOLLOWS, 0.15),
            Map.entry(UNRESOLVED_BOULDERS, 0.15),
            Map.entry(UNRESOLVED, 1.0),
            Map.entry(SLOPE, 1.2),
            Map.entry(DIPS, 0.15),
            Map.entry(BOWLS, 0.15),
            Map.entry(HIDDEN, 0.15)));

    /** The same, where the ground is taken to be level. */
    public static final ClueWeights NET_ON_LEVEL = new ClueWeights(Map.ofEntries(
            Map.entry(SMALL_CRATERS, 0.15),
            Map.entry(CRATERS, 0.6),
            Map.entry(WIDE_CRATERS, 0.9),
            Map.entry(BOULDERS, 0.5),
            Map.entry(ROUGH_GROUND, 0.15),
            Map.entry(SHADED_HOLLOWS, 0.15),
            Map.entry(UNRESOLVED_BOULDERS, 0.15),
            Map.entry(UNRESOLVED, 1.0),
            Map.entry(HIDDEN, 0.15)));

    public ClueWeights {
        exponents = Map.copyOf(exponents);
    }

    public double of(Clue clue) {
        return exponents.getOrDefault(clue, 0.0);
    }
}
