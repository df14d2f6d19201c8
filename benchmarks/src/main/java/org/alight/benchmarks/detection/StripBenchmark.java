package org.alight.benchmarks.detection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.alight.datasets.raster.Raster;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.detectors.Detectors;
import org.alight.vision.tiling.Tiling;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Searches a strip the size of an LROC NAC frame with one bowl in each square of a grid, and counts the bowls that are
 * lost or found twice. The strip is left in the temporary folder as alight-strip.pgm, for trying other commands on.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class StripBenchmark {
    private static final int WIDTH = 5064;
    private static final int HEIGHT = 52_224;
    /** A prime, so that the seams cut the squares at every offset. */
    private static final int SQUARE = 157;

    private static final int COLUMNS = WIDTH / SQUARE;
    private static final int ROWS = HEIGHT / SQUARE;

    @Param("canny")
    public String detector = "";

    private final Path file = Path.of(System.getProperty("java.io.tmpdir"), "alight-strip.pgm");
    private final List<Crater> bowls = new ArrayList<>();

    /** What JMH prints beside the time. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Tally {
        public int bowls;
        public int lost;
        public int doubled;
    }

    @Setup
    public void writeStrip() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < COLUMNS * ROWS; i++) {
            int row = i / COLUMNS;
            bowls.add(new Crater(
                    SQUARE * (i % COLUMNS + random.nextDouble(0.3, 0.7)),
                    SQUARE * (row + random.nextDouble(0.3, 0.7)),
                    14 * Math.pow(60 / 14.0, random.nextDouble()),
                    1));
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(("P5 " + WIDTH + " " + HEIGHT + " 255\n").getBytes(UTF_8));
            byte[] line = new byte[WIDTH];
            for (int row = 0; row < HEIGHT; row++) {
                for (int column = 0; column < WIDTH; column++) {
                    line[column] = (byte) (int) (120 + 80 * shade(column + 0.5, row + 0.5) + random.nextDouble(-3, 3));
                }
                out.write(line);
            }
        }
    }

    @Benchmark
    public void search(Tally tally) {
        CraterDetector chosen = Detectors.named(detector);
        int[] sightings = new int[bowls.size()];
        try (Raster raster = Raster.open(file)) {
            for (Crater found : Tiling.DEFAULT.search(raster.windows(), chosen, chosen.threshold(), share -> {})) {
                int square = square(found.x(), found.y());
                sightings[square] += found.iou(bowls.get(square)) >= 0.5 ? 1 : 0;
            }
        }
        tally.bowls = sightings.length;
        tally.lost = (int) Arrays.stream(sightings).filter(count -> count == 0).count();
        tally.doubled =
                (int) Arrays.stream(sightings).filter(count -> count > 1).count();
    }

    /** A bowl and its outer slope, lit from the left. */
    private double shade(double x, double y) {
        Crater bowl = bowls.get(square(x, y));
        double across = (x - bowl.x()) / bowl.radius();
        double down = (y - bowl.y()) / bowl.radius();
        double out = Math.sqrt(across * across + down * down);
        return out < 1 ? across : out < 1.5 ? -1.4 * across / out * (1.5 - out) * (1.5 - out) : 0;
    }

    private static int square(double x, double y) {
        return Math.max(0, Math.min(ROWS - 1, (int) y / SQUARE)) * COLUMNS
                + Math.max(0, Math.min(COLUMNS - 1, (int) x / SQUARE));
    }
}
