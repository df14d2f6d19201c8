package org.alight.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;

/** GDAL's programs, which are the reference for maps. A test that calls one {@link Needs} it. */
public final class Gdal {
    private Gdal() {}

    public static void run(String program, Object... arguments) {
        output("", program, arguments);
    }

    /** The first two numbers of each line that gdaltransform gives for lines of two numbers. */
    public static List<double[]> transform(String points, Object... arguments) {
        return output(points, "gdaltransform", arguments)
                .lines()
                .map(line -> Arrays.stream(line.split(" ", 0))
                        .limit(2)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** What a program prints, given its input. */
    public static String output(String input, String program, Object... arguments) {
        List<String> command = Stream.concat(Stream.of(Needs.program(program)), Stream.of(arguments))
                .map(Object::toString)
                .toList();
        try {
            Process process = new ProcessBuilder(command).start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
            Assertions.assertEquals(0, process.onExit().join().exitValue(), command + "\n" + errors);
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
