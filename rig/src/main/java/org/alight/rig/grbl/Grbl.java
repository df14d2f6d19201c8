package org.alight.rig.grbl;

import java.util.List;
import java.util.function.Consumer;
import org.alight.files.Numbers;
import org.alight.rig.fault.StopSwitch;
import org.alight.rig.serial.Wire;
import org.alight.rig.time.WallClock;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A Grbl 1.1 controller. A watchdog polls it, trips the stop switch on any fault, and stops the machine as soon as the
 * switch trips, whoever tripped it.
 */
public final class Grbl implements AutoCloseable {
    private static final double POLL_S = 0.1;
    private static final double HOMING_MARGIN_S = 60;

    private final Link link;
    private final StopSwitch stop;
    private final double patience;
    private final Consumer<String> warn;
    private final Thread watchdog = new Thread(this::watch, "grbl-watchdog");
    private volatile GrblSettings settings;
    /** The link's count of banners when the position was last found or vouched for; -1 for never. */
    private volatile long placedAt = -1;

    private volatile boolean isHoming;
    private volatile boolean isClosing;

    private Grbl(Link link, GrblSettings settings, StopSwitch stop, double patience, Consumer<String> warn) {
        this.link = link;
        this.settings = settings;
        this.stop = stop;
        this.patience = patience;
        this.warn = warn;
    }

    /**
     * Takes the wire over, and shakes hands.
     *
     * @param patience the seconds of silence that are a fault
     * @param warn told if a stop could not be confirmed
     */
    public static Grbl connect(Wire wire, StopSwitch stop, double patience, Consumer<String> warn) {
        Link link = new Link(wire, stop);
        link.start();
        try {
            Grbl grbl = new Grbl(link, new Handshake(link, stop, patience).perform(), stop, patience, warn);
            grbl.watchdog.setDaemon(true);
            grbl.watchdog.start();
            return grbl;
        } catch (RuntimeException e) {
            link.close();
            throw e;
        }
    }

    public GrblSettings settings() {
        return settings;
    }

    /** As Grbl names it, such as "Idle". */
    public String state() {
        return latest().state();
    }

    /** Meanwhile its state and position are not reported. */
    public boolean isHoming() {
        return isHoming;
    }

    /** Whether it refuses to move until it is homed or unlocked. */
    public boolean isLocked() {
        return latest().is("Alarm");
    }

    /** Whether it must be homed before it may move: it is locked, or may never have been homed. */
    public boolean needsHoming() {
        return settings.hasHoming()
                && (isLocked() || !(isPlaced() || settings.homing().locksUntilHomed()));
    }

    /** Machine coordinates in millimetres, as last reported. */
    public Vector3D position() {
        return latest().position();
    }

    /** Afterwards {@link #settings} has the ends of travel that follow from the position that it reports. */
    public void home() {
        // Grbl seeks each switch over one and a half times the travel, and says nothing meanwhile.
        double longest = 1.5 * settings.travel().getNorm1() / settings.homingSpeed() + HOMING_MARGIN_S;
        isHoming = true;
        placedAt = -1;
        require("$H", sendPastAlarm("$H", longest));
        isHoming = false;
        // A report that was asked for before the cycle ended may still be on its way.
        refresh();
        settings = settings.homedAt(refresh().position());
        placedAt = link.banners();
    }

    /** Clears an alarm without finding the position: the operator vouches for it. */
    public void unlock() {
        require("$X", sendPastAlarm("$X", patience));
        refresh();
        if (settings.homing().isPositionSure()) {
            placedAt = link.banners();
        }
    }

    /** Stops the machine, and closes the port. */
    @Override
    public void close() {
        isClosing = true;
        link.wake();
        boolean wasInterrupted = false;
        while (watchdog.isAlive()) {
            try {
                watchdog.join();
            } catch (InterruptedException e) {
                wasInterrupted = true;
            }
        }
        link.close();
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Queues a move to machine coordinates, and returns the count of replies with its own. Being absolute, a jog cannot
     * carry rounding, or the loss of an earlier one, past a limit.
     */
    long jog(Vector3D target, double speed) {
        String line = "$J=G21 G53 X" + Numbers.plain(target.getX(), 3) + " Y" + Numbers.plain(target.getY(), 3) + " Z"
                + Numbers.plain(target.getZ(), 3) + " F" + Numbers.plain(Math.max(1, 60 * speed), 1);
        double allowed = 2 * patience + settings.brakingTime(settings.speed());
        double deadline = WallClock.now() + allowed;
        int error = send(line, allowed);
        // A jog that arrives just as the last one ends is run as a program, and Grbl takes no jog until it is done.
        while (error == Codes.NOT_IDLE && refresh().is("Run", "Idle", "Jog") && WallClock.now() < deadline) {
            stop.pause(POLL_S / 5);
            error = send(line, allowed);
        }
        require("a jog", error);
        return link.replies();
    }

    /** A report from after this call. */
    Report refresh() {
        double asked = WallClock.now();
        link.realTime(Link.STATUS);
        if (!link.await(() -> stop.isTripped() || latest().time() >= asked, 2 * patience)) {
            throw stop.fail(silence());
        }
        stop.check();
        return latest();
    }

    /** Keeps what homing showed an earlier connection, on a port that has stayed open since. */
    void succeed(Grbl earlier) {
        if (earlier.isPlaced() && link.banners() == 0 && !isLocked()) {
            settings = settings.homedAt(earlier.settings.homing().position());
            placedAt = 0;
        }
    }

    List<Report> reports() {
        return link.reports();
    }

    StopSwitch stopSwitch() {
        return stop;
    }

    double patience() {
        return patience;
    }

    private boolean isPlaced() {
        return placedAt == link.banners() && !link.hasAlarmed() && !link.wasLost();
    }

    private int sendPastAlarm(String line, double seconds) {
        int error = send(line, seconds);
        if (error != Codes.NEEDS_RESET) {
            return error;
        }
        link.restart(patience);
        return send(line, seconds);
    }

    private Report latest() {
        return link.latest().orElseThrow();
    }

    private int send(String line, double seconds) {
        return link.send(line, seconds)
                .orElseThrow(() -> stop.fail("the controller did not acknowledge a command within "
                        + Numbers.plain(seconds, 1) + " s; check its cable and power"))
                .error();
    }

    private void require(String what, int error) {
        if (error != 0) {
            throw stop.fail("the controller refused " + what + " with " + Codes.error(error));
        }
    }

    private String silence() {
        return "the controller has been silent for " + Numbers.plain(patience, 1) + " s; check its cable and power";
    }

    private void watch() {
        try {
            // Silence is counted in polls and not by the clock, so that a pause of this program is not taken for one.
            int unanswered = 0;
            while (!isClosing && !stop.isTripped()) {
                long before = link.statuses();
                if (!isHoming) {
                    link.realTime(Link.STATUS);
                }
                link.await(() -> isClosing || stop.isTripped(), POLL_S);
                unanswered = isHoming || link.statuses() > before ? 0 : unanswered + 1;
                if (unanswered * POLL_S >= patience) {
                    stop.trip(silence());
                } else if (latest().is("Hold", "Door", "Sleep", "Check")) {
                    stop.trip("the controller went into " + state() + ", as it does for its hold button or door");
                }
            }
        } finally {
            halt();
        }
    }

    private void halt() {
        // Only a reset ends a homing cycle.
        boolean isConfirmed = isHoming
                ? link.reset(patience)
                : new Brake(link, patience).apply(settings.brakingTime(settings.speed()));
        if (!isConfirmed) {
            warn.accept("The controller did not confirm the stop. "
                    + (isHoming ? "It may still be homing" : "It stops by itself at the end of its short queue")
                    + "; check the machine, and home it before the next flight.");
        }
    }
}
