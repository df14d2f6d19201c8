package org.alight.rig.feed;

import static org.assertj.core.api.Assertions.assertThat;

import org.alight.rig.camera.Frame;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class FreezeWatchTest {
    private static final Vector3D AWAY = new Vector3D(5, 0, 0);

    private final FreezeWatch watch = new FreezeWatch(frame(1, 0), Vector3D.ZERO, 0.5);

    @Test
    void repeatedPictureIsFrozenOnceAMoveShouldHaveShown() {
        assertThat(watch.isFrozen(frame(1, 60), Vector3D.ZERO, 60))
                .as("at rest")
                .isFalse();
        assertThat(watch.isFrozen(frame(1, 61), AWAY, 61)).isFalse();
        assertThat(watch.isFrozen(frame(1, 62.4), AWAY, 62.4))
                .as("within the latency and a second")
                .isFalse();
        assertThat(watch.isFrozen(frame(1, 62.6), AWAY, 62.6)).isTrue();
    }

    @Test
    void changedPictureAndStalledStreamAreNotFrozen() {
        watch.isFrozen(frame(1, 1), AWAY, 1);

        assertThat(watch.isFrozen(frame(1, 1), AWAY, 9)).isFalse();
        assertThat(watch.isFrozen(frame(2, 10), AWAY, 10)).isFalse();
        assertThat(watch.isFrozen(frame(2, 20), AWAY, 20)).isFalse();
    }

    private static Frame frame(int corner, double time) {
        return new Frame(GreyImage.of(4, 4, (x, y) -> x + y == 7 ? corner : 0), time);
    }
}
