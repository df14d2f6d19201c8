package org.alight.vision.net;

import static org.assertj.core.api.Assertions.assertThat;

import org.alight.vision.crater.Crater;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacingTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 64;

    @ParameterizedTest
    @CsvSource({"20, false, false", "70, false, true", "110, true, true", "160, true, false", "200, false, false"})
    void shadingIsTurnedToLieBetweenTheRowsAndTheDiagonal(double degrees, boolean flipsY, boolean transposes) {
        double angle = Math.toRadians(degrees);
        float[] ripples = GreyImage.of(
                        WIDTH, HEIGHT, (x, y) -> Math.sin((x * Math.cos(angle) + y * Math.sin(angle)) / 5))
                .toArray();

        Facing facing = Facing.of(ripples, WIDTH, HEIGHT);

        assertThat(facing).isEqualTo(new Facing(flipsY, transposes));
        assertThat(Facing.of(
                        facing.turn(ripples, WIDTH, HEIGHT), transposes ? HEIGHT : WIDTH, transposes ? WIDTH : HEIGHT))
                .isEqualTo(Facing.AS_GIVEN);
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void pixelsLabelsAndMapsTurnAlike(boolean flipsY, boolean transposes) {
        Facing facing = new Facing(flipsY, transposes);
        float[] picture = new float[WIDTH * HEIGHT];
        picture[9 * WIDTH + 23] = 1;
        Crater turned = facing.turn(new Crater(23.5, 9.5, 12, 1), HEIGHT);
        int turnedWidth = transposes ? HEIGHT : WIDTH;
        int cells = picture.length / 16;
        int cell = (int) turned.y() / 4 * (turnedWidth / 4) + (int) turned.x() / 4;
        float[] maps = new float[NetFormat.CHANNELS * cells];
        maps[NetFormat.OFFSET_X * cells + cell] = (float) (turned.x() / 4 % 1 - 0.5);
        maps[NetFormat.OFFSET_Y * cells + cell] = (float) (turned.y() / 4 % 1 - 0.5);

        float[] back = facing.turnBack(maps, WIDTH / 4, HEIGHT / 4);

        assertThat(facing.turn(picture, WIDTH, HEIGHT)[(int) turned.y() * turnedWidth + (int) turned.x()])
                .isOne();
        // The cell in column 5 of row 2 has its centre at (22, 10).
        assertThat(22 + 4 * back[NetFormat.OFFSET_X * cells + 2 * WIDTH / 4 + 5])
                .isEqualTo(23.5f);
        assertThat(10 + 4 * back[NetFormat.OFFSET_Y * cells + 2 * WIDTH / 4 + 5])
                .isEqualTo(9.5f);
    }
}
