package org.alight.datasets.labels;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.calibration.camera.Pixel;

/**
 * What follows the first five numbers of a YOLO file's lines: more corners, keypoints, or a track's number. Only
 * data.yaml says which, so without it they are told by where the points lie.
 *
 * @param keypointSize the numbers in a keypoint, 2 or 3; 0 where there are none
 * @param scoreColumn where a box's score is; 0 for none
 */
record YoloTail(int keypointSize, int scoreColumn) {
    private static final int BOX = 5;
    private static final YoloTail CORNERS = new YoloTail(0, 0);
    private static final YoloTail TRACKED = new YoloTail(0, BOX);

    static YoloTail of(List<double[]> lines, Path file, Warnings warnings) {
        int length = lines.get(0).length;
        if (length < BOX + 2 || lines.stream().anyMatch(line -> line.length != length)) {
            return CORNERS;
        }
        Optional<YoloTail> declared = YoloProject.near(LabelFiles.folderOf(file))
                .keypointShape()
                .filter(shape -> length - BOX - shape[0] * shape[1] == 0 || length - BOX - shape[0] * shape[1] == 1)
                .map(shape -> new YoloTail((int) shape[1], length - BOX > shape[0] * shape[1] ? length - 1 : 0));
        if (declared.isPresent()) {
            return declared.get();
        }
        if (length == BOX + 2 && lines.stream().allMatch(line -> line[BOX + 1] >= 1 && line[BOX + 1] % 1 == 0)) {
            return TRACKED;
        }
        Optional<YoloTail> guess = Stream.of(3, 2)
                .filter(size -> (length - BOX) % size <= 1)
                .map(size -> new YoloTail(size, (length - BOX) % size == 1 ? length - 1 : 0))
                .filter(tail -> lines.stream().allMatch(tail::liesInBox)
                        && lines.stream().anyMatch(tail::isNoPolygon))
                .findFirst();
        guess.ifPresent(tail -> warnings.count(
                "YOLO files read as boxes with keypoints, not as polygons (kpt_shape in data.yaml settles it)", file));
        return guess.orElse(CORNERS);
    }

    /** How many of a line's numbers, after the class, place the crater. */
    int coordinates(double[] line) {
        return equals(CORNERS) ? (line.length - 1) / 2 * 2 : BOX - 1;
    }

    double score(double[] line) {
        int column = equals(CORNERS) && line.length % 2 == 0 ? line.length - 1 : scoreColumn;
        return column == 0 ? 1 : line[column];
    }

    private IntStream starts(double[] line) {
        return IntStream.range(0, (line.length - BOX) / keypointSize).map(i -> BOX + i * keypointSize);
    }

    /** One that is not marked is written as 0, 0. */
    private List<Pixel> keypoints(double[] line) {
        return starts(line)
                .filter(at -> (line[at] != 0 || line[at + 1] != 0) && (keypointSize == 2 || line[at + 2] != 0))
                .mapToObj(at -> new Pixel(line[at], line[at + 1]))
                .toList();
    }

    private boolean liesInBox(double[] line) {
        return keypoints(line).stream()
                .allMatch(point -> Math.abs(point.x() - line[1]) <= 0.75 * line[3]
                        && Math.abs(point.y() - line[2]) <= 0.75 * line[4]);
    }

    /** As a crater's outline, the box's centre would be a corner amid the others, or its size a corner far from them. */
    private boolean isNoPolygon(double[] line) {
        List<Pixel> points = keypoints(line);
        if (points.isEmpty()
                || (keypointSize == 3
                        && starts(line).allMatch(at -> line[at + 2] % 1 == 0)
                        && (line.length % 2 == 0 || starts(line).anyMatch(at -> line[at + 2] == 2)))) {
            return true;
        }
        if (keypointSize == 3 && scoreColumn == 0) {
            return false;
        }
        Pixel centre = new Pixel(line[1], line[2]);
        Pixel mean = new Pixel(
                points.stream().mapToDouble(Pixel::x).average().orElseThrow(),
                points.stream().mapToDouble(Pixel::y).average().orElseThrow());
        double reach = points.stream()
                .mapToDouble(point -> Outlines.distance(point, centre))
                .max()
                .orElseThrow();
        return Outlines.distance(mean, centre) <= 0.25 * reach
                || Outlines.distance(new Pixel(line[3], line[4]), centre) > 3 * reach;
    }
}
