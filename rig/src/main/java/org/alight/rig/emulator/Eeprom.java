package org.alight.rig.emulator;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A controller's numbered settings. */
final class Eeprom {
    private static final String FACTORY = "0=10 1=25 2=0 3=0 4=0 5=0 6=0 10=1 11=0.010 12=0.002 13=0 20=0 21=0 22=0"
            + " 23=0 24=25.000 25=500.000 26=250 27=1.000 30=1000 31=0 32=0 100=250.000 101=250.000 102=250.000"
            + " 110=500.000 111=500.000 112=500.000 120=10.000 121=10.000 122=10.000 130=200.000 131=200.000"
            + " 132=200.000";

    private final Map<Integer, Double> values = new TreeMap<>();
    private final Set<Integer> fractional = new HashSet<>();

    /** The factory's settings, with these changes. */
    Eeprom(Map<Integer, Double> changes) {
        Pattern.compile("(\\d+)=(\\S+)").matcher(FACTORY).results().forEach(entry -> {
            values.put(Integer.valueOf(entry.group(1)), Double.valueOf(entry.group(2)));
            if (entry.group(2).contains(".")) {
                fractional.add(Integer.valueOf(entry.group(1)));
            }
        });
        changes.forEach((number, value) -> {
            if (!values.containsKey(number) || !(value >= 0 && value < 1e7) || (number >= 100 && value == 0)) {
                throw new BadInputException(
                        "Grbl 1.1 has no setting $" + number + " that can be " + value + "; give one such as 110=3000");
            }
            values.put(number, value);
        });
    }

    double get(int number) {
        return values.getOrDefault(number, 0.0);
    }

    boolean isOn(int number) {
        return get(number) != 0;
    }

    Vector3D axes(int first) {
        return new Vector3D(get(first), get(first + 1), get(first + 2));
    }

    void set(int number, double value) {
        if (value < 0 || (number >= 100 && value == 0)) {
            throw new Refusal(4);
        }
        if (!values.containsKey(number)) {
            throw new Refusal(3);
        }
        if (number == 20 && value != 0 && !isOn(22)) {
            throw new Refusal(10);
        }
        values.put(number, value);
        if (!isOn(22)) {
            values.put(20, 0.0);
        }
    }

    List<String> lines(Dialect dialect) {
        return values.keySet().stream()
                .filter(dialect::lists)
                .map(number -> "$" + number + "=" + Numbers.fixed(get(number), fractional.contains(number) ? 3 : 0))
                .toList();
    }

    Vector3D inWholeSteps(Vector3D point) {
        return new Vector3D(IntStream.range(0, 3)
                .mapToDouble(axis -> Math.rint(point.toArray()[axis] * get(100 + axis)) / get(100 + axis))
                .toArray());
    }
}
