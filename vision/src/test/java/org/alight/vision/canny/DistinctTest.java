package org.alight.vision.canny;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.alight.vision.crater.Crater;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.Test;

class DistinctTest {
    @Test
    void keepsWhatComparingEveryPairWouldKeep() {
        Random random = new Random(1);
        List<Crater> craters = IntStream.range(0, 3000)
                .mapToObj(rank -> new Crater(
                        random.nextDouble(500),
                        random.nextDouble(333),
                        6 * Math.pow(100, Math.pow(random.nextDouble(), 3)),
                        1.0 / (1 + rank)))
                .toList();
        List<Crater> expected = new ArrayList<>();
        for (Crater crater : craters) {
            if (expected.stream().noneMatch(better -> better.iou(crater) > 0.15)) {
                expected.add(crater);
            }
        }
        assertThat(Distinct.of(craters, GreyImage.of(500, 333, (x, y) -> 0)))
                .hasSizeBetween(500, 2500)
                .isEqualTo(expected);
    }
}
