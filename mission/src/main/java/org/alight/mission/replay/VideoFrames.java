package org.alight.mission.replay;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.alight.files.BadInputException;
import org.alight.rig.video.FfmpegVideo;
import org.alight.vision.image.GreyImage;
import org.jspecify.annotations.Nullable;

/**
 * Finds each pose's picture in a video: by its number from 0, or else by its turn. One picture is held at a time, and
 * the video is closed once the last that a pose names has been read.
 */
public final class VideoFrames {
    private final Path file;
    private final Function<Path, FfmpegVideo> opener;
    private final Map<Pose, Integer> numbers = new HashMap<>();
    private final int last;

    private @Nullable FfmpegVideo video;
    private @Nullable GreyImage newest;
    private int passed;

    private VideoFrames(Path file, List<Pose> poses, Function<Path, FfmpegVideo> opener) {
        this.file = file;
        this.opener = opener;
        for (int turn = 0; turn < poses.size(); turn++) {
            numbers.put(poses.get(turn), number(poses.get(turn), turn));
        }
        last = numbers.values().stream().max(Integer::compare).orElse(0);
    }

    public static Function<Pose, GreyImage> read(Path file, List<Pose> poses) {
        return read(file, poses, FfmpegVideo::ofFile);
    }

    /** Pictures may be asked for in any order, but going back reads the video again from its start. */
    public static Function<Pose, GreyImage> read(Path file, List<Pose> poses, Function<Path, FfmpegVideo> opener) {
        try (FfmpegVideo video = opener.apply(file)) {
            if (poses.stream().anyMatch(pose -> pose.frame().isEmpty())) {
                requireLength(file, video, poses.size());
            }
        }
        return new VideoFrames(file, poses, opener)::picture;
    }

    private GreyImage picture(Pose pose) {
        int number = Objects.requireNonNull(numbers.get(pose), "a pose that is not in the table");
        if (newest != null && number == passed - 1) {
            return newest;
        }
        FfmpegVideo open = video == null || number < passed ? reopen() : video;
        while (passed < number && open.skip()) {
            passed++;
        }
        GreyImage picture = passed == number ? open.next().orElse(null) : null;
        newest = picture;
        if (picture == null || number == last) {
            open.close();
            video = null;
        }
        if (picture == null) {
            throw new BadInputException(pose.place() + ": the frame " + pose.frame() + " is not in " + file
                    + ", which has " + passed + " frames; count them from 0");
        }
        passed++;
        return picture;
    }

    private FfmpegVideo reopen() {
        if (video != null) {
            video.close();
        }
        passed = 0;
        video = opener.apply(file);
        return video;
    }

    /** A header's count may be a little off, so the frames themselves are counted. */
    private static void requireLength(Path file, FfmpegVideo video, int poses) {
        int count = 0;
        while (video.skip()) {
            count++;
        }
        if (count != poses) {
            throw new BadInputException(
                    file,
                    "holds " + count + " frames for " + poses
                            + " poses; give each pose's frame, counted from 0, in a column 'frame'");
        }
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
