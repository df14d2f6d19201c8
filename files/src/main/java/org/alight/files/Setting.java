package org.alight.files;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * One value of a settings file or of the command line, which knows where it was written.
 *
 * @param place the file and line, or the flag
 * @param folder where a relative path in this value starts
 * @param items one text, or a list's several; none when the value is left empty
 */
public record Setting(String key, String place, Path folder, List<String> items) {

    public Setting {
        items = List.copyOf(items);
    }

    /** The value of a command's flag. */
    public static Setting ofFlag(String command, String flag, String value) {
        return new Setting(flag, command, Path.of(""), List.of(value));
    }

    /** An error that reads "place: key problem". */
    public BadInputException error(String problem) {
        return new BadInputException(place + ": " + key + " " + problem);
    }

    public String text() {
        if (items.size() != 1) {
            throw error("has " + items.size() + " values; give one");
        }
        return items.get(0).strip();
    }

    public double number() {
        return parse(text());
    }

    public double positive() {
        if (number() <= 0) {
            throw error("is " + text() + "; it must be above 0");
        }
        return number();
    }

    public double between(double least, double most) {
        if (number() < least || number() > most) {
            throw error(
                    "is " + text() + "; it must be from " + Numbers.plain(least, 9) + " to " + Numbers.plain(most, 9));
        }
        return number();
    }

    public int wholeBetween(int least, int most) {
        between(least, most);
        return (int) whole();
    }

    public long whole() {
        number();
        try {
            return new BigDecimal(text()).longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw error("is " + text() + "; it must be a whole number of at most 18 digits")
                    .because(e);
        }
    }

    /** A list of numbers, with or without its brackets. */
    public double[] numbers() {
        List<String> parts = items.size() == 1 ? List.of(items.get(0).split(",", -1)) : items;
        return parts.stream().mapToDouble(this::parse).toArray();
    }

    public double[] numbersBetween(int count, double least, double most) {
        double[] numbers = numbers(count);
        if (Arrays.stream(numbers).anyMatch(number -> number < least || number > most)) {
            throw error(
                    "is " + items + "; each must be from " + Numbers.plain(least, 9) + " to " + Numbers.plain(most, 9));
        }
        return numbers;
    }

    public double[] numbers(int count) {
        double[] numbers = numbers();
        if (numbers.length != count) {
            throw error("has " + numbers.length + " values; give " + count
                    + " numbers with commas between them and a point for decimals");
        }
        return numbers;
    }

    /** One of {@code names}, in whatever case it was written. */
    public String choice(Collection<String> names) {
        String name = text().toLowerCase(Locale.ROOT);
        if (!names.contains(name)) {
            throw error("is '" + text() + "'; choose from " + String.join(", ", names));
        }
        return name;
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        List<String> names = Arrays.stream(type.getEnumConstants())
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .toList();
        return type.getEnumConstants()[names.indexOf(choice(names))];
    }

    public Path path() {
        try {
            return folder.resolve(text());
        } catch (InvalidPathException e) {
            throw error("is not a path (" + e.getReason() + "); check its spelling")
                    .because(e);
        }
    }

    private double parse(String text) {
        return Numbers.parse(text)
                .orElseThrow(() -> error("is '" + text.strip()
                        + "', not a finite number; write it like 1234.5, with a point for decimals and no unit"));
    }
}
