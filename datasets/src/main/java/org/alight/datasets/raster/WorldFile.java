package org.alight.datasets.raster;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.files.TextFile;
import org.jspecify.annotations.Nullable;

/** What places a picture on a map from beside it: a world file with its .prj. */
final class WorldFile {
    private static final int MOST_BYTES = 1 << 16;

    private WorldFile() {}

    static @Nullable Georeference beside(Path image) {
        String ending = RasterFiles.extension(image);
        String shortForm = ending.isEmpty() ? "wld" : "" + ending.charAt(0) + ending.charAt(ending.length() - 1) + 'w';
        return RasterFiles.companion(image, shortForm, ending + "w", "wld")
                .map(WorldFile::read)
                .map(toMap -> new Georeference(toMap, system(image)))
                .orElse(null);
    }

    /** What a file says of itself, with what it lacks taken from beside it. */
    static @Nullable Georeference completing(@Nullable Georeference own, Path image) {
        if (own == null) {
            return beside(image);
        }
        return own.statesUnit() || own.keys().namesSystem() ? own : new Georeference(own.toMap(), system(image));
    }

    private static GeoKeys system(Path image) {
        return SystemText.keys(RasterFiles.companion(image, "prj")
                .map(file -> TextFile.read(file, MOST_BYTES))
                .orElse(""));
    }

    private static Affine read(Path file) {
        List<String> lines = TextFile.read(file, MOST_BYTES).lines().toList();
        double[] terms = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .limit(6)
                .mapToDouble(i -> Numbers.parse(lines.get(i).replace(',', '.'))
                        .orElseThrow(() -> new BadInputException(
                                file, i + 1, "is not a number; a world file has six, one on each line")))
                .toArray();
        if (terms.length < 6) {
            throw new BadInputException(file, "has " + terms.length + " numbers; a world file needs six");
        }
        // The last two give the centre of the top-left pixel.
        return new Affine(terms[4], terms[0], terms[2], terms[5], terms[1], terms[3]).from(-0.5, -0.5);
    }
}
