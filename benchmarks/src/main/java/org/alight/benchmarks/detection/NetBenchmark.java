package org.alight.benchmarks.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.alight.benchmarks.MeanTime;
import org.alight.benchmarks.RealImage;
import org.alight.vision.crater.Crater;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.detectors.Detectors;
import org.alight.vision.image.GreyImage;
import org.alight.vision.image.NativeLibrary;
import org.alight.vision.net.ModelFile;
import org.alight.vision.net.NetFormat;
import org.alight.vision.net.Network;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The whole {@code net} detector beside its own bare forward passes over the pyramid, and beside {@code canny}. */
public class NetBenchmark extends MeanTime {
    @Param({"320x240", "1024x1024"})
    public String size = "";

    @Param("8")
    public int frames;

    private final CraterDetector canny = Detectors.named("canny");
    private final CraterDetector net = Detectors.named("net");
    private final List<Supplier<float[]>> passes = new ArrayList<>();
    private List<GreyImage> all;
    private int turn;

    @Setup
    public void read() {
        NativeLibrary.useOneThread();
        all = RealImage.NAC.windows(size, frames);
        GreyImage frame = all.get(0);
        // Each level has a net of its own, so that none pays for a change of size.
        for (int shrink = 1; frame.height() / shrink > NetFormat.GRAIN; shrink *= 2) {
            Network network = new Network(ModelFile.shipped());
            int across = NetFormat.padded(frame.width() / shrink);
            int down = NetFormat.padded(frame.height() / shrink);
            float[] input = NetFormat.normalise(frame.crop(0, 0, across, down));
            passes.add(() -> network.forward(input, across, down));
        }
    }

    @Benchmark
    public List<Crater> whole() {
        return net.detect(next());
    }

    @Benchmark
    public List<float[]> bareForwardPasses() {
        return passes.stream().map(Supplier::get).toList();
    }

    @Benchmark
    public List<Crater> canny() {
        return canny.detect(next());
    }

    private GreyImage next() {
        turn = (turn + 1) % frames;
        return all.get(turn);
    }
}
