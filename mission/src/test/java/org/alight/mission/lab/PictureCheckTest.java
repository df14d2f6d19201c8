package org.alight.mission.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.alight.calibration.camera.CameraModel;
import org.alight.datasets.synthetic.SyntheticTerrain;
import org.alight.datasets.synthetic.TerrainSettings;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.Test;

class PictureCheckTest {
    private static final GreyImage GROUND = SyntheticTerrain.generate(TerrainSettings.of(256, 256, 1, 3, 18, 100))
            .image();
    private static final double MEDIAN = GROUND.quantiles(0.5)[0];

    @Test
    void eachFaultOfTheLightHasItsOwnAdvice() {
        assertThat(check((x, y) -> 110 * ground(x, y)).advice()).isEmpty();
        assertThat(check((x, y) -> 20 * ground(x, y)).advice())
                .singleElement()
                .asString()
                .contains("too dark");
        assertThat(check((x, y) -> 260 * ground(x, y)).advice())
                .singleElement()
                .asString()
                .contains("burnt out");
        assertThat(check((x, y) -> 120).advice()).singleElement().asString().contains("no texture");
        assertThat(check((x, y) -> (x < 100 ? 35 : 130) * ground(x, y)).advice())
                .singleElement()
                .asString()
                .contains("times as bright");
    }

    @Test
    void lowestHeightInFocusIsTheLastSharpOne() {
        CameraModel camera = new CameraModel(256, 256, 256, 256, 128, 128);
        GreyImage sharp = picture((x, y) -> 110 * ground(x, y));
        GreyImage soft = picture((x, y) -> 110
                * IntStream.range(0, 144)
                        .mapToDouble(i -> ground(x + i % 12 - 6, y + Math.floorDiv(i, 12) - 6))
                        .average()
                        .orElseThrow());
        FocusRange range = new FocusRange(List.of(
                FocusRange.Level.of(sharp, 80, camera, 0.2),
                FocusRange.Level.of(sharp, 60, camera, 0.2),
                FocusRange.Level.of(soft, 45, camera, 0.2)));

        assertThat(range.lowest()).contains(60.0);
        assertThat(range.isPast()).isTrue();
        assertThat(new FocusRange(range.levels().subList(2, 3)).advice())
                .anyMatch(line -> line.contains("in focus at no height"));
    }

    private static double ground(double x, double y) {
        return GROUND.at(Math.floorMod((int) x, 256), Math.floorMod((int) y, 256)) / MEDIAN;
    }

    private static GreyImage picture(DoubleBinaryOperator light) {
        return GreyImage.of(256, 256, (x, y) -> Math.min(255, Math.rint(light.applyAsDouble(x, y))));
    }

    private static PictureCheck check(DoubleBinaryOperator light) {
        return PictureCheck.of(picture(light));
    }
}
