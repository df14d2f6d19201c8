package org.alight.rig.grbl;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.alight.rig.fault.StopSwitch;
import org.alight.rig.serial.Wire;
import org.jspecify.annotations.Nullable;

/**
 * A port that stays open from one connection to the next. A stop ends a connection, and opening the port again would
 * restart many boards, which then forget their position.
 */
public final class GrblPort implements AutoCloseable {
    private final Supplier<Wire> opener;
    private @Nullable Wire wire;
    private @Nullable Grbl last;
    private volatile boolean isLost;

    public GrblPort(Supplier<Wire> opener) {
        this.opener = opener;
    }

    /** Ends the last connection, and begins one as {@link Grbl#connect} does. A line that was lost is opened anew. */
    public synchronized Grbl connect(StopSwitch stop, double patience, Consumer<String> warn) {
        if (last != null) {
            last.close();
        }
        if (isLost) {
            close();
        }
        if (wire == null) {
            wire = opener.get();
            isLost = false;
        }
        Grbl earlier = last;
        last = null;
        Grbl grbl = Grbl.connect(new Lease(wire), stop, patience, warn);
        if (earlier != null) {
            grbl.succeed(earlier);
        }
        last = grbl;
        return grbl;
    }

    /** Stops the machine, and closes the port. */
    @Override
    public synchronized void close() {
        if (last != null) {
            last.close();
            last = null;
        }
        if (wire != null) {
            wire.close();
            wire = null;
        }
    }

    /** The wire for one connection. Closing it waits for a read under way, which would take the next one's bytes. */
    private final class Lease implements Wire {
        private final Wire shared;
        private final ReentrantLock reading = new ReentrantLock(true);
        private volatile boolean isOver;

        Lease(Wire shared) {
            this.shared = shared;
        }

        @Override
        public int read(byte[] buffer) {
            reading.lock();
            try {
                if (isOver) {
                    return -1;
                }
                int count = shared.read(buffer);
                return works(count >= 0) ? count : -1;
            } finally {
                reading.unlock();
            }
        }

        @Override
        public boolean write(byte[] bytes) {
            return !isOver && works(shared.write(bytes));
        }

        @Override
        public void close() {
            reading.lock();
            try {
                isOver = true;
            } finally {
                reading.unlock();
            }
        }

        private boolean works(boolean didWork) {
            if (!didWork) {
                isLost = true;
            }
            return didWork;
        }
    }
}
