package org.alight.navigation.track;

import static org.alight.navigation.Scene.CAMERA;
import static org.alight.navigation.Scene.PLAIN;
import static org.alight.navigation.Scene.pose;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.alight.calibration.ground.CameraPose;
import org.alight.navigation.Scene;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackerTest {
    private final Tracker tracker = new Tracker(CAMERA);
    private final List<CameraPose> poses = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"3, 297, 1", "60, 200, 80"})
    void tracksAreTrueAfterASmallStepOrAJumpWhateverTheExposure(double x, double height, double yaw) {
        next(pose(0, 0, 300, 0, 0), frame -> frame);

        List<Track> tracks = next(
                pose(x, 0, height, 0, yaw),
                frame -> GreyImage.of(320, 240, (u, v) -> 40 + 0.3 * frame.at((int) u, (int) v) + u / 5));

        assertThat(tracks).hasSizeGreaterThan(40);
        assertThat(errors(tracks)[tracks.size() * 9 / 10]).isLessThan(0.6);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 24", "45, 4"})
    void landersPartsAreNeitherFollowedNorTakenForGround(double step, int frames) {
        List<Track> tracks = List.of();
        for (int i = 0; i < frames; i++) {
            tracks = next(pose(0, step * i, 300, 0, 0), Scene::behindALander);
        }
        GreyImage ground = tracker.obstruction().blank(GreyImage.of(320, 240, (x, y) -> 1));

        assertThat(tracks).hasSizeGreaterThan(60);
        assertThat(errors(tracks)[tracks.size() * 95 / 100]).isLessThan(1);
        assertThat(ground.isKnown(40, 120)).as("the body").isFalse();
        assertThat(ground.isKnown(256, 80)).as("the strut").isFalse();
        assertThat(ground.isKnown(160, 160)).isTrue();
        assertThat(tracker.obstruction().share()).isBetween(0.3, 0.55);
    }

    @Test
    void samePointsAreFoundAgainAfterDustAndDarkness() {
        next(pose(0, 0, 300, 0, 0), frame -> frame);
        Set<Integer> before = next(pose(25, 0, 290, 0, 0), frame -> frame).stream()
                .map(Track::id)
                .collect(Collectors.toSet());
        for (int i = 0; i < 4; i++) {
            int seed = i;
            assertThat(next(
                            poses.get(0),
                            frame -> seed < 3 ? Scene.dust(CAMERA, seed) : GreyImage.of(320, 240, (x, y) -> 0)))
                    .isEmpty();
        }

        List<Track> after = next(pose(70, 20, 240, 10, 30), frame -> frame);

        assertThat(after.stream().map(Track::id).filter(before::contains)).hasSizeGreaterThan(30);
        assertThat(errors(after)[after.size() * 9 / 10]).isLessThan(0.5);
    }

    private List<Track> next(CameraPose pose, UnaryOperator<GreyImage> spoil) {
        poses.add(pose);
        return tracker.next(spoil.apply(PLAIN.photo(CAMERA, pose)));
    }

    /** In rising order. */
    private double[] errors(List<Track> tracks) {
        CameraPose now = poses.get(poses.size() - 1);
        return tracks.stream()
                .mapToDouble(track -> CAMERA.rayToPixel(
                                now.siteToCamera(PLAIN.seenAt(CAMERA, poses.get(track.keyframe()), track.was())))
                        .orElseThrow()
                        .distanceTo(track.is()))
                .sorted()
                .toArray();
    }
}
