package org.alight.mission.replay;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.alight.files.BadInputException;
import org.alight.mission.lab.PictureFolder;
import org.alight.mission.locate.FrameNames;
import org.alight.vision.image.GreyImage;

/** Finds each pose's picture in a folder: by its name, or else by its turn among the folder's images. */
public final class RecordedFrames {
    private RecordedFrames() {}

    /** Every picture is found at once, and read when it is asked for. */
    public static Function<Pose, GreyImage> inFolder(Path folder, List<Pose> poses) {
        List<Path> images = PictureFolder.list(folder);
        if (poses.stream().anyMatch(pose -> pose.frame().isEmpty()) && images.size() != poses.size()) {
            throw new BadInputException(
                    folder,
                    "holds " + images.size() + " images for " + poses.size()
                            + " poses; name each pose's image in a column 'frame'");
        }
        FrameNames names = FrameNames.of(folder, images);
        Map<Pose, Path> files = new HashMap<>();
        for (int turn = 0; turn < poses.size(); turn++) {
            Pose pose = poses.get(turn);
            int number = pose.frame().isEmpty()
                    ? turn
                    : names.numberOf(pose.frame())
                            .orElseThrow(() -> new BadInputException(pose.place() + ": the frame '" + pose.frame()
                                    + "' is not in " + folder + "; give an image's name, or its number from 0"));
            files.put(pose, images.get(number));
        }
        return pose ->
                PictureFolder.readAsStored(Objects.requireNonNull(files.get(pose), "a pose that is not in the table"));
    }
}
