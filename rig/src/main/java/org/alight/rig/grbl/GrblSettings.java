package org.alight.rig.grbl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.rig.fault.RigFault;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * What a controller says of itself, in millimetres and seconds.
 *
 * @param plannerBlocks the moves that it can queue
 * @param least with {@code most}, the ends of travel in machine coordinates
 * @param step the longest of the three axes' steps
 * @param pullOff how far from the switches homing leaves the carriage
 * @param homingSpeed while it seeks the switches
 * @param homing which way it homes, and what it then reports
 */
public record GrblSettings(
        String version,
        int plannerBlocks,
        Vector3D least,
        Vector3D most,
        Vector3D speed,
        Vector3D acceleration,
        double step,
        boolean hasHoming,
        boolean hasSoftLimits,
        boolean hasHardLimits,
        boolean reportsInches,
        double pullOff,
        double homingSpeed,
        Homing homing) {
    /** Rounding to steps and to inches moves the reported home by less than this. */
    private static final double SAME_MM = 0.25;
    // Bits of grblHAL's $22.
    private static final int LOCKS_AT_START = 4;
    private static final int FORCES_ORIGIN = 8;

    private static final int USUAL_BLOCKS = 15;
    private static final Pattern VALUE = Pattern.compile("\\$(\\d{1,4})=(-?\\d+(?:\\.\\d+)?)(?: .*)?");
    private static final Pattern VERSION = Pattern.compile("\\[VER:([^:\\]]*).*");
    private static final Pattern OPTIONS = Pattern.compile("\\[OPT:([^,\\]]*)(?:,(\\d{1,4}))?.*");

    /** Of a Grbl that homes to the positive ends. */
    public GrblSettings(
            String version,
            int plannerBlocks,
            Vector3D least,
            Vector3D most,
            Vector3D speed,
            Vector3D acceleration,
            double step,
            boolean hasHoming,
            boolean hasSoftLimits,
            boolean hasHardLimits,
            boolean reportsInches,
            double pullOff,
            double homingSpeed) {
        this(
                version,
                plannerBlocks,
                least,
                most,
                speed,
                acceleration,
                step,
                hasHoming,
                hasSoftLimits,
                hasHardLimits,
                reportsInches,
                pullOff,
                homingSpeed,
                new Homing(0, most.subtract(new Vector3D(pullOff, pullOff, pullOff)), true, true));
    }

    /** From the replies to $I and $$. */
    static GrblSettings parse(List<String> lines) {
        Map<Integer, Double> values = new HashMap<>();
        matching(lines, VALUE)
                .forEach(line -> values.put(Integer.valueOf(line.group(1)), Double.valueOf(line.group(2))));
        Optional<Matcher> options = matching(lines, OPTIONS).findFirst();
        Vector3D travel = axes(values, 130);
        String version = matching(lines, VERSION)
                .map(line -> line.group(1).strip())
                .findFirst()
                .orElse("unknown");
        String letters = options.map(line -> line.group(1)).orElse("");
        int mode = values.getOrDefault(22, 0.0).intValue();
        int negative = values.getOrDefault(23, 0.0).intValue() & 7;
        double pullOff = values.getOrDefault(27, 0.0);
        boolean isFluidNc = version.contains("FluidNC");
        boolean isHal = lines.contains("[FIRMWARE:grblHAL]") || mode > 1;
        boolean isGrbl = !isFluidNc && (isHal || version.startsWith("1.1"));
        boolean hasHoming = (mode & 1) == 1;
        // With zero at home, an axis that homes to its negative end runs up from there.
        boolean isZeroAtHome = isFluidNc || (hasHoming && (letters.contains("Z") || (mode & FORCES_ORIGIN) != 0));
        Vector3D most = each(axis -> isZeroAtHome ? ((negative >> axis) & 1) * travel.toArray()[axis] : 0);
        Homing homing = new Homing(
                negative,
                each(axis ->
                        isZeroAtHome ? 0 : ((negative >> axis) & 1) == 1 ? pullOff - travel.toArray()[axis] : -pullOff),
                isGrbl || (!hasHoming && negative == 0),
                isGrbl && (isHal ? (mode & LOCKS_AT_START) != 0 : !letters.contains("L")));
        return new GrblSettings(
                version,
                options.map(line -> line.group(2)).map(Integer::valueOf).orElse(USUAL_BLOCKS),
                most.subtract(travel),
                most,
                axes(values, 110).scalarMultiply(1 / 60.0),
                axes(values, 120),
                1 / Arrays.stream(axes(values, 100).toArray()).min().orElseThrow(),
                hasHoming,
                isOn(values, 20),
                isOn(values, 21),
                isOn(values, 13),
                pullOff,
                Math.max(1, values.getOrDefault(25, 0.0)) / 60,
                homing);
    }

    /** With the ends of travel moved by as much as the position after homing differs from the expected one. */
    GrblSettings homedAt(Vector3D position) {
        double[] off = position.subtract(homing.position()).toArray();
        Vector3D shift = each(axis -> Math.abs(off[axis]) > SAME_MM ? off[axis] : 0);
        return new GrblSettings(
                version,
                plannerBlocks,
                least.add(shift),
                most.add(shift),
                speed,
                acceleration,
                step,
                hasHoming,
                hasSoftLimits,
                hasHardLimits,
                reportsInches,
                pullOff,
                homingSpeed,
                new Homing(homing.negativeAxes(), homing.position().add(shift), true, homing.locksUntilHomed()));
    }

    public Vector3D travel() {
        return most.subtract(least);
    }

    /** The seconds in which the slowest axis comes to rest from a velocity. */
    double brakingTime(Vector3D velocity) {
        return IntStream.range(0, 3)
                .mapToDouble(axis ->
                        Math.abs(velocity.toArray()[axis]) / acceleration.toArray()[axis])
                .max()
                .orElseThrow();
    }

    private static Vector3D each(IntToDoubleFunction axis) {
        return new Vector3D(IntStream.range(0, 3).mapToDouble(axis).toArray());
    }

    private static Stream<Matcher> matching(List<String> lines, Pattern pattern) {
        return lines.stream().map(pattern::matcher).filter(Matcher::matches);
    }

    private static boolean isOn(Map<Integer, Double> values, int setting) {
        return values.getOrDefault(setting, 0.0) != 0;
    }

    private static Vector3D axes(Map<Integer, Double> values, int first) {
        double[] axes = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            axes[axis] = values.getOrDefault(first + axis, 0.0);
            if (axes[axis] <= 0) {
                throw new RigFault("the controller's setting $" + (first + axis)
                        + " is missing or not above 0; set it with a G-code sender");
            }
        }
        return new Vector3D(axes);
    }
}
