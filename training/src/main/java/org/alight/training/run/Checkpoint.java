package org.alight.training.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.alight.datasets.fitting.TrainingPlan;
import org.alight.datasets.fitting.TrainingSet;
import org.alight.files.BadInputException;
import org.alight.files.OutputFolder;
import org.alight.training.net.Learner;
import org.alight.training.net.Onnx;
import org.alight.training.net.Weights;
import org.alight.vision.net.NetFormat;

/** All that a run needs to go on exactly as if it had never stopped: its weights, optimiser and losses so far. */
final class Checkpoint {
    static final String NAME = "checkpoint.bin";

    private static final String HEADER = "alight checkpoint, format 1";

    private final OutputFolder folder;
    private final long fingerprint;

    Checkpoint(OutputFolder folder, TrainingPlan plan, Weights start) {
        this.folder = folder;
        CRC32 sum = new CRC32();
        // In the first format, so that the checkpoints of every release match.
        sum.update(Onnx.write(start, NetFormat.OUTPUT));
        sum.update(List.of(plan.steps(), plan.batch(), plan.learningRate(), plan.seed(), plan.bfloat16())
                .toString()
                .getBytes(UTF_8));
        for (TrainingSet set : plan.sets()) {
            sum.update((set.share() + " " + set.completeFrom()).getBytes(UTF_8));
            set.images().forEach(image -> sum.update(image.labels().toString().getBytes(UTF_8)));
        }
        fingerprint = sum.getValue();
    }

    void save(Learner learner, List<Double> losses) {
        folder.write(NAME, stream -> {
            CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
            DataOutputStream out = new DataOutputStream(checked);
            out.writeUTF(HEADER);
            out.writeLong(fingerprint);
            learner.save(out);
            for (double loss : losses) {
                out.writeDouble(loss);
            }
            out.writeLong(checked.getChecksum().getValue());
        });
    }

    /** Puts the learner where it was, and returns the loss of each step so far. */
    List<Double> restore(Learner learner) {
        Path file = folder.path().resolve(NAME);
        if (!Files.exists(file)) {
            throw new BadInputException(file, "is not there to resume from; name the run's folder with --out");
        }
        try {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(whole(file)));
            if (!in.readUTF().equals(HEADER) || in.readLong() != fingerprint) {
                throw new BadInputException(
                        file, "comes from other data or settings; repeat the first command exactly, with --resume");
            }
            learner.restore(in);
            List<Double> losses = new ArrayList<>();
            while (losses.size() < learner.steps()) {
                losses.add(in.readDouble());
            }
            return losses;
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static byte[] whole(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int length = bytes.length - Long.BYTES;
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, Math.max(0, length));
        if (length <= 0 || sum.getValue() != ByteBuffer.wrap(bytes).getLong(length)) {
            throw new BadInputException(file, "is damaged; remove it, and go on from the model with --from");
        }
        return bytes;
    }
}
