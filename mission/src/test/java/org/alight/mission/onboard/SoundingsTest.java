package org.alight.mission.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class SoundingsTest {

    @Test
    void nearSoundingsCountAndAWildOneDoesNot() {
        Soundings soundings = new Soundings();
        for (int i = 0; i < 12; i++) {
            soundings.add(new Vector3D(300, i, -40), 0.2);
            soundings.add(new Vector3D(0.1 * i, 0, 25), 0.2);
        }
        soundings.add(new Vector3D(0, 0, 70), 0.2);

        assertThat(soundings.heightAt(new GroundPoint(0, 0), Surface.level())).isCloseTo(25, within(0.15));
    }

    @Test
    void slopeIsCarriedOnFromSoundingsThatAllLieToOneSide() {
        Soundings soundings = new Soundings();
        for (int i = 0; i < 16; i++) {
            soundings.add(new Vector3D(6 + i, i % 5, 10 + 0.4 * (6 + i)), 0.2);
        }

        assertThat(soundings.heightAt(new GroundPoint(0, 0), Surface.level())).isCloseTo(10, within(0.6));
    }
}
