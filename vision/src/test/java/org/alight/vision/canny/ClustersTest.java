package org.alight.vision.canny;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.alight.vision.image.NativeLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

class ClustersTest {
    private static final byte[] EQ_18 = {
        1, 1, 1, 0, 0, 0, 0, 1,
        1, 1, 1, 0, 1, 1, 0, 1,
        1, 1, 1, 0, 1, 1, 0, 1,
        0, 0, 0, 0, 0, 0, 1, 1
    };

    @Test
    void eq18MatrixHasThreeFourConnectedClusters() {
        assertThat(sizes(EQ_18, 8, Connectivity.FOUR)).containsExactlyInAnyOrder(9, 4, 5);
    }

    @Test
    void eq18MatrixHasTwoEightConnectedClusters() {
        assertThat(sizes(EQ_18, 8, Connectivity.EIGHT)).containsExactlyInAnyOrder(9, 9);
    }

    @Test
    void thinRingHoldsTogetherOnlyWhenEightConnected() {
        byte[] ring = new byte[64 * 64];
        for (int u = -21; u <= 21; u++) {
            int v = (int) Math.round(Math.sqrt(30 * 30 - u * u));
            for (int side : new int[] {-v, v}) {
                ring[(32 + side) * 64 + 32 + u] = 1;
                ring[(32 + u) * 64 + 32 + side] = 1;
            }
        }
        assertThat(sizes(ring, 64, Connectivity.EIGHT)).hasSize(1);
        assertThat(sizes(ring, 64, Connectivity.FOUR)).hasSize(72);
    }

    @ParameterizedTest
    @EnumSource(Connectivity.class)
    void randomPixelsOfTwoKindsGroupAsOpenCvGroupsEachKind(Connectivity connectivity) {
        NativeLibrary.load();
        int side = 60;
        int[] values = new Random(1).ints(side * side, 0, 3).toArray();
        int[] pixels = IntStream.range(0, values.length)
                .filter(i -> values[i] < 2 && i % side > 0 && i % side < side - 1)
                .toArray();
        byte[] kinds = new byte[pixels.length];
        byte[][] planes = new byte[2][values.length];
        for (int k = 0; k < pixels.length; k++) {
            kinds[k] = (byte) values[pixels[k]];
            planes[kinds[k]][pixels[k]] = 1;
        }
        List<Integer> expected = new ArrayList<>();
        for (byte[] plane : planes) {
            Mat image = new Mat(side, side, CvType.CV_8U);
            Mat stats = new Mat();
            image.put(0, 0, plane);
            int count = Imgproc.connectedComponentsWithStats(
                    image, new Mat(), stats, new Mat(), connectivity == Connectivity.FOUR ? 4 : 8);
            IntStream.range(1, count)
                    .map(i -> (int) stats.get(i, Imgproc.CC_STAT_AREA)[0])
                    .filter(area -> area >= 3)
                    .forEach(expected::add);
        }
        List<Integer> sizes = new ArrayList<>();
        new Clusters(pixels, kinds, side, connectivity).forEach(3, cluster -> sizes.add(cluster.size()));
        assertThat(sizes).hasSizeGreaterThan(30).containsExactlyInAnyOrderElementsOf(expected);
    }

    private static List<Integer> sizes(byte[] matrix, int width, Connectivity connectivity) {
        List<Integer> sizes = new ArrayList<>();
        int stride = width + 2;

        int[] set = IntStream.range(0, matrix.length)
                .filter(i -> matrix[i] != 0)
                .map(i -> (i / width + 1) * stride + i % width + 1)
                .toArray();
        new Clusters(set, new byte[set.length], stride, connectivity).forEach(1, cluster -> sizes.add(cluster.size()));
        return sizes;
    }
}
