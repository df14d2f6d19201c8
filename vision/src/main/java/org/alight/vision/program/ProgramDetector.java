package org.alight.vision.program;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.alight.files.Require;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.image.GreyImage;

/**
 * Asks another program for the craters. It is started at the first image, once for each thread that asks at the same
 * time, and runs until this is closed or Java ends. If it fails, it is killed and a {@link DetectorFault} is thrown.
 */
public final class ProgramDetector implements CraterDetector, AutoCloseable {
    public static final String FLAG = "--detector-command";
    public static final double DEFAULT_TIMEOUT_S = 30;
    public static final double LONGEST_TIMEOUT_S = 86_400;

    private static final long GRACE_MS = 2000;
    /** A program that fails is given this long to finish saying why. */
    private static final long LAST_WORDS_MS = 100;

    private final String command;
    private final List<String> words;
    private final double timeout;
    private final Set<Program> running = new HashSet<>();
    private final Deque<Program> idle = new ArrayDeque<>();
    private boolean isHooked;
    private boolean isClosed;

    /** {@code command} is split into words, and run without a shell. It has {@code timeout} seconds for an image. */
    public ProgramDetector(String command, double timeout) {
        Require.between("--detector-timeout", timeout, 0.1, LONGEST_TIMEOUT_S);
        this.command = command;
        this.timeout = timeout;
        words = Words.of(command);
    }

    /** Whatever the program reports is a crater. */
    @Override
    public double threshold() {
        return 0;
    }

    @Override
    public List<Crater> candidates(GreyImage image) {
        return ask(image).stream()
                .filter(crater -> crater.score() > 0 && isOnKnownGround(crater, image))
                .sorted(Comparator.comparingDouble(Crater::score).reversed())
                .toList();
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        idle.forEach(Program::dismiss);
        long deadline = System.nanoTime() + GRACE_MS * 1_000_000;
        running.forEach(
                program -> program.stop(idle.contains(program) ? (deadline - System.nanoTime()) / 1_000_000 : 0));
        running.clear();
        idle.clear();
    }

    private List<Crater> ask(GreyImage image) {
        Program program = borrow();
        try {
            List<Crater> craters = program.ask(image, timeout);
            giveBack(program);
            return craters;
        } catch (DetectorFault fault) {
            String errors = program.stop(LAST_WORDS_MS);
            throw named(fault.getMessage() + (errors.isEmpty() ? "" : "\nIts standard error ended with:\n" + errors));
        }
    }

    private synchronized Program borrow() {
        if (isClosed) {
            throw named("was stopped");
        }
        if (!idle.isEmpty()) {
            return idle.pop();
        }
        if (!isHooked) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
            isHooked = true;
        }
        try {
            Program program = new Program(words);
            running.add(program);
            return program;
        } catch (DetectorFault fault) {
            throw named(String.valueOf(fault.getMessage()));
        }
    }

    private synchronized void giveBack(Program program) {
        idle.push(program);
    }

    private DetectorFault named(String problem) {
        return new DetectorFault("the detector " + Answer.quoted(command) + " " + problem);
    }

    /** A crater that the image's edge cuts may have its centre outside. */
    private static boolean isOnKnownGround(Crater crater, GreyImage image) {
        double x = Math.max(0, Math.min(Math.nextDown((double) image.width()), crater.x()));
        double y = Math.max(0, Math.min(Math.nextDown((double) image.height()), crater.y()));
        return image.isKnown(x, y) && Math.hypot(x - crater.x(), y - crater.y()) < crater.radius();
    }
}
