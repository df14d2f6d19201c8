package org.alight.vision.net;

import static org.assertj.core.api.Assertions.assertThat;

import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.Test;

class BlockMeansTest {
    @Test
    void blockIsTheMeanOfItsKnownPixelsUnlessTheyAreUnderHalf() {
        // The columns hold 0 to 8, and the first is unknown.
        GreyImage ramp = GreyImage.of(9, 4, (x, y) -> x < 1 ? Double.NaN : (int) x);
        assertThat(BlockMeans.ofFour(ramp).doubled().image().toArray()).containsExactly(2, 5.5f, Float.NaN);
    }
}
