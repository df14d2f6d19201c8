package org.alight.datasets.labels;

import java.nio.file.Path;
import java.util.List;
import org.alight.datasets.raster.Raster;
import org.alight.vision.image.GreyImage;

/** An image of a dataset with its craters. */
public record LabelledImage(Path file, int width, int height, List<Label> labels) {

    public LabelledImage {
        labels = List.copyOf(labels);
    }

    public GreyImage read() {
        try (Raster raster = Raster.open(file)) {
            return raster.read();
        }
    }
}
