package org.alight.datasets.labels;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.alight.datasets.raster.Geolocation;
import org.alight.datasets.raster.Georeference;
import org.alight.datasets.raster.Raster;

/** What labels need to know of their image. */
record Picture(Path file, int width, int height, Optional<Georeference> map, Optional<Geolocation> place) {

    static Picture of(Path file, Warnings warnings) {
        try (Raster raster = Raster.open(file)) {
            raster.warnings().forEach(warning -> warnings.count("an image: " + warning, file));
            return new Picture(file, raster.width(), raster.height(), raster.georeference(), raster.geolocation());
        }
    }

    LabelledImage with(List<Label> labels) {
        return new LabelledImage(file, width, height, labels);
    }

    boolean holds(double x, double y) {
        return x >= 0 && y >= 0 && x <= width && y <= height;
    }

    boolean touches(Label label) {
        return Math.abs(2 * label.x() - width) <= width + label.width()
                && Math.abs(2 * label.y() - height) <= height + label.height();
    }
}
