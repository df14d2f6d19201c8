package org.alight.mission.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.CsvTable;
import org.alight.files.Numbers;
import org.alight.mission.onboard.Look;
import org.alight.navigation.path.CameraPath;
import org.alight.vision.crater.Crater;
import org.alight.vision.ground.GroundCrater;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The craters of all the frames that were searched, each once. */
public final class CraterCatalogue {
    private static final double SAME_CRATER_IOU = 0.35;

    private final CameraPath path;
    /** By the octave of the diameter, and a square of twice that octave's largest. */
    private final Map<Square, List<Entry>> squares = new HashMap<>();

    private final List<Entry> entries = new ArrayList<>();

    private record Square(int octave, long column, long row) {

        static Square of(int octave, double x, double y) {
            return new Square(octave, (long) Math.floor(Math.scalb(x, -octave - 2)), (long)
                    Math.floor(Math.scalb(y, -octave - 2)));
        }
    }

    /** A mean of its sightings, in which finer ones count for more. */
    private static final class Entry {
        private Crater crater;
        private double weight;
        private int frames = 1;

        Entry(Crater crater, double weight) {
            this.crater = crater;
            this.weight = weight;
        }

        void add(Crater seen, double worth) {
            weight += worth;
            double share = worth / weight;
            crater = new Crater(
                    crater.x() + share * (seen.x() - crater.x()),
                    crater.y() + share * (seen.y() - crater.y()),
                    crater.diameter() + share * (seen.diameter() - crater.diameter()),
                    Math.max(crater.score(), seen.score()));
            frames++;
        }
    }

    public CraterCatalogue(CameraPath path) {
        this.path = path;
    }

    /** Heights are measured only in the landing zone, so each crater is slid along its ray to the tracked points' height. */
    public void add(int frame, Look look) {
        for (GroundCrater crater : look.sighting().craters()) {
            Vector3D ray = look.surface().under(crater.centre()).subtract(look.position());
            Vector3D place = path.groundAlong(frame, ray);
            double range = place.distance(look.position());
            add(
                    new Crater(place.getX(), place.getY(), 2 * crater.radius() * range / ray.getNorm(), crater.score()),
                    crater.score() / (range * range));
        }
    }

    /** The largest first. */
    public List<GroundCrater> craters() {
        return sorted().map(entry -> entry.crater)
                .map(crater ->
                        new GroundCrater(new GroundPoint(crater.x(), crater.y()), crater.radius(), crater.score()))
                .toList();
    }

    String csv() {
        CsvTable table = new CsvTable("x_m,y_m,diameter_m,score,frames");
        sorted().forEach(entry -> table.row(
                Numbers.round(entry.crater.x(), 3),
                Numbers.round(entry.crater.y(), 3),
                Numbers.round(entry.crater.diameter(), 3),
                Numbers.round(entry.crater.score(), 3),
                entry.frames));
        return table.toString();
    }

    private Stream<Entry> sorted() {
        return entries.stream().sorted(Comparator.comparingDouble(entry -> -entry.crater.diameter()));
    }

    private void add(Crater seen, double weight) {
        int octave = Math.getExponent(seen.diameter());
        IntStream.range(0, 27)
                .mapToObj(i -> {
                    Square own = Square.of(octave + i / 9 - 1, seen.x(), seen.y());
                    return new Square(own.octave(), own.column() + i % 3 - 1, own.row() + i / 3 % 3 - 1);
                })
                .flatMap(square -> squares.getOrDefault(square, List.of()).stream())
                .filter(entry -> entry.crater.iou(seen) > SAME_CRATER_IOU)
                .max(Comparator.comparingDouble(entry -> entry.crater.iou(seen)))
                .ifPresentOrElse(entry -> entry.add(seen, weight), () -> {
                    Entry entry = new Entry(seen, weight);
                    entries.add(entry);
                    squares.computeIfAbsent(Square.of(octave, seen.x(), seen.y()), square -> new ArrayList<>())
                            .add(entry);
                });
    }
}
