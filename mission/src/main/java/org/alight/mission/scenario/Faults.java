package org.alight.mission.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.alight.files.Setting;
import org.alight.files.Settings;
import org.alight.navigation.filter.Fault;

/**
 * The faults that a flight's sensors are given.
 *
 * @param from with {@code until}, the seconds between which they hold. A cliff's edge is passed at the first, and a
 *     wrong map is wrong throughout
 * @param noiseFactor on a noisy altimeter's standard deviation
 * @param delay seconds by which a late altimeter's readings are late
 * @param cliff metres by which the ground under the beam is higher before its edge
 * @param mapShift metres east by which a wrong map is misplaced; at 0 it shows other ground
 */
public record Faults(
        List<Fault> injected,
        double from,
        double until,
        double noiseFactor,
        double delay,
        double cliff,
        double mapShift) {

    static final String KEY = "faults.inject";

    /** Lost tracks are only ever noticed. */
    public static final List<Fault> INJECTABLE = Arrays.stream(Fault.values())
            .filter(fault -> fault != Fault.LOST_TRACKS)
            .toList();

    /** Unless its time is given, a fault begins between these shares of the flight time. */
    private static final double EARLIEST = 0.05;

    private static final double LATEST = 0.6;

    static Faults read(Settings settings) {
        List<String> labels = INJECTABLE.stream().map(Fault::label).toList();
        List<Fault> injected = settings.find(KEY).stream()
                .flatMap(names -> names.items().stream()
                        .flatMap(item -> Arrays.stream(item.split(",", -1)))
                        .map(name -> new Setting(
                                KEY,
                                names.place(),
                                names.folder(),
                                List.of(name.strip().replace('_', '-')))))
                .map(name -> INJECTABLE.get(labels.indexOf(name.choice(labels))))
                .distinct()
                .toList();
        double drawn = settings.get("guidance.flight_time_s").number()
                * new SplittableRandom(-settings.get("seed").whole() - 5).nextDouble(EARLIEST, LATEST);
        double from =
                settings.find("faults.from_s").map(time -> time.between(0, 1e5)).orElse(drawn);
        return new Faults(
                injected,
                from,
                from + settings.find("faults.duration_s").map(Setting::positive).orElse(Double.POSITIVE_INFINITY),
                settings.get("faults.noise_factor").between(1, 1000),
                settings.get("faults.delay_s").between(0, 60),
                settings.get("faults.cliff_m").between(-1e4, 1e4),
                settings.get("faults.map_shift_m").between(-1e5, 1e5));
    }

    public boolean holds(Fault fault, double time) {
        return injected.contains(fault) && time >= from && time < until;
    }

    /** The metres by which the ground under the beam is raised. */
    public double plateau(double time) {
        return injected.contains(Fault.CLIFF) && time < from ? cliff : 0;
    }
}
