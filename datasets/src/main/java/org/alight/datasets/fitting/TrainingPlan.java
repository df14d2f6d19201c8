package org.alight.datasets.fitting;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.alight.files.BadInputException;
import org.alight.files.Require;

/**
 * Everything that decides a trained net.
 *
 * @param start an ONNX model to go on from; without one, the weights begin at random
 * @param channels the width of a net that begins at random
 * @param batch crops a step
 * @param bfloat16 whether to compute in 16 bits, which is faster only where the processor has instructions for it
 * @param resume whether to go on from the checkpoint in the output folder
 */
public record TrainingPlan(
        List<TrainingSet> sets,
        Optional<Start> start,
        int channels,
        int steps,
        int batch,
        double learningRate,
        long seed,
        boolean bfloat16,
        boolean resume) {

    /** A model, and its name for messages. */
    public record Start(String name, Supplier<byte[]> onnx) {}

    public TrainingPlan {
        sets = List.copyOf(sets);
        require(!sets.isEmpty(), "there is nothing to train on; name a dataset");
        require(channels >= 4 && channels <= 128 && channels % 2 == 0, "--channels must be even, from 4 to 128");
        Require.between("--steps", steps, 1, 1e7);
        Require.between("--batch", batch, 1, 512);
        require(learningRate > 0 && learningRate <= 0.1, "--learning-rate must be above 0 and at most 0.1");
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new BadInputException(problem);
        }
    }
}
