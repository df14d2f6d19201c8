package org.alight.datasets.labels;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;

/**
 * Which columns of a table give craters by longitude, latitude and size on the ground.
 *
 * @param east −1 where longitudes count westwards
 * @param score −1 if there is none
 */
record CatalogueColumns(int longitude, int east, int latitude, int size, Quantities.Size unit, int score) {

    /** With {@code xyAreDegrees}, or beside a size in kilometres, columns headed x and y are longitude and latitude. */
    static Optional<CatalogueColumns> named(List<String> names, boolean xyAreDegrees) {
        int size = IntStream.range(0, names.size())
                .filter(i -> Quantities.size(names.get(i)).isPresent())
                .boxed()
                .min(Comparator.comparing(
                        i -> !Quantities.size(names.get(i)).orElseThrow().statesUnit()))
                .orElse(-1);
        if (size < 0) {
            return Optional.empty();
        }
        Quantities.Size unit = Quantities.size(names.get(size)).orElseThrow();
        int longitude = first(names, name -> Quantities.longitude(name).isPresent());
        int latitude = first(names, Quantities::isLatitude);
        if (longitude < 0 && latitude < 0 && (xyAreDegrees || unit.metresPerUnit() == 1000)) {
            longitude = first(names, name -> Quantities.plain(name).matches("x(coord)?(deg(rees?)?)?"));
            latitude = first(names, name -> Quantities.plain(name).matches("y(coord)?(deg(rees?)?)?"));
        }
        return longitude < 0 || latitude < 0
                ? Optional.empty()
                : Optional.of(new CatalogueColumns(
                        longitude,
                        Quantities.longitude(names.get(longitude)).orElse(1),
                        latitude,
                        size,
                        unit,
                        first(names, Columns.Field.SCORE::isCalled)));
    }

    Sheet.Mark mark(String place, IntToDoubleFunction cell) {
        double x = cell.applyAsDouble(longitude);
        double y = cell.applyAsDouble(latitude);
        if (Math.abs(x) > 360 || Math.abs(y) > 90) {
            throw new BadInputException(
                    place + ": longitude " + Numbers.plain(x, 6) + " and latitude " + Numbers.plain(y, 6)
                            + " are no place on a body; give degrees, and check the order of the columns");
        }
        double diameter = cell.applyAsDouble(size) * unit.toDiameter();
        return new Sheet.Mark(
                place,
                "",
                new Label(
                        east * x, y, diameter, diameter, score < 0 ? 1 : cell.applyAsDouble(score), Label.Role.COUNTS));
    }

    Sheet sheet(Path file, Sheet.Format format, List<Sheet.Mark> marks) {
        // craterstats has no unit but the kilometre.
        double metres = format == Sheet.Format.CRATERSTATS && !unit.statesUnit() ? 1000 : unit.metresPerUnit();
        return new Sheet(
                file, format, Sheet.ImageName.NONE, marks, Map.of(), new Sheet.Units(Sheet.Space.LON_LAT, "", metres));
    }

    private static int first(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(i -> test.test(names.get(i)))
                .findFirst()
                .orElse(-1);
    }
}
