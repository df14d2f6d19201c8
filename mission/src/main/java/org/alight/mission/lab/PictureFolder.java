package org.alight.mission.lab;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.alight.datasets.raster.Raster;
import org.alight.datasets.raster.RasterFiles;
import org.alight.files.BadInputException;
import org.alight.rig.video.Video;
import org.alight.vision.image.GreyImage;

/** A folder's pictures as a video, in the order of their names, with frame_9 before frame_10. */
public final class PictureFolder implements Video {
    private static final long MOST_PIXELS = 100_000_000;
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final Iterator<Path> files;

    PictureFolder(Path folder) {
        files = list(folder).iterator();
    }

    /** The pictures in and below a folder, or a single picture. */
    public static List<Path> list(Path place) {
        return RasterFiles.under(place).stream()
                .filter(RasterFiles::isImage)
                .sorted(Comparator.comparing(file -> DIGITS.matcher(file.toString())
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group())))
                .toList();
    }

    /** A picture on the scale of its file. */
    public static GreyImage readAsStored(Path file) {
        try (Raster raster = Raster.open(file)) {
            if ((long) raster.width() * raster.height() > MOST_PIXELS) {
                throw new BadInputException(
                        file, "is over 100 million pixels, too large for a frame; use smaller ones");
            }
            return raster.read();
        }
    }

    /** A picture in grey levels from 0 to 255; one on another scale is brought to that. */
    public static GreyImage read(Path file) {
        GreyImage image = readAsStored(file);
        double[] range = image.quantiles(0, 1);
        double black = Math.min(0, range[0]);
        return (black == 0 && range[1] > 1 && range[1] <= 255) || !(range[1] > black)
                ? image
                : GreyImage.of(
                        image.width(),
                        image.height(),
                        (x, y) -> 255 * (image.at((int) x, (int) y) - black) / (range[1] - black));
    }

    @Override
    public Optional<GreyImage> next() {
        return files.hasNext() ? Optional.of(read(files.next())) : Optional.empty();
    }

    @Override
    public void close() {
        // Each picture is closed as it is read.
    }
}
