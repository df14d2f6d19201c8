package org.alight.mission.campaign;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.alight.vision.program.DetectorFault;

/** Flies runs on this machine's cores. */
public final class LocalEngine implements CampaignEngine {
    /** Runs in hand for each thread: enough to ride out a slow one, and few enough that memory does not grow. */
    private static final int AHEAD = 4;

    private final int threads;
    private final ExecutorService pool;

    public LocalEngine(int threads) {
        this.threads = threads;
        this.pool = Executors.newFixedThreadPool(threads);
    }

    @Override
    public void fly(Campaign campaign, long first, long last, Consumer<String> rows) {
        Deque<Future<String>> inHand = new ArrayDeque<>();
        try {
            for (long next = first; next <= last || !inHand.isEmpty(); ) {
                while (next <= last && inHand.size() < AHEAD * threads) {
                    long number = next++;
                    inHand.add(pool.submit(() -> campaign.fly(number)));
                }
                rows.accept(inHand.remove().get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the campaign was interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof DetectorFault fault) {
                throw fault;
            }
            // A run turns its own exceptions into a row, so this is the machine's trouble, such as lack of memory.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        } finally {
            inHand.forEach(run -> run.cancel(false));
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
