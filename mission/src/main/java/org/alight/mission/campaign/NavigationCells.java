package org.alight.mission.campaign;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alight.mission.record.Moment;
import org.alight.mission.record.NavigationRecord;
import org.alight.navigation.filter.Fault;

/**
 * The last cells of a row of runs.csv, for a lander that navigated by its own sensors.
 *
 * @param injected the labels of the faults that it was given, and {@code noticed} of those that it noticed
 * @param normalisedErrors as {@link NavigationRecord#normalisedErrors}
 */
public record NavigationCells(
        List<String> injected, List<String> noticed, long mapFixes, List<Double> normalisedErrors) {

    static final List<String> COLUMNS = Stream.concat(
                    Stream.of("faults_injected", "faults_noticed", "map_fixes"),
                    Moment.AXES.stream().map(axis -> "nees_" + axis))
            .toList();

    static NavigationCells of(NavigationRecord navigation) {
        return new NavigationCells(
                navigation.injected().stream().map(Fault::label).toList(),
                navigation.noticed().stream()
                        .map(notice -> notice.fault().label())
                        .toList(),
                navigation.fixes(),
                navigation.normalisedErrors());
    }

    /** Empty where the cells are. */
    static Optional<NavigationCells> parse(List<String> cells) {
        return cells.get(2).isEmpty()
                ? Optional.empty()
                : Optional.of(new NavigationCells(
                        words(cells.get(0)),
                        words(cells.get(1)),
                        Long.parseLong(cells.get(2)),
                        cells.stream().skip(3).map(RunRow::number).toList()));
    }

    List<Object> cells() {
        return Stream.concat(
                        Stream.<Object>of(String.join(" ", injected), String.join(" ", noticed), mapFixes),
                        normalisedErrors.stream().map(RunRow::cell))
                .toList();
    }

    private static List<String> words(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(" ", -1));
    }
}
