package org.alight.navigation.filter;

import static org.alight.navigation.filter.ErrorState.AXES;
import static org.alight.navigation.filter.ErrorState.KEYFRAMES;
import static org.alight.navigation.filter.ErrorState.PATCHES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.alight.calibration.camera.CameraModel;
import org.alight.vision.image.Pyramid;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The last few frames' poses, kept as states, and the features that tie them to each new frame. */
final class Keyframes {

    /** Samples that are searched beyond the filter's doubt: at first, and where that finds too little. */
    private static final int SPARE = 2;

    private static final int WIDE_SPARE = 12;

    /** So many sights outvote the filter, if they are more than agree with it. */
    private static final int QUORUM = 6;

    /** An outvoted filter takes itself to be off by this turn in radians, and by the metres that it spans. */
    private static final double OUTVOTED = 0.01;

    private final ErrorState state;
    private final CameraModel camera;
    private final double shake;

    /** The oldest first. */
    private final List<Slot> slots = new ArrayList<>();

    private record Slot(int first, double time, List<Feature> features) {}

    Keyframes(ErrorState state, CameraModel camera, double shake) {
        this.state = state;
        this.camera = camera;
        this.shake = shake;
    }

    /** Copies the camera's pose at an exposure into the states, in place of the keyframe with the fewest features. */
    int add(double time, Strapdown.Past past) {
        int first = ErrorState.keyframe(slots.size());
        if (slots.size() == KEYFRAMES) {
            Slot poorest = Collections.min(
                    slots, Comparator.comparingInt(slot -> slot.features().size()));
            slots.remove(poorest);
            first = poorest.first();
        }
        slots.add(new Slot(first, time, new ArrayList<>()));
        state.set(first, past.camera().position());
        state.set(first + 3, past.camera().cameraToSite());
        state.covariance.redefine(
                first,
                Stream.concat(AXES.stream().map(past::position), AXES.stream().map(past::turn))
                        .toList());
        state.covariance.loosenEach(first, shake);
        return first;
    }

    /** Finds the features in the newest keyframe's picture, fuses those that pass the gate, and drops the rest. */
    List<Placement.Tracked> track(Pyramid frame) {
        int now = newest().first();
        List<Feature> sought =
                features().filter(feature -> feature.isInView(now)).toList();
        List<Feature.Sight> accepted = new ArrayList<>();
        List<Feature.Sight> rejected = seek(sought, frame, SPARE, accepted);
        if (3 * accepted.size() < sought.size()) {
            List<Feature> missed = sought.stream()
                    .filter(feature -> !isAmong(accepted, feature))
                    .toList();
            rejected = seek(missed, frame, WIDE_SPARE, accepted);
        }
        if (rejected.size() >= Math.max(QUORUM, accepted.size())) {
            doubtTheMotion();
            rejected = seek(rejected.stream().map(Feature.Sight::feature).toList(), frame, SPARE, accepted);
        }
        slots.forEach(slot -> slot.features().removeIf(feature -> !isAmong(accepted, feature)));
        return Stream.concat(accepted.stream(), rejected.stream())
                .map(sight -> new Placement.Tracked(
                        sight.feature().origin(), sight.pixel(), isAmong(accepted, sight.feature())))
                .toList();
    }

    /** Gives the newest keyframe features of its own. */
    void seed(Pyramid frame) {
        Slot slot = newest();
        for (PatchPicker.Pick pick : PatchPicker.pick(frame, camera, PATCHES)) {
            Feature.start(
                            state,
                            camera,
                            pick,
                            slot.first(),
                            slot.first() + 6 + slot.features().size())
                    .ifPresent(slot.features()::add);
        }
    }

    List<Sounding> soundings() {
        return features().map(Feature::sounding).toList();
    }

    /** Adds to {@code accepted}, and returns the sights that failed the gate. Each one fused narrows the next search. */
    private List<Feature.Sight> seek(List<Feature> features, Pyramid frame, int spare, List<Feature.Sight> accepted) {
        int now = newest().first();
        List<Feature.Sight> rejected = new ArrayList<>();
        for (Feature feature : features) {
            feature.seek(frame, now, spare).ifPresent(sight -> {
                Bearing bearing = feature.measurement(sight, now);
                if (bearing.isPlausible(state.covariance)) {
                    bearing.fuseInto(state);
                    accepted.add(sight);
                } else {
                    rejected.add(sight);
                }
            });
        }
        return rejected;
    }

    /** Allows for a velocity that has been wrong since the keyframe before, and for a camera that has slipped. */
    private void doubtTheMotion() {
        Slot now = newest();
        double seconds = Math.max(0.1, now.time() - slots.get(slots.size() - 2).time());
        double metres = OUTVOTED * state.heightOf(state.pose(now.first()));
        for (Vector3D axis : AXES) {
            state.covariance.loosen(
                    new Sensitivity()
                            .add(now.first(), axis)
                            .add(ErrorState.POSITION, axis)
                            .add(ErrorState.VELOCITY, axis.scalarMultiply(1 / seconds)),
                    Math.min(metres, seconds));
        }
        state.covariance.loosenEach(now.first(), metres);
        state.covariance.loosenEach(ErrorState.MOUNT, OUTVOTED);
    }

    private Slot newest() {
        return slots.get(slots.size() - 1);
    }

    private Stream<Feature> features() {
        return slots.stream().flatMap(slot -> slot.features().stream());
    }

    private static boolean isAmong(List<Feature.Sight> sights, Feature feature) {
        return sights.stream().anyMatch(sight -> sight.feature().equals(feature));
    }
}
