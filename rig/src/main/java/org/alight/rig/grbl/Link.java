package org.alight.rig.grbl;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alight.rig.fault.StopSwitch;
import org.alight.rig.serial.Wire;
import org.alight.rig.time.WallClock;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Flow control: one line in flight at a time, real-time bytes at any time, and whatever the controller says unasked. */
final class Link implements AutoCloseable {
    static final int STATUS = '?';
    static final int HOLD = '!';
    static final int RESET = 0x18;
    static final int JOG_CANCEL = 0x85;

    private static final int LONGEST_LINE = 256;
    private static final int MOST_LINES = 512;
    private static final int MOST_REPORTS = 1200;
    private static final double LONGEST_ANSWER_S = 0.02;
    private static final double AFTER_BANNER_S = 0.3;
    private static final Pattern REPLY = Pattern.compile("ok|error:(\\d{1,3})");

    private final Wire wire;
    private final StopSwitch stop;
    private final Thread reader = new Thread(this::listen, "grbl-reader");

    private final Deque<Report> reports = new ArrayDeque<>();
    private final List<String> heard = new ArrayList<>();
    private @Nullable Reply reply;
    private @Nullable Vector3D workOffset;
    private double millimetresPerUnit = 1;
    private double askedAt = Double.NaN;
    private long replies;
    private long statuses;
    private long banners;
    private boolean isAwaitingReply;
    private boolean isArmed;
    private boolean hasAlarmed;
    private boolean isGone;
    private boolean wasLost;
    private volatile boolean isClosed;

    /** {@code error} is 0 for "ok"; {@code lines} came before it. */
    record Reply(int error, List<String> lines) {}

    Link(Wire wire, StopSwitch stop) {
        this.wire = wire;
        this.stop = stop;
    }

    void start() {
        stop.onTrip(this::wake);
        reader.setDaemon(true);
        reader.start();
    }

    /** From now on an alarm or a restart is a fault, and positions are in this unit. */
    synchronized void arm(double unit) {
        millimetresPerUnit = unit;
        reports.clear();
        isArmed = true;
    }

    /** Sends a line and waits for its reply. No line is sent once the stop switch has tripped. */
    synchronized Optional<Reply> send(String line, double seconds) {
        stop.check();
        heard.clear();
        reply = null;
        isAwaitingReply = true;
        write((line + "\n").getBytes(StandardCharsets.US_ASCII));
        await(() -> !isAwaitingReply || stop.isTripped(), seconds);
        stop.check();
        return Optional.ofNullable(reply);
    }

    synchronized void realTime(int command) {
        if (command == STATUS) {
            askedAt = WallClock.now();
        }
        write(new byte[] {(byte) command});
    }

    /** Asks for a status report, and tells whether one came in time. */
    synchronized boolean poll(double seconds) {
        long before = statuses;
        realTime(STATUS);
        return await(() -> statuses > before, seconds);
    }

    /** Resets the controller, and tells whether it came back in time. */
    synchronized boolean reset(double seconds) {
        long before = banners;
        realTime(RESET);
        return await(() -> banners > before, seconds);
    }

    /** Resets the controller on purpose, so that neither its banner nor an alarm that follows it is a fault. */
    synchronized void restart(double seconds) {
        isArmed = false;
        if (reset(seconds)) {
            await(stop::isTripped, AFTER_BANNER_S);
        }
        isArmed = true;
    }

    /** Waits for something that the controller's messages change; it does not wait on a dead wire. */
    synchronized boolean await(BooleanSupplier condition, double seconds) {
        double deadline = WallClock.now() + seconds;
        try {
            while (!condition.getAsBoolean() && !isGone && WallClock.now() < deadline) {
                TimeUnit.NANOSECONDS.timedWait(this, WallClock.nanos(deadline - WallClock.now()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw stop.fail("the program was interrupted");
        }
        return condition.getAsBoolean();
    }

    synchronized void wake() {
        notifyAll();
    }

    synchronized Optional<Report> latest() {
        return Optional.ofNullable(reports.peekLast());
    }

    /** The last two minutes of reports, oldest first. */
    synchronized List<Report> reports() {
        return List.copyOf(reports);
    }

    /** What has come since the last line was sent, other than reports and replies. */
    synchronized List<String> heard() {
        return List.copyOf(heard);
    }

    synchronized long replies() {
        return replies;
    }

    synchronized long statuses() {
        return statuses;
    }

    synchronized long banners() {
        return banners;
    }

    synchronized boolean isAwaitingReply() {
        return isAwaitingReply;
    }

    /** Whether the line went dead before it was closed. */
    synchronized boolean wasLost() {
        return wasLost;
    }

    synchronized boolean hasAlarmed() {
        return hasAlarmed;
    }

    @Override
    public void close() {
        isClosed = true;
        wire.close();
    }

    private void write(byte[] bytes) {
        if (!isGone && !wire.write(bytes)) {
            hangUp();
        }
    }

    private synchronized void hangUp() {
        isGone = true;
        if (!isClosed) {
            wasLost = true;
            stop.trip("the serial line to the controller was lost; check its cable and power");
        }
        notifyAll();
    }

    private void listen() {
        byte[] buffer = new byte[LONGEST_LINE];
        StringBuilder line = new StringBuilder();
        for (int count = 0; count >= 0 && !isClosed; count = wire.read(buffer)) {
            for (int i = 0; i < count; i++) {
                if (buffer[i] == '\n') {
                    receive(line.toString());
                    line.setLength(0);
                } else if (buffer[i] >= ' ' && line.length() < LONGEST_LINE) {
                    line.append((char) buffer[i]);
                }
            }
        }
        hangUp();
    }

    private synchronized void receive(String line) {
        Matcher answer = REPLY.matcher(line);
        Optional<Status> status = Status.parse(line);
        if (status.isPresent()) {
            record(status.get());
        } else if (answer.matches()) {
            acknowledge(answer.group(1) == null ? 0 : Integer.parseInt(answer.group(1)));
        } else if (!line.isEmpty()) {
            notice(line);
        }
        notifyAll();
    }

    private void acknowledge(int error) {
        if (isAwaitingReply) {
            replies++;
            reply = new Reply(error, List.copyOf(heard));
            isAwaitingReply = false;
        } else if (isArmed && error != 0) {
            stop.trip("the controller answered " + Codes.error(error));
        }
    }

    private void notice(String line) {
        if (heard.size() < MOST_LINES) {
            heard.add(line);
        }
        if (line.regionMatches(true, 0, "Grbl", 0, 4)) {
            banners++;
            workOffset = null;
            isAwaitingReply = false;
            if (isArmed) {
                stop.trip("the controller restarted, and its position is lost; check its power, then run"
                        + " 'alight rig home'");
            }
        } else if (isArmed && line.startsWith("ALARM:")) {
            hasAlarmed = true;
            stop.trip("the controller raised " + Codes.alarm(line));
        }
    }

    private void record(Status status) {
        statuses++;
        status.offset().ifPresent(offset -> workOffset = offset);
        Vector3D offset = status.isWork() ? workOffset : Vector3D.ZERO;
        if (offset == null) {
            return;
        }
        // The position was read at some time between the question and the answer; a question can wait behind a line.
        double now = WallClock.now();
        double time = Double.isNaN(askedAt) ? now : Math.max((askedAt + now) / 2, now - LONGEST_ANSWER_S);
        askedAt = Double.NaN;
        if (reports.size() == MOST_REPORTS) {
            reports.removeFirst();
        }
        reports.add(new Report(
                time, status.state(), status.position().add(offset).scalarMultiply(millimetresPerUnit), replies));
    }
}
