package org.alight.mission.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.mount.Mount;
import org.alight.mission.onboard.Look;
import org.alight.mission.onboard.Snapshot;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Sighting;
import org.alight.vision.image.GreyImage;
import org.alight.vision.site.Decision;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class AlbumTest {

    @Test
    void longRecordingKeepsEveryDecisionAndAnEvenFewPictures() {
        GreyImage frame = GreyImage.of(10, 10, (x, y) -> x);
        Sighting sighting = new Sighting(GroundImage.centred(frame, 1), 1, List.of(), 0.5);
        GroundPoint target = new GroundPoint(0, 0);
        Album album = new Album(1000);

        for (int i = 1; i <= 1000; i++) {
            album.add(new Look(
                    new Snapshot(i, frame, Vector3D.PLUS_K, new Mount(0, 0, 0), Optional.empty()),
                    sighting,
                    target,
                    Decision.keep(target, "frame " + i)));
        }

        assertThat(album.looks().get(500).decision().reason()).isEqualTo("frame 501");
        assertThat(album.looks().stream().filter(Look::hasPictures).map(Look::time))
                .containsExactly(128.0, 256.0, 384.0, 512.0, 640.0, 768.0, 896.0, 1000.0);
    }
}
