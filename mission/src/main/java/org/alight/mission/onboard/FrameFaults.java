package org.alight.mission.onboard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.alight.vision.clarity.Clarity;
import org.alight.vision.clarity.Obscurity;
import org.alight.vision.ground.Sighting;

/** Counts the frames that showed the ground badly, by their cause, to warn of each once. */
final class FrameFaults {

    /** Finer pixels than this many metres outresolve most terrain images, so such frames are soft with no fault. */
    private static final double CLOSE_M = 0.7;

    private static final Set<Obscurity> OF_THE_CAMERA = Set.of(Obscurity.DARK, Obscurity.SATURATED, Obscurity.BLANK);

    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private int frames;
    private boolean hasSeenWell;

    /** Returns the frame's fault, if it is one to tell of. */
    Optional<String> add(Clarity clarity, double resolution) {
        frames++;
        if (hasSeenWell && isMerelyClose(clarity, resolution)) {
            return Optional.empty();
        }
        hasSeenWell |= clarity.fault().isEmpty();
        clarity.warning().ifPresent(warning -> counts.merge(warning, 1, Integer::sum));
        return clarity.fault();
    }

    List<String> warnings() {
        return counts.entrySet().stream()
                .map(count -> "In " + count.getValue() + " of " + frames + " frames the picture " + count.getKey())
                .toList();
    }

    /** The last frames of a descent may show a few metres of bare or shadowed ground, which earlier ones have judged. */
    private static boolean isMerelyClose(Clarity clarity, double resolution) {
        if (resolution < Sighting.FINEST_SEARCH_M) {
            return !clarity.isBlind()
                    || clarity.obscurity().filter(OF_THE_CAMERA::contains).isEmpty();
        }
        return resolution < CLOSE_M && clarity.hiddenShare() == 0;
    }
}
