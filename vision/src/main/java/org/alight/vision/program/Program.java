package org.alight.vision.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.alight.files.Numbers;
import org.alight.vision.crater.Crater;
import org.alight.vision.image.GreyImage;

/** One running copy of a detector's program, for one thread at a time. */
final class Program {
    private static final int POLL_MS = 100;
    /** In plain ASCII, a path reads the same whatever encoding the program assumes. */
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final Process process;
    private final Pipes pipes;
    /** Noted while it lives, since what a dead program started can no longer be traced to it. */
    private final Set<ProcessHandle> offspring = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private long asked;

    Program(List<String> words) {
        try {
            ProcessBuilder builder = new ProcessBuilder(words);
            // Python would hold back an answer that is not flushed, and both sides would wait.
            builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
            process = builder.start();
        } catch (IOException e) {
            String reason =
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            throw new DetectorFault("could not be started (" + reason.replaceFirst("error=\\d+, ", "")
                    + "); its first word must name a program, as in 'python3 mine.py'");
        }
        pipes = new Pipes(process);
        try {
            folder = Files.createTempDirectory("alight-");
        } catch (IOException e) {
            process.destroyForcibly();
            throw noRoom(e);
        }
    }

    /** After a fault, {@link #stop} it. */
    List<Crater> ask(GreyImage image, double timeout) {
        // Each image has a name of its own, in case the program remembers names.
        Path file = folder.resolve("image-" + ++asked + ".png");
        try {
            GreyPng.write(image, file);
            requireSilence();
            send(JSON.writeValueAsString(JSON.createObjectNode()
                    .put("image", file.toAbsolutePath().toString())
                    .put("width", image.width())
                    .put("height", image.height())));
            List<Crater> craters = Answer.craters(answer(timeout));
            Files.deleteIfExists(file);
            return craters;
        } catch (IOException e) {
            throw noRoom(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DetectorFault("was interrupted");
        }
    }

    /** Ends its input, which asks it to end. */
    void dismiss() {
        noteOffspring();
        try {
            process.getOutputStream().close();
        } catch (IOException gone) {
            // It has ended already.
        }
    }

    /** Kills it and all that it started, unless it ends in time. Returns the end of its standard error. */
    String stop(long graceMilliseconds) {
        noteOffspring();
        try {
            process.waitFor(graceMilliseconds, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // Through the handle, which leaves the pipes open for the last words.
        process.toHandle().destroyForcibly();
        offspring.forEach(ProcessHandle::destroyForcibly);
        String errors = pipes.finish();
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            file.delete();
        }
        folder.toFile().delete();
        return errors;
    }

    /** A spare line would be taken for the next image's answer, and every later one would be an image late. */
    private void requireSilence() throws InterruptedException {
        Optional<String> spare = asked == 1 ? Optional.empty() : pipes.line(0);
        if (spare.isPresent()) {
            throw new DetectorFault("printed " + Answer.quoted(spare.get())
                    + " after its answer; print one line for each image, and anything else to standard error");
        }
    }

    private void send(String question) {
        try {
            process.getOutputStream().write((question + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException deaf) {
            // Waiting for the answer tells better what became of it.
        }
    }

    private String answer(double timeout) throws InterruptedException {
        long start = System.nanoTime();
        while (System.nanoTime() - start < 1e9 * timeout) {
            boolean wasAlive = process.isAlive();
            Optional<String> line = pipes.line(POLL_MS);
            if (asked == 1 || line.isEmpty()) {
                noteOffspring();
            }
            if (line.isPresent()) {
                return whole(line.get());
            }
            if (!wasAlive) {
                throw new DetectorFault("ended with status " + process.exitValue() + " and no answer for image " + asked
                        + "; it must answer every line of its standard input");
            }
        }
        throw new DetectorFault("gave no answer in " + Numbers.plain(timeout, 3)
                + " s; end each answer with a line break and flush it, or raise --detector-timeout");
    }

    private static String whole(String line) {
        if (line.length() >= Pipes.LONGEST_LINE) {
            throw new DetectorFault("answered with a line of over " + (Pipes.LONGEST_LINE >> 20)
                    + " MB; leave out the weakest craters");
        }
        return line;
    }

    private void noteOffspring() {
        offspring.removeIf(child -> !child.isAlive());
        process.descendants().forEach(offspring::add);
    }

    private static DetectorFault noRoom(IOException e) {
        return new DetectorFault(
                "could not be given its image (" + e.getMessage() + "); make room in the temporary folder");
    }
}
