package org.alight.navigation.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.alight.calibration.ground.CameraPose;
import org.alight.navigation.geometry.Landmark;
import org.jspecify.annotations.Nullable;

/** A keyframe in a reconstruction. */
final class View {
    final int frame;
    final List<Sighting> sightings = new ArrayList<>();
    /** Null until it is placed. */
    @Nullable
    CameraPose pose;

    View(int frame) {
        this.frame = frame;
    }

    boolean isPlaced() {
        return pose != null;
    }

    CameraPose placed() {
        return Objects.requireNonNull(pose);
    }

    /** The points in view that have a place and pass a test. */
    List<Landmark> landmarks(Predicate<Point> test) {
        return sightings.stream()
                .filter(sighting -> sighting.point().isPlaced() && test.test(sighting.point()))
                .map(sighting -> new Landmark(sighting.point().placed(), sighting.pixel()))
                .toList();
    }
}
