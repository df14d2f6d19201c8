package org.alight.app.console;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.alight.files.BadInputException;
import org.alight.rig.fault.StopSwitch;
import org.jspecify.annotations.Nullable;

/** The one thing that the rig is doing, on a thread of its own, and everything that can stop it. */
final class Jobs implements AutoCloseable {
    private static final double TICK_S = 0.1;
    /** The page renews a held button four times within this. */
    private static final double HOLD_S = 0.6;

    private static final long WINDING_DOWN_MS = 2000;

    private final double pageTimeout;
    private final AtomicInteger sincePage = new AtomicInteger();
    private final AtomicInteger sinceHold = new AtomicInteger();
    private final AtomicInteger stops = new AtomicInteger();
    private volatile @Nullable Job job;
    private boolean isClosed;

    enum Kind {
        FLIGHT,
        HOMING,
        JOG,
        PARKING,
        REGISTRATION;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private record Job(Kind kind, StopSwitch stop, Thread thread) {}

    /** A job stops after {@code pageTimeout} seconds without a word from the page; infinity for never. */
    Jobs(double pageTimeout) {
        this.pageTimeout = pageTimeout;
    }

    Optional<Kind> running() {
        return Optional.ofNullable(job)
                .filter(current -> current.thread().isAlive())
                .map(Job::kind);
    }

    /** Waits a moment for a jog that has just been let go. */
    synchronized void requireIdle() {
        Job current = job;
        if (current != null && current.kind() == Kind.JOG && current.stop().isTripped()) {
            join(current, WINDING_DOWN_MS);
        }
        if (running().isPresent() || isClosed) {
            throw new BadInputException("A " + running().orElse(Kind.FLIGHT).label() + " is under way; stop it first.");
        }
    }

    synchronized void start(Kind kind, Consumer<StopSwitch> work) {
        int stopsBefore = stops.get();
        requireIdle();
        StopSwitch own = new StopSwitch();
        Thread thread = new Thread(
                () -> {
                    try {
                        work.accept(own);
                    } finally {
                        own.trip("it is over");
                    }
                },
                kind.label());
        job = new Job(kind, own, thread);
        if (stops.get() != stopsBefore) {
            own.trip("the operator pressed STOP");
        }
        heardFromPage();
        hold();
        Thread watchdog = new Thread(() -> watch(kind, own), "page-watchdog");
        watchdog.setDaemon(true);
        watchdog.start();
        thread.start();
    }

    /** Takes no lock, so that nothing can keep it waiting. */
    void stop(String why) {
        stops.incrementAndGet();
        Optional.ofNullable(job).ifPresent(current -> current.stop().trip(why));
    }

    void heardFromPage() {
        sincePage.set(0);
    }

    /** Keeps a jog going; it starts none. */
    void hold() {
        sinceHold.set(0);
    }

    void release() {
        Optional.ofNullable(job)
                .filter(current -> current.kind() == Kind.JOG)
                .ifPresent(current -> current.stop().trip(Controls.RELEASED));
    }

    /** Stops any job, and waits until its record is saved. */
    @Override
    public synchronized void close() {
        isClosed = true;
        stop("the console was shut down");
        Optional.ofNullable(job).ifPresent(current -> join(current, 0));
    }

    private void watch(Kind kind, StopSwitch own) {
        while (!own.await(TICK_S)) {
            if (sincePage.incrementAndGet() * TICK_S > pageTimeout) {
                own.trip("the console's page went away");
            } else if (kind == Kind.JOG && sinceHold.incrementAndGet() * TICK_S > HOLD_S) {
                own.trip("the page no longer held the jog's button");
            }
        }
    }

    private static void join(Job current, long milliseconds) {
        try {
            current.thread().join(milliseconds);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
