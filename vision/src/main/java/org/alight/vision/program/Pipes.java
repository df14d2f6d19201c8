package org.alight.vision.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** What a program prints. Threads of its own read it, so that neither side can block the other or fill the memory. */
final class Pipes {
    /** Some 200,000 craters. A longer line is cut off here. */
    static final int LONGEST_LINE = 16 << 20;

    private static final int KEPT_ERRORS = 2000;
    private static final int LAST_WORDS_MS = 300;

    private final BlockingQueue<String> lines = new ArrayBlockingQueue<>(1);
    private volatile String errors = "";
    private final Thread outputReader;
    private final Thread errorReader;

    Pipes(Process process) {
        outputReader = started(() -> readLines(process.getInputStream()));
        errorReader = started(() -> readErrors(process.getErrorStream()));
    }

    /** The next line that is not blank, if one comes in time. */
    Optional<String> line(long milliseconds) throws InterruptedException {
        return Optional.ofNullable(lines.poll(milliseconds, TimeUnit.MILLISECONDS));
    }

    /** Stops reading lines, and returns the end of the standard error. For a program that has ended. */
    String finish() {
        outputReader.interrupt();
        try {
            errorReader.join(LAST_WORDS_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return errors.replaceAll("\\e\\[[\\d;]*[a-zA-Z]", "")
                .replaceAll("\\R", "\n")
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?")
                .strip();
    }

    private void readLines(InputStream in) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (in) {
            for (int next = in.read(); next >= 0 && line.size() < LONGEST_LINE; next = in.read()) {
                if (next == '\n') {
                    pass(line);
                } else {
                    line.write(next);
                }
            }
            pass(line);
        } catch (IOException | InterruptedException ended) {
            // The program was stopped, and nobody waits for more.
        }
    }

    private void pass(ByteArrayOutputStream line) throws InterruptedException {
        String text = line.toString(UTF_8);
        line.reset();
        if (!text.isBlank()) {
            lines.put(text);
        }
    }

    private void readErrors(InputStream in) {
        char[] chunk = new char[8192];
        try (Reader reader = new InputStreamReader(in, UTF_8)) {
            for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
                String all = errors + new String(chunk, 0, count);
                errors = all.substring(Math.max(0, all.length() - KEPT_ERRORS));
            }
        } catch (IOException ended) {
            // What was read so far is all there is.
        }
    }

    private static Thread started(Runnable reading) {
        Thread thread = new Thread(reading, "detector program");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
