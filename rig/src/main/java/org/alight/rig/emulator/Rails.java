package org.alight.rig.emulator;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The machine itself, with a switch at both ends of each axis, and where its controller believes those to be. Places
 * on it are millimetres from the switches at the negative ends.
 */
final class Rails {
    /** A carriage that rests on a switch has not passed it. */
    private static final double PLAY_MM = 0.01;

    private static final int FORCES_ORIGIN = 8;

    private final Eeprom settings;
    private final Dialect dialect;
    private final Vector3D configuredHome;
    /** The place at which the controller reads zero. It is first switched on at the top of X, Y and Z. */
    private Vector3D zero;

    /** {@code configuredHome} is FluidNC's mpos_mm. */
    Rails(Eeprom settings, Dialect dialect, Vector3D configuredHome) {
        this.settings = settings;
        this.dialect = dialect;
        this.configuredHome = configuredHome;
        zero = each(this::length);
    }

    Vector3D place(Vector3D machine) {
        return zero.add(machine);
    }

    /** Has the controller read {@code reading} where it now reads {@code machine}. */
    void renumber(Vector3D machine, Vector3D reading) {
        zero = place(machine).subtract(reading);
    }

    /** Where homing ends, in the present machine coordinates. */
    Vector3D home() {
        return each(axis -> isNegative(axis) ? pullOff() : length(axis) - pullOff())
                .subtract(zero);
    }

    /** What the controller reads there once it has homed. */
    Vector3D homeReading() {
        if (dialect == Dialect.FLUIDNC) {
            return configuredHome;
        }
        return isZeroAtHome() ? Vector3D.ZERO : each(axis -> isNegative(axis) ? pullOff() - travel(axis) : -pullOff());
    }

    /** The millimetres by which the carriage is beyond a switch; zero between them. */
    double overrun(Vector3D machine) {
        double[] place = place(machine).toArray();
        return each(axis -> Math.max(0, Math.max(-place[axis], place[axis] - length(axis)) - PLAY_MM))
                .getNormInf();
    }

    /** The nearest target that the soft limits allow. */
    Vector3D withinSoftLimits(Vector3D target) {
        if (!settings.isOn(20)) {
            return target;
        }
        return each(axis -> {
            double most = isZeroAtHome() ? homeReading().toArray()[axis] + (isNegative(axis) ? travel(axis) : 0) : 0;
            return Math.max(most - travel(axis), Math.min(most, target.toArray()[axis]));
        });
    }

    private boolean isZeroAtHome() {
        return dialect == Dialect.FLUIDNC
                || (dialect == Dialect.GRBLHAL && ((int) settings.get(22) & FORCES_ORIGIN) != 0);
    }

    private boolean isNegative(int axis) {
        return (((int) settings.get(23) >> axis) & 1) == 1;
    }

    private double travel(int axis) {
        return settings.get(130 + axis);
    }

    /** FluidNC's travel counts from the end of the pull-off, and the others' from the switch. */
    private double length(int axis) {
        return travel(axis) + (dialect == Dialect.FLUIDNC ? pullOff() : 0);
    }

    private double pullOff() {
        return settings.get(27);
    }

    private static Vector3D each(IntToDoubleFunction axis) {
        return new Vector3D(IntStream.range(0, 3).mapToDouble(axis).toArray());
    }
}
