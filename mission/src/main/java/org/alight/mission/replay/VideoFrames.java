package org.alight.mission.replay;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.alight.files.BadInputException;
import org.alight.rig.video.FfmpegVideo;
import org.alight.rig.video.Video;
import org.alight.vision.image.GreyImage;

/** Finds each pose's picture in a video: by its number from 0, or else by its turn. */
public final class VideoFrames {

    private VideoFrames() {}

    public static Function<Pose, GreyImage> read(Path file, List<Pose> poses) {
        Map<Pose, Integer> numbers = new LinkedHashMap<>();
        for (int turn = 0; turn < poses.size(); turn++) {
            numbers.put(poses.get(turn), number(poses.get(turn), turn));
        }
        Set<Integer> wanted = Set.copyOf(numbers.values());
        boolean isInOrder = poses.stream().anyMatch(pose -> pose.frame().isEmpty());
        Map<Integer, GreyImage> pictures = new HashMap<>();
        int count = 0;
        try (Video video = FfmpegVideo.ofFile(file)) {
            for (Optional<GreyImage> next = video.next(); next.isPresent(); next = video.next()) {
                RecordedFrames.requireRoom(file, next.get().width(), next.get().height(), wanted.size());
                if (wanted.contains(count)) {
                    pictures.put(count, next.get());
                }
                count++;
                if (!isInOrder && pictures.size() == wanted.size()) {
                    break;
                }
            }
        }
        String length = count + " frames";
        if (isInOrder && count != poses.size()) {
            throw new BadInputException(
                    file,
                    "holds " + length + " for " + poses.size()
                            + " poses; give each pose's frame, counted from 0, in a column 'frame'");
        }
        return pose -> Optional.ofNullable(pictures.get(numbers.get(pose)))
                .orElseThrow(() -> new BadInputException(pose.place() + ": the frame " + pose.frame() + " is not in "
                        + file + ", which has " + length + "; count them from 0"));
    }

    private static int number(Pose pose, int turn) {
        if (pose.frame().isEmpty()) {
            return turn;
        }
        if (!pose.frame().matches("\\d{1,9}")) {
            throw new BadInputException(pose.place() + ": the frame '" + pose.frame()
                    + "' is no number; a video's frames are counted from 0");
        }
        return Integer.parseInt(pose.frame());
    }
}
