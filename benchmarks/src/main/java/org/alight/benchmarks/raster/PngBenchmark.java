package org.alight.benchmarks.raster;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.alight.datasets.raster.Raster;
import org.alight.vision.tiling.Tiling;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reads a 16-bit PNG the size of an LROC NAC strip as a search does, tile by tile and then whole, and one of a tenth its
 * length ten times. Equal times mean that the cost goes as the pixels.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(1)
public class PngBenchmark {
    private static final int WIDTH = 5064;
    private static final int TENTH = 5222;

    private final Path tenth = Path.of(System.getProperty("java.io.tmpdir"), "alight-tenth.png");
    private final Path whole = tenth.resolveSibling("alight-strip.png");

    /** The files are kept for the next run, and for trying commands on. */
    @Setup
    public void writeStrips() throws IOException {
        write(tenth, TENTH);
        write(whole, 10 * TENTH);
    }

    @Benchmark
    public double wholeStrip() {
        return read(whole);
    }

    @Benchmark
    public double tenTenths() {
        return IntStream.range(0, 10).mapToDouble(i -> read(tenth)).sum();
    }

    private static double read(Path file) {
        try (Raster raster = Raster.open(file)) {
            int side = Tiling.DEFAULT.core();
            double sum = 0;
            for (int top = 0; top < raster.height(); top += side) {
                for (int left = 0; left < WIDTH; left += side) {
                    sum += raster.read(left, top, Math.min(side, WIDTH - left), Math.min(side, raster.height() - top))
                            .at(0, 0);
                }
            }
            return sum + raster.windows().shrunk(4).at(0, 0);
        }
    }

    private static void write(Path file, int height) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        BufferedImage strip = new BufferedImage(WIDTH, height, BufferedImage.TYPE_USHORT_GRAY);
        SplittableRandom random = new SplittableRandom(1);
        int[] line = new int[WIDTH];
        for (int row = 0; row < height; row++) {
            Arrays.setAll(line, column -> 2000 + random.nextInt(256));
            strip.getRaster().setPixels(0, row, WIDTH, 1, line);
        }
        Path part = file.resolveSibling(file.getFileName() + ".part");
        ImageIO.write(strip, "png", part.toFile());
        Files.move(part, file);
    }
}
