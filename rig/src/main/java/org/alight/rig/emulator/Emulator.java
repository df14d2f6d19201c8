package org.alight.rig.emulator;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.alight.rig.serial.Wire;
import org.alight.rig.time.WallClock;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A fake controller on a wire, in real time, to rehearse flights and faults on. */
public final class Emulator implements AutoCloseable {
    private static final double TICK_S = 0.01;
    private static final double SLOW_OK_S = 1;

    private final Wire wire;
    private final Firmware firmware;
    private double now = WallClock.now();
    private double pace = 1;
    private double lowest;
    private boolean isMute;
    private volatile boolean isClosed;

    /** What can go wrong with a controller. */
    public enum Fault {
        /** A limit switch is hit. */
        ALARM,
        /** The next jog is refused with error:15. */
        SOFT_LIMIT,
        /** The next jog is refused with error:8, as one is that follows a jog that Grbl took for a program. */
        BUSY,
        /** It starts again, as after a dip in its power. */
        RESTART,
        /** The cable is pulled; the controller runs on. */
        UNPLUG,
        /** It goes on obeying, and says nothing. */
        SILENCE,
        /** Its hold button is pressed. */
        HOLD,
        /** The next line waits a second for its "ok". */
        SLOW_OK,
        /** It moves at two thirds of the speed that it is told. */
        SLUGGISH
    }

    private Emulator(Wire wire, Eeprom settings, Dialect dialect, Vector3D home) {
        this.wire = wire;
        firmware = new Firmware(settings, dialect, home, this::print);
    }

    /** Serves with Grbl's factory settings but for {@code changes}, on the wire that it opens and owns. */
    public static Emulator serve(Supplier<Wire> wire, Map<Integer, Double> changes) {
        return serve(wire, changes, Dialect.GRBL, Vector3D.ZERO);
    }

    /** The same, as any firmware. {@code home} is what FluidNC reads once it has homed: its mpos_mm. */
    public static Emulator serve(Supplier<Wire> wire, Map<Integer, Double> changes, Dialect dialect, Vector3D home) {
        Eeprom settings = new Eeprom(changes);
        Emulator emulator = new Emulator(wire.get(), settings, dialect, home);
        emulator.firmware.boot();
        for (Runnable job : List.<Runnable>of(emulator::listen, emulator::keepTime)) {
            Thread thread = new Thread(job, "grbl-emulator");
            thread.setDaemon(true);
            thread.start();
        }
        return emulator;
    }

    public synchronized void inject(Fault fault) {
        catchUp();
        switch (fault) {
            case ALARM -> firmware.limitAlarm(1);
            case SOFT_LIMIT -> firmware.refuseNextJog(15);
            case BUSY -> firmware.refuseNextJog(8);
            case RESTART -> firmware.boot();
            case UNPLUG -> wire.close();
            case SILENCE -> isMute = true;
            case HOLD -> firmware.receive('!');
            case SLOW_OK -> firmware.dawdle(SLOW_OK_S);
            case SLUGGISH -> pace = 2 / 3.0;
        }
    }

    /** Where the carriage truly is, in machine coordinates. */
    public synchronized Vector3D position() {
        catchUp();
        return firmware.motion().position();
    }

    /** Where it is on the machine, whatever the controller believes: millimetres from the negative ends' switches. */
    public synchronized Vector3D place() {
        catchUp();
        return firmware.place();
    }

    /** The farthest that the carriage has been beyond a switch, in millimetres. */
    public synchronized double overrun() {
        return firmware.overrun();
    }

    /** Restarts it as opening the port does an Arduino: it reads zero wherever it is, and is locked if it can home. */
    public synchronized void powerCycle() {
        catchUp();
        firmware.powerCycle();
    }

    /** The least Z that the carriage has had. */
    public synchronized double lowest() {
        return lowest;
    }

    /** Whether it has any move left to make, queued or still unread. */
    public synchronized boolean isMoving() {
        catchUp();
        return firmware.motion().queued() > 0 || firmware.owesReply();
    }

    /** Whether a line is waiting for its reply. */
    public synchronized boolean owesReply() {
        return firmware.owesReply();
    }

    @Override
    public void close() {
        isClosed = true;
        wire.close();
    }

    private synchronized void print(String line) {
        if (!isMute) {
            wire.write((line + "\r\n").getBytes(StandardCharsets.US_ASCII));
        }
    }

    private void listen() {
        byte[] buffer = new byte[256];
        for (int count = 0; count >= 0 && !isClosed; count = wire.read(buffer)) {
            for (int i = 0; i < count; i++) {
                receive(buffer[i] & 0xFF);
            }
        }
    }

    private synchronized void receive(int value) {
        catchUp();
        firmware.receive(value);
        firmware.advance(0);
    }

    private void keepTime() {
        while (!isClosed) {
            LockSupport.parkNanos(WallClock.nanos(TICK_S));
            catchUp();
        }
    }

    private synchronized void catchUp() {
        double before = now;
        now = WallClock.now();
        firmware.advance(pace * (now - before));
        lowest = Math.min(lowest, firmware.motion().position().getZ());
    }
}
