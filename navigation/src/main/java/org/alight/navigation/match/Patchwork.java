package org.alight.navigation.match;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alight.calibration.camera.Pixel;
import org.alight.navigation.geometry.Homography;
import org.alight.navigation.geometry.Match;
import org.alight.vision.crater.Crater;

/** The matches of several trials. Over relief one homography holds for one slope only, and the others need their own. */
final class Patchwork {
    /** Of the frame's size: how far relief may move a patch from where the first one's homography has it. */
    private static final double MOST_PARALLAX = 0.15;

    private static final int NEIGHBOURS = 8;

    private final CraterField frame;
    private final int frameSize;
    private final Homography first;
    private final Map<Pixel, Match> matches = new LinkedHashMap<>();

    Patchwork(CraterField frame, int frameSize, Homography first, List<Match> patch) {
        this.frame = frame;
        this.frameSize = frameSize;
        this.first = first;
        patch.forEach(match -> matches.put(match.from(), match));
    }

    /** The map's pixels to one of the frame's; NaN beyond the horizon. */
    double scaleAt(Crater crater) {
        return first.scaleAt(centre(crater));
    }

    /** Whether hardly any of the sure craters about one are matched. */
    boolean isBare(Crater crater) {
        int[] near =
                frame.nearest(crater, NEIGHBOURS, 0.7 * crater.diameter(), other -> other.score() >= TriadIndex.SURE);
        return Arrays.stream(near)
                        .filter(i -> matches.containsKey(centre(frame.get(i))))
                        .count()
                <= NEIGHBOURS / 4;
    }

    /** Unless it lies elsewhere on the map. */
    void add(List<Match> patch) {
        if (patch.stream()
                        .filter(match -> first.error(match) < MOST_PARALLAX * frameSize * first.scaleAt(match.from()))
                        .count()
                > patch.size() / 2) {
            patch.forEach(match -> matches.putIfAbsent(match.from(), match));
        }
    }

    /** Less those that stray from their neighbours: beyond its own slope, a trial picks up some by chance. */
    List<Match> matches() {
        List<Match> all = List.copyOf(matches.values());
        Homography mean = Homography.fit(all).orElse(first);
        double[] strays = all.stream().mapToDouble(match -> stray(match, mean)).toArray();
        double limit = 3 * median(Arrays.stream(strays));
        return IntStream.range(0, all.size())
                .filter(i -> strays[i] <= limit)
                .mapToObj(all::get)
                .toList();
    }

    private double stray(Match match, Homography mean) {
        Crater here = new Crater(match.from().x(), match.from().y(), 0, 0);
        List<Pixel> errors = Arrays.stream(
                        frame.nearest(here, NEIGHBOURS, 0, other -> matches.containsKey(centre(other))))
                .mapToObj(i -> error(Objects.requireNonNull(matches.get(centre(frame.get(i)))), mean))
                .toList();
        return error(match, mean)
                .distanceTo(new Pixel(
                        median(errors.stream().mapToDouble(Pixel::x)),
                        median(errors.stream().mapToDouble(Pixel::y))));
    }

    private static Pixel error(Match match, Homography mean) {
        Pixel flat = mean.apply(match.from());
        return new Pixel(match.to().x() - flat.x(), match.to().y() - flat.y());
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    private static Pixel centre(Crater crater) {
        return new Pixel(crater.x(), crater.y());
    }
}
