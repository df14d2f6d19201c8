package org.alight.mission.recovery;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.alight.files.BadInputException;
import org.alight.mission.locate.Footage;
import org.alight.navigation.path.CameraPath;

/**
 * The camera's height above the ground's mean plane, which gives a path its scale.
 *
 * @param frame at which it holds; empty for the first that is placed
 */
public record KnownHeight(double metres, OptionalInt frame) {

    /** At a frame as a user names it: a picture, a number from 0, or for a video a row of its table of times. */
    public static KnownHeight at(double metres, String name, Footage footage, Optional<TimesTable> times) {
        int frame = footage.names()
                .numberOf(name)
                .or(() -> times.filter(table -> footage.isVideo())
                        .flatMap(table -> table.rowOf(name).stream().boxed().findFirst()))
                .orElseThrow(() -> new BadInputException(
                        "--height-frame is '" + name + "', which is no frame of " + footage.place()
                                + (footage.isVideo()
                                        ? "; a video's frames are counted from 0"
                                        : "; give a picture's name, or its number from 0")));
        return new KnownHeight(metres, OptionalInt.of(frame));
    }

    /** Of the recording's paths, the one to which the height belongs. */
    CameraPath pathIn(TrackedFootage recording) {
        if (frame.isEmpty()) {
            return recording.paths().get(0);
        }
        int number = frame.getAsInt();
        if (number >= recording.length()) {
            throw new BadInputException("--height-frame is " + number + ", and "
                    + recording.footage().place() + " has " + recording.length() + " frames; count them from 0");
        }
        CameraPath longest = recording.paths().get(0);
        return recording.paths().stream()
                .filter(path -> path.poses().containsKey(number))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--height-frame " + recording.name(number)
                        + " was not placed: " + recording.whyNotPlaced(number) + "; give the height at a frame from "
                        + recording.name(longest.poses().firstKey()) + " to "
                        + recording.name(longest.poses().lastKey())));
    }

    int frameOn(CameraPath path) {
        return frame.orElse(path.poses().firstKey());
    }

    /** The height that a path has there, in its own unit. */
    double on(CameraPath path) {
        return Objects.requireNonNull(path.poses().get(frameOn(path)))
                .position()
                .getZ();
    }

    CameraPath scale(CameraPath path) {
        if (!(on(path) > 0)) {
            throw new BadInputException(
                    "at --height-frame the camera is below the ground's mean plane; give the height at an earlier frame");
        }
        return path.withHeight(frameOn(path), metres);
    }
}
