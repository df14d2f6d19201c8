package org.alight.mission.campaign;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.CsvTable;
import org.alight.files.Numbers;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.record.Verdict;
import org.alight.vision.site.Decision;

/**
 * One row of runs.csv. A run that could not be flown has the outcome "failed", and NaN for its measurements.
 *
 * @param aim the first target, and {@code target} the last
 * @param hadSafeSite empty where the ground was not judged; release 0.1.0 recorded nothing after the reason
 * @param safeProbability the lander's own rating of its last target; NaN if its policy gives none
 */
public record RunRow(
        long number,
        long seed,
        String outcome,
        GroundPoint aim,
        GroundPoint touchdown,
        double miss,
        double speed,
        double fuel,
        double time,
        int retargets,
        GroundPoint target,
        double safeProbability,
        String reason,
        double touchdownZ,
        double navigationError,
        double siteMiss,
        Optional<Boolean> hadSafeSite,
        Optional<NavigationCells> navigation) {

    static final String FAILED = "failed";

    /** As release 0.1.0 wrote it; later columns follow these. */
    static final String FIRST_HEADER = "run,seed,outcome,aim_x_m,aim_y_m,touchdown_x_m,touchdown_y_m,miss_m,speed_mps,"
            + "fuel_kg,time_s,retargets,target_x_m,target_y_m,safe_probability,reason";

    static final String HEADER = FIRST_HEADER + ",touchdown_z_m,navigation_error_m,site_miss_m,had_safe_site,"
            + String.join(",", NavigationCells.COLUMNS);

    private static final int REASON = 15;

    private static final int AFTER_REASON = 4 + NavigationCells.COLUMNS.size();

    public RunRow(
            long number,
            long seed,
            String outcome,
            GroundPoint aim,
            GroundPoint touchdown,
            double miss,
            double speed,
            double fuel,
            double time,
            int retargets,
            GroundPoint target,
            double safeProbability,
            String reason) {
        this(
                number,
                seed,
                outcome,
                aim,
                touchdown,
                miss,
                speed,
                fuel,
                time,
                retargets,
                target,
                safeProbability,
                reason,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Optional.empty(),
                Optional.empty());
    }

    static RunRow of(long number, long seed, FlightRecord flight) {
        return new RunRow(
                number,
                seed,
                flight.verdict().outcome().label(),
                flight.aim(),
                flight.touchdown(),
                flight.miss(),
                flight.speed(),
                flight.fuel(),
                flight.end().time(),
                flight.looksThat(Decision.Action.MOVE).size(),
                flight.target(),
                flight.outlook()
                        .map(outlook -> outlook.chosen().safeProbability())
                        .orElse(Double.NaN),
                flight.verdict().reason(),
                flight.end().state().position().getZ(),
                flight.hindsight().navigationError(),
                flight.siteMiss(),
                flight.hindsight().hadSafeSite(),
                flight.navigation().map(NavigationCells::of));
    }

    static RunRow failed(long number, long seed, String reason) {
        double none = Double.NaN;
        GroundPoint nowhere = new GroundPoint(none, none);
        return new RunRow(
                number,
                seed,
                FAILED,
                nowhere,
                nowhere,
                none,
                none,
                none,
                none,
                0,
                nowhere,
                none,
                reason.replaceAll("\\s+", " "));
    }

    /** Reads what {@link #line} wrote, and throws {@link IllegalArgumentException} at anything else. */
    static RunRow parse(String line) {
        String[] cells = line.split(",", -1);
        // A reason may hold commas, so the later cells are found from the end.
        int later = cells.length - AFTER_REASON;
        if (later <= REASON || !cells[later + 3].matches("true|false|")) {
            throw new IllegalArgumentException(cells.length + " cells");
        }
        IntToDoubleFunction number = i -> number(cells[i]);
        IntFunction<GroundPoint> point = i -> new GroundPoint(number.applyAsDouble(i), number.applyAsDouble(i + 1));
        return new RunRow(
                Long.parseLong(cells[0]),
                Long.parseLong(cells[1]),
                cells[2],
                point.apply(3),
                point.apply(5),
                number.applyAsDouble(7),
                number.applyAsDouble(8),
                number.applyAsDouble(9),
                number.applyAsDouble(10),
                Integer.parseInt(cells[11]),
                point.apply(12),
                number.applyAsDouble(14),
                String.join(",", List.of(cells).subList(REASON, later))
                        .replaceAll("^\"|\"$", "")
                        .replace("\"\"", "\""),
                number.applyAsDouble(later),
                number.applyAsDouble(later + 1),
                number.applyAsDouble(later + 2),
                Optional.of(cells[later + 3]).filter(word -> !word.isEmpty()).map(Boolean::valueOf),
                NavigationCells.parse(List.of(cells).subList(later + 4, cells.length)));
    }

    /** The row, with its line end. */
    String line() {
        Stream<Object> own = Stream.of(
                number,
                seed,
                outcome,
                cell(aim.x()),
                cell(aim.y()),
                cell(touchdown.x()),
                cell(touchdown.y()),
                cell(miss),
                cell(speed),
                cell(fuel),
                cell(time),
                retargets,
                cell(target.x()),
                cell(target.y()),
                cell(safeProbability),
                reason,
                cell(touchdownZ),
                cell(navigationError),
                cell(siteMiss),
                hadSafeSite.map(String::valueOf).orElse(""));
        List<Object> last =
                navigation.map(NavigationCells::cells).orElse(Collections.nCopies(NavigationCells.COLUMNS.size(), ""));
        return CsvTable.line(Stream.concat(own, last.stream()).toArray());
    }

    public boolean isSafe() {
        return outcome.equals(Verdict.Outcome.LANDED.label());
    }

    static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    static Object cell(double value) {
        return Double.isNaN(value) ? "" : Numbers.round(value, 4);
    }
}
