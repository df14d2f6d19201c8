package org.alight.training.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.alight.datasets.synthetic.SyntheticTerrain;
import org.alight.datasets.synthetic.TerrainSettings;
import org.alight.training.examples.Batch;
import org.alight.training.examples.Mark;
import org.alight.training.examples.Scene;
import org.alight.training.examples.Source;
import org.alight.vision.net.ModelFile;
import org.alight.vision.net.NetFormat;
import org.alight.vision.net.Network;
import org.junit.jupiter.api.Test;

class LearnerTest {
    private static final SyntheticTerrain TERRAIN =
            SyntheticTerrain.generate(TerrainSettings.of(256, 256, 1, 1, 20, 100));

    @Test
    void aTinyNetLearnsAndItsExportGivesTheSameMaps() {
        List<Mark> marks = TERRAIN.labels(3).stream()
                .map(crater -> new Mark(crater.x(), crater.y(), crater.diameter(), true))
                .toList();
        Source source = new Source(List.of(Scene.of(TERRAIN.image(), marks)), 3);
        Batch batch = Batch.draw(List.of(source), List.of(1.0), 1, new SplittableRandom(1));
        float[] picture = batch.pictures();
        try (Learner learner = new Learner(Weights.random(8, new SplittableRandom(1)), false)) {
            batch.judge(learner.predict(picture, Batch.SIDE));
            double before = batch.loss();
            for (int step = 0; step < 30; step++) {
                learner.learn(picture, Batch.SIDE, batch::judge, 0.01);
            }
            assertThat(batch.loss()).isLessThan(0.8 * before);

            float[] exported = new Network(Onnx.write(learner.weights())).forward(picture, Batch.SIDE, Batch.SIDE);
            assertThat(exported).containsExactly(learner.predict(picture, Batch.SIDE), within(1e-4f));
        }
    }

    @Test
    void bfloat16ComputesTheSameNetMoreCoarsely() {
        Weights weights = Weights.random(32, new SplittableRandom(1));
        float[] picture = NetFormat.normalise(TERRAIN.image().crop(0, 0, 32, 32));
        try (Learner learner = new Learner(weights, true)) {
            float[] maps = learner.predict(picture, 32);
            assertThat(maps).containsExactly(new Network(Onnx.write(weights)).forward(picture, 32, 32), within(0.03f));
            learner.learn(picture, 32, given -> given, 0.01);
            assertThat(learner.weights().kernel(2)).isNotEqualTo(weights.kernel(2));
        }
    }

    @Test
    void theShippedNetReadsBackToTheSameBytesAndIsSmall() {
        byte[] shipped = ModelFile.shipped();
        assertThat(Onnx.write(Onnx.read(shipped).orElseThrow()))
                .isEqualTo(shipped)
                .hasSizeLessThan(3_000_000);
        assertThat(Onnx.read(Arrays.copyOf(shipped, 5000))).isEmpty();
    }

    @Test
    void calibrationChangesOnlyTheLogOdds() {
        Weights weights = Weights.random(4, new SplittableRandom(2));
        float[] picture = NetFormat.normalise(TERRAIN.image().crop(0, 0, 16, 16));
        float[] expected = new Network(Onnx.write(weights)).forward(picture, 16, 16);
        for (int cell = 0; cell < 16; cell++) {
            expected[cell] = 2 * expected[cell] - 1;
        }
        assertThat(new Network(Onnx.write(weights.calibrated(2, -1))).forward(picture, 16, 16))
                .containsExactly(expected, within(1e-5f));
    }
}
