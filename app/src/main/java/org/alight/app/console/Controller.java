package org.alight.app.console;

import java.util.Optional;
import java.util.function.Consumer;
import org.alight.files.BadInputException;
import org.alight.rig.fault.RigFault;
import org.alight.rig.fault.StopSwitch;
import org.alight.rig.grbl.Grbl;
import org.alight.rig.grbl.GrblPort;
import org.alight.rig.serial.SerialWire;

/** The console's one open port. Between jobs it listens to the controller, and looks for it again if the link goes. */
final class Controller implements AutoCloseable {
    private static final double RETRY_S = 0.5;

    private final GrblPort port;
    private final double patience;
    private final Consumer<String> note;
    private final StopSwitch closed = new StopSwitch();
    private volatile Optional<Grbl> grbl = Optional.empty();
    private volatile Optional<String> problem = Optional.empty();
    private StopSwitch listening = new StopSwitch();
    private boolean isLent;

    /** {@code note} hears of each fault that comes between jobs. */
    Controller(String name, double patience, Consumer<String> note) {
        this.patience = patience;
        this.note = note;
        port = new GrblPort(() -> SerialWire.open(name));
        listen();
        Thread keeper = new Thread(this::keep, "console-link");
        keeper.setDaemon(true);
        keeper.start();
    }

    /** Empty while there is no link. */
    Optional<Grbl> grbl() {
        return problem.isPresent() ? Optional.empty() : grbl;
    }

    /** Why there is no link. */
    Optional<String> problem() {
        return problem;
    }

    /** A connection that answers to a job's own switch, until {@link #takeBack}. */
    synchronized Grbl lend(StopSwitch stop, double seconds, Consumer<String> warn) {
        isLent = true;
        Grbl connected = port.connect(stop, seconds, warn);
        grbl = Optional.of(connected);
        problem = Optional.empty();
        return connected;
    }

    /** Stops the machine first. */
    synchronized void takeBack() {
        if (isLent) {
            isLent = false;
            listen();
        }
    }

    @Override
    public void close() {
        closed.trip("closed");
        synchronized (this) {
            port.close();
        }
    }

    private void keep() {
        while (!closed.await(RETRY_S)) {
            relink();
        }
    }

    private synchronized void relink() {
        if (isLent || closed.isTripped() || !listening.isTripped()) {
            return;
        }
        if (problem.isEmpty()) {
            problem = listening.reason();
            problem.ifPresent(reason -> note.accept("Between moves, " + reason + "."));
        }
        listen();
    }

    private synchronized void listen() {
        listening = new StopSwitch();
        try {
            // Nothing is moving, so a stop that goes unconfirmed needs no warning.
            grbl = Optional.of(port.connect(listening, patience, warning -> {}));
            problem = Optional.empty();
        } catch (RigFault | BadInputException failure) {
            problem = Optional.of(String.valueOf(failure.getMessage()));
            listening.trip("no link");
        }
    }
}
