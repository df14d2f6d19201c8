package org.alight.mission.replay;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.alight.datasets.raster.Raster;
import org.alight.datasets.raster.RasterFiles;
import org.alight.files.BadInputException;
import org.alight.mission.lab.PictureFolder;
import org.alight.vision.image.GreyImage;

/** Finds each pose's picture in a folder: by its name, or else by its turn among the folder's images. */
public final class RecordedFrames {
    private static final long MOST_PIXELS = 100_000_000;

    private RecordedFrames() {}

    public static Function<Pose, GreyImage> inFolder(Path folder, List<Pose> poses) {
        List<Path> images = PictureFolder.list(folder);
        if (poses.stream().anyMatch(pose -> pose.frame().isEmpty()) && images.size() != poses.size()) {
            throw new BadInputException(
                    folder,
                    "holds " + images.size() + " images for " + poses.size()
                            + " poses; name each pose's image in a column 'frame'");
        }
        return pose -> {
            try (Raster raster = Raster.open(find(pose, poses.indexOf(pose), folder, images))) {
                requireRoom(raster.file(), raster.width(), raster.height(), poses.size());
                return raster.read();
            }
        };
    }

    /** A replay holds all its frames in memory. */
    static void requireRoom(Path file, int width, int height, int frames) {
        if ((long) width * height * frames > MOST_PIXELS) {
            throw new BadInputException(
                    file, "makes the frames more than 100 million pixels in all; replay fewer or smaller ones");
        }
    }

    private static Path find(Pose pose, int turn, Path folder, List<Path> images) {
        if (pose.frame().isEmpty()) {
            return images.get(turn);
        }
        return images.stream()
                .filter(image -> image.equals(folder.resolve(pose.frame()))
                        || RasterFiles.stem(image).equals(pose.frame()))
                .findFirst()
                .or(() -> IntStream.range(0, images.size())
                        .filter(i -> pose.frame().equals(String.valueOf(i)))
                        .mapToObj(images::get)
                        .findFirst())
                .orElseThrow(() -> new BadInputException(pose.place() + ": the frame '" + pose.frame() + "' is not in "
                        + folder + "; give an image's name, or its number from 0"));
    }
}
