package org.alight.vision.tiling;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs jobs side by side, and hands on their results, or throws their failures, in order on the caller's thread. */
public final class InOrder {
    private final Executor workers;
    private final int mostInHand;
    private final Deque<CompletableFuture<Runnable>> inHand = new ArrayDeque<>();

    public InOrder(Executor workers, int mostInHand) {
        this.workers = workers;
        this.mostInHand = mostInHand;
    }

    /** Waits first while too many jobs are in hand. */
    public <T> void add(Supplier<T> job, Consumer<T> then) {
        while (!inHand.isEmpty()
                && (inHand.size() >= mostInHand || inHand.element().isDone())) {
            handOn();
        }
        inHand.add(CompletableFuture.supplyAsync(job, workers).thenApply(result -> () -> then.accept(result)));
    }

    public void finish() {
        while (!inHand.isEmpty()) {
            handOn();
        }
    }

    private void handOn() {
        try {
            inHand.remove().join().run();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
