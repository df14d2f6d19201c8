package org.alight.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.alight.files.BadInputException;
import org.alight.files.Require;
import org.alight.mission.locate.Footage;
import org.alight.mission.locate.SiteMap;
import org.alight.mission.recovery.KnownHeight;
import org.alight.mission.recovery.TimesTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code replay} for a recording that has no poses. */
final class RecoveryOptions {
    @Option(
            names = "--height",
            paramLabel = "M",
            description = "With no poses: the camera's height above the ground's mean plane.")
    private @Nullable Double height;

    @Option(
            names = "--height-frame",
            paramLabel = "NAME",
            description = "The picture, or frame from 0, at that height (default: the first placed).")
    private @Nullable String heightFrame;

    @Mixin
    private MapOptions map;

    @Option(
            names = "--times",
            paramLabel = "CSV",
            description = "With no poses: a table of frame,time_s (default: a video's own, or 1 s apart).")
    private @Nullable Path times;

    /** Whether any is given, which asks for the poses to be recovered. */
    boolean isGiven() {
        return hasScale() || heightFrame != null || times != null;
    }

    boolean hasScale() {
        return height != null || map.isGiven();
    }

    Optional<SiteMap> map(Output output) {
        return map.open(output);
    }

    Optional<TimesTable> times() {
        return Optional.ofNullable(times).map(TimesTable::read);
    }

    Optional<KnownHeight> height(Footage footage, Optional<TimesTable> table) {
        if (height == null) {
            if (heightFrame != null) {
                throw new BadInputException("--height-frame names the frame at which --height holds; give that too");
            }
            return Optional.empty();
        }
        Require.between("--height", height, 0.01, 1e6);
        return Optional.of(
                heightFrame == null
                        ? new KnownHeight(height, OptionalInt.empty())
                        : KnownHeight.at(height, heightFrame, footage, table));
    }
}
