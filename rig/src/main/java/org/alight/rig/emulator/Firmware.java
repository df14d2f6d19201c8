package org.alight.rig.emulator;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A controller as a host sees it: bytes in, lines out, and a carriage that moves as time is made to pass. */
final class Firmware {
    private static final int BUFFER_BYTES = 128;
    private static final int LINE_CHARACTERS = 79;
    /** A bit of grblHAL's $22. */
    private static final int HOMING_REQUIRED = 4;

    private static final double TICK_S = 0.001;
    private static final Pattern SETTING = Pattern.compile("\\$(\\d{1,3})=(-?\\d+\\.?\\d*)");

    private enum State {
        IDLE,
        RUN,
        JOG,
        /** A jog that was cancelled, and is slowing down. */
        BRAKING,
        HOLD,
        HOMING,
        ALARM,
        /** After a limit alarm, when only a reset is heeded. */
        CRITICAL
    }

    private final Eeprom settings;
    private final Dialect dialect;
    private final Rails rails;
    private final Consumer<String> out;
    private final Motion motion;
    private final Deque<Character> received = new ArrayDeque<>();
    private final StringBuilder line = new StringBuilder();
    private GCode parser = new GCode();
    private Reporter reporter;
    private State state;
    private boolean owesOk;
    private double busyFor;
    private int refusal;
    private double overrun;

    Firmware(Eeprom settings, Consumer<String> out) {
        this(settings, Dialect.GRBL, Vector3D.ZERO, out);
    }

    /** {@code home} is what FluidNC reads once homed. */
    Firmware(Eeprom settings, Dialect dialect, Vector3D home, Consumer<String> out) {
        this.settings = settings;
        this.dialect = dialect;
        rails = new Rails(settings, dialect, home);
        this.out = out;
        motion = new Motion(settings);
        reporter = new Reporter(settings);
        state = stateAtPowerOn();
    }

    /** Starts as it does when its power comes on, or its port is opened: at zero, wherever the carriage is. */
    void powerCycle() {
        motion.clear();
        renumber(Vector3D.ZERO);
        state = stateAtPowerOn();
        boot();
    }

    /** Starts afresh where the carriage is. */
    void boot() {
        motion.clear();
        received.clear();
        line.setLength(0);
        parser = new GCode();
        reporter = new Reporter(settings);
        state = state == State.ALARM || state == State.CRITICAL ? State.ALARM : State.IDLE;
        out.accept("");
        out.accept(dialect.banner());
        if (state == State.ALARM) {
            out.accept("[MSG:'$H'|'$X' to unlock]");
        }
    }

    Motion motion() {
        return motion;
    }

    /** Millimetres from the switches at the negative ends. */
    Vector3D place() {
        return rails.place(motion.position());
    }

    /** The farthest that the carriage has been beyond a switch. */
    double overrun() {
        return overrun;
    }

    /** Whether a line has come that will be answered. After a limit alarm none is. */
    boolean owesReply() {
        return state != State.CRITICAL && received.contains('\n');
    }

    /** Leaves lines unread for a time, as a busy controller does; real-time bytes still act. */
    void dawdle(double seconds) {
        busyFor = seconds;
    }

    void refuseNextJog(int error) {
        refusal = error;
    }

    void limitAlarm(int code) {
        motion.clear();
        state = State.CRITICAL;
        out.accept("ALARM:" + code);
        out.accept("[MSG:Reset to continue]");
    }

    void receive(int value) {
        switch (value) {
            case 0x18 -> reset();
            case '?' -> report();
            case '!' ->
                state = switch (state) {
                    case JOG -> State.BRAKING;
                    case IDLE, RUN -> State.HOLD;
                    default -> state;
                };
            case '~' -> state = state == State.HOLD && motion.speed() == 0 ? State.RUN : state;
            case 0x85 -> state = state == State.JOG ? State.BRAKING : state;
            default -> {
                // A full buffer loses bytes without a word.
                if (value < 0x80 && received.size() < BUFFER_BYTES) {
                    received.add((char) value);
                }
            }
        }
    }

    void advance(double seconds) {
        readLines();
        for (double left = seconds; left > 0; left -= TICK_S) {
            busyFor -= Math.min(left, TICK_S);
            motion.advance(Math.min(left, TICK_S), state == State.BRAKING || state == State.HOLD);
            if (motion.queued() > 0) {
                feelSwitches();
            }
            if (state == State.BRAKING && motion.speed() == 0) {
                motion.clear();
            }
            if (motion.queued() == 0 && isIn(State.RUN, State.JOG, State.BRAKING, State.HOMING)) {
                if (state == State.HOMING) {
                    renumber(rails.homeReading());
                    out.accept("ok");
                }
                state = State.IDLE;
            }
            readLines();
        }
    }

    private State stateAtPowerOn() {
        int locking = dialect == Dialect.GRBLHAL ? HOMING_REQUIRED : 1;
        return ((int) settings.get(22) & locking) != 0 ? State.ALARM : State.IDLE;
    }

    private void renumber(Vector3D reading) {
        rails.renumber(motion.position(), reading);
        motion.renumber(reading);
    }

    private void feelSwitches() {
        double beyond = rails.overrun(motion.position());
        overrun = Math.max(overrun, beyond);
        if (beyond > 0 && settings.isOn(21) && state != State.HOMING) {
            limitAlarm(1);
        }
    }

    /** After a limit alarm, Grbl heeds only a reset; grblHAL still talks. */
    private boolean isDeaf() {
        return state == State.HOMING || (state == State.CRITICAL && dialect != Dialect.GRBLHAL);
    }

    private boolean isIn(State... states) {
        return Arrays.asList(states).contains(state);
    }

    private void reset() {
        if (isIn(State.RUN, State.JOG, State.BRAKING, State.HOMING) || motion.speed() > 0) {
            out.accept(state == State.HOMING ? "ALARM:6" : "ALARM:3");
            state = State.ALARM;
        }
        if (owesOk) {
            out.accept("ok");
            owesOk = false;
        }
        boot();
    }

    private void report() {
        if (!isDeaf()) {
            String name = switch (state) {
                case RUN -> "Run";
                case JOG, BRAKING -> "Jog";
                case HOLD -> motion.speed() > 0 ? "Hold:1" : "Hold:0";
                case ALARM, CRITICAL -> "Alarm";
                default -> "Idle";
            };
            out.accept(reporter.status(name, motion, parser.offset(), BUFFER_BYTES - received.size()));
        }
    }

    private void readLines() {
        while (!received.isEmpty()
                && busyFor <= 0
                && motion.queued() < Motion.BLOCKS
                && !isDeaf()
                && !isIn(State.BRAKING, State.HOLD)) {
            char next = received.remove();
            if (next == '\n' || next == '\r') {
                answer(line.toString());
                line.setLength(0);
            } else if (next > ' ' && line.length() <= LINE_CHARACTERS) {
                line.append(Character.toUpperCase(next));
            }
        }
    }

    private void answer(String text) {
        try {
            if (text.length() > LINE_CHARACTERS) {
                throw new Refusal(11);
            } else if (state == State.CRITICAL && !text.matches("|\\$[$I]")) {
                throw new Refusal(79);
            } else if (text.startsWith("$J=")) {
                jog(text.substring(3));
            } else if (text.startsWith("$")) {
                system(text).forEach(out);
            } else if (!text.isEmpty()) {
                program(text);
            }
            if (!isDeaf()) {
                out.accept("ok");
            }
        } catch (Refusal refused) {
            out.accept(Objects.requireNonNull(refused.getMessage()));
        }
    }

    private void jog(String text) {
        require(isIn(State.IDLE, State.JOG), 8);
        int planted = refusal;
        refusal = 0;
        require(planted == 0, planted);
        GCode.Move move = parser.jog(text, motion.end());
        Vector3D allowed = rails.withinSoftLimits(move.target());
        require(dialect == Dialect.FLUIDNC || allowed.equals(move.target()), 15);
        motion.add(allowed, move.speed());
        state = motion.queued() > 0 ? State.JOG : state;
    }

    private void program(String text) {
        require(!isIn(State.ALARM, State.JOG), 9);
        Vector3D offset = parser.offset();
        Optional<GCode.Move> move = parser.execute(text, motion.end());
        if (!parser.offset().equals(offset)) {
            reporter.offsetChanged();
        }
        if (move.isPresent()
                && !rails.withinSoftLimits(move.get().target())
                        .equals(move.get().target())) {
            limitAlarm(2);
            owesOk = isDeaf();
        } else if (move.isPresent()) {
            motion.add(move.get().target(), move.get().speed());
            state = State.RUN;
        }
    }

    private List<String> system(String text) {
        require(
                isIn(State.IDLE, State.ALARM, State.CRITICAL)
                        || text.matches("\\$[GX]?")
                        || (text.equals("$$") && state == State.JOG),
                8);
        return switch (text) {
            case "$" -> List.of("[HLP:$$ $# $G $I $N $x=val $Nx=line $J=line $SLP $C $X $H ~ ! ? ctrl-x]");
            case "$$" -> settings.lines(dialect);
            case "$G" -> List.of(parser.modes());
            case "$I" -> dialect.identity(Motion.BLOCKS, BUFFER_BYTES);
            case "$#" -> reporter.parameters(parser.offset());
            case "$N" -> List.of("$N0=", "$N1=");
            case "$X" -> unlock();
            case "$H" -> home();
            default -> store(text);
        };
    }

    private List<String> unlock() {
        if (state != State.ALARM) {
            return List.of();
        }
        state = State.IDLE;
        return List.of("[MSG:Caution: Unlocked]");
    }

    private List<String> home() {
        require(settings.isOn(22), 5);
        motion.add(rails.home(), Math.max(1, settings.get(25)) / 60);
        state = State.HOMING;
        return List.of();
    }

    private List<String> store(String text) {
        Matcher setting = SETTING.matcher(text);
        require(setting.matches(), 2);
        require(dialect != Dialect.FLUIDNC, 3);
        settings.set(Integer.parseInt(setting.group(1)), Double.parseDouble(setting.group(2)));
        return List.of();
    }

    private static void require(boolean holds, int error) {
        if (!holds) {
            throw new Refusal(error);
        }
    }
}
