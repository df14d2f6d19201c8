package org.alight.navigation.mosaic;

import static org.alight.navigation.Scene.CAMERA;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundGrid;
import org.alight.navigation.Scene;
import org.alight.navigation.image.Texture;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class MosaicTest {

    @Test
    void tiltedFramesOfHillsAreLaidWhereTheGroundIs() {
        Scene hills = Scene.PLAIN.withHills();
        GroundGrid grid = hills.picture().grid();
        Mosaic mosaic = new Mosaic(grid);
        for (CameraPose pose : List.of(Scene.pose(0, -140, 300, 25, 0), Scene.pose(100, 0, 280, 20, 90))) {
            List<Vector3D> points = IntStream.range(0, 400)
                    .mapToObj(i -> hills.seenAt(CAMERA, pose, new Pixel(16 * (i % 20), 12 * Math.floorDiv(i, 20))))
                    .toList();
            mosaic.add(new Photo(hills.photo(CAMERA, pose), CAMERA, pose, points));
        }

        GreyImage laid = mosaic.image().image();

        assertThat(Texture.of(laid.crop(300, 300, 200, 200), 4)
                        .likeness(Texture.of(hills.picture().image().crop(300, 300, 200, 200), 4)))
                .isGreaterThan(0.85);
        assertThat(laid.isKnown(5, 795)).isFalse();
    }
}
