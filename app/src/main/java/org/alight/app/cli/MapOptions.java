package org.alight.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.alight.files.BadInputException;
import org.alight.files.Require;
import org.alight.mission.locate.SiteMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a map to place frames on. */
final class MapOptions {
    @Option(
            names = "--map",
            paramLabel = "IMAGE",
            description = "A picture of the ground from straight above, under any Sun.")
    private @Nullable Path file;

    @Option(names = "--map-gsd", paramLabel = "M", description = "Its metres a pixel (default: from the file).")
    private @Nullable Double gsd;

    boolean isGiven() {
        return file != null;
    }

    Optional<SiteMap> open(Output output) {
        if (gsd != null) {
            Require.between("--map-gsd", gsd, 1e-6, 1e5);
            if (file == null) {
                throw new BadInputException("--map-gsd is a map's scale; name the map with --map");
            }
        }
        Optional<SiteMap> map = Optional.ofNullable(file).map(path -> SiteMap.open(path, Optional.ofNullable(gsd)));
        map.ifPresent(opened -> opened.warnings().forEach(output::warn));
        return map;
    }
}
