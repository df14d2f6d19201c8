package org.alight.datasets.labels;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.alight.calibration.camera.Pixel;
import org.alight.files.BadInputException;

/**
 * What one file says about one image, before the image is known.
 *
 * @param image how the file refers to the image; empty where only its own name does
 * @param classNames the names that the file gives to class numbers
 */
record Sheet(Path file, Format format, ImageName image, List<Mark> marks, Map<String, String> classNames, Units units) {

    Sheet(Path file, Format format, ImageName image, List<Mark> marks, Map<String, String> classNames) {
        this(file, format, image, marks, classNames, Units.PIXELS);
    }

    enum Format {
        TABLE("tables"),
        YOLO("YOLO"),
        VOC("Pascal VOC"),
        COCO("COCO"),
        DOTA("DOTA"),
        ULTRALYTICS("Ultralytics"),
        LABELME("labelme"),
        CVAT("CVAT"),
        GEOJSON("GeoJSON"),
        CRATERSTATS("craterstats"),
        CATALOGUE("catalogue");

        final String title;

        Format(String title) {
            this.title = title;
        }

        /** Whether a file lists all the images that it is about. */
        boolean listsImages() {
            return this == COCO || this == CVAT;
        }

        /** Whether it is what a dataset was converted from, where it lies beside another format. */
        boolean isSource() {
            return compareTo(DOTA) >= 0;
        }
    }

    /**
     * What the marks' numbers are.
     *
     * @param system the coordinate system that the file names; empty for none
     * @param metresPerSize for a size that is given as a number; NaN if its unit is not stated
     */
    record Units(Space space, String system, double metresPerSize) {
        static final Units PIXELS = of(Space.PIXELS);

        static Units of(Space space) {
            return new Units(space, "", Double.NaN);
        }

        boolean areOnMap() {
            return space == Space.LON_LAT || space == Space.SOME_MAP;
        }
    }

    enum Space {
        PIXELS,
        /** Taken to be pixels, though nothing says so. */
        UNSAID,
        FRACTIONS,
        LON_LAT,
        /** Degrees, or the coordinates of a map. */
        SOME_MAP
    }

    /** A stated size of zero, like an empty name or id, is none. */
    record ImageName(String name, String id, double width, double height) {
        static final ImageName NONE = of("");

        static ImageName of(String name) {
            return new ImageName(name, "", 0, 0);
        }
    }

    /**
     * A label of any class, in its sheet's units.
     *
     * @param place the file and line, for messages
     * @param outline the corners of a polygon, which is measured once they are in pixels; none for a plain box
     */
    record Mark(String place, String className, Label label, double votes, List<Pixel> outline) {
        static final double NO_VOTES = Double.NaN;
        private static final double FARTHEST = 1e9;

        Mark {
            if (label.width() < 0 || label.height() < 0) {
                throw new BadInputException(place + ": the crater's size is negative; check the order of the values");
            }
            if (!(Math.abs(label.x()) + Math.abs(label.y()) + label.width() + label.height() < FARTHEST)) {
                throw new BadInputException(place + ": the crater is beyond any image; give it in pixels");
            }
        }

        Mark(String place, String className, Label label, double votes) {
            this(place, className, label, votes, List.of());
        }

        Mark(String place, String className, Label label) {
            this(place, className, label, NO_VOTES);
        }

        Mark as(Label other) {
            return new Mark(place, className, other, votes);
        }
    }

    Sheet withPixels(List<Mark> others) {
        return new Sheet(file, format, image, others, classNames);
    }
}
