package org.alight.datasets.raster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alight.datasets.xml.XmlElement;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.files.TextFile;
import org.jspecify.annotations.Nullable;

/** What places a picture on a map from beside it: a world file with its .prj, or the .aux.xml that GDAL leaves. */
final class WorldFile {
    private static final int MOST_BYTES = 1 << 16;

    private WorldFile() {}

    static @Nullable Georeference beside(Path image) {
        String ending = RasterFiles.extension(image);
        String shortForm = ending.isEmpty() ? "wld" : "" + ending.charAt(0) + ending.charAt(ending.length() - 1) + 'w';
        Optional<XmlElement> auxiliary = Optional.of(image.resolveSibling(image.getFileName() + ".aux.xml"))
                .filter(Files::isRegularFile)
                .map(XmlElement::read);
        return RasterFiles.companion(image, shortForm, ending + "w", "wld")
                .map(WorldFile::read)
                .or(() -> auxiliary.flatMap(xml -> xml.find("GeoTransform")).map(WorldFile::geotransform))
                .map(toMap -> new Georeference(
                        toMap,
                        SystemText.keys(RasterFiles.companion(image, "prj")
                                .map(file -> TextFile.read(file, MOST_BYTES))
                                .or(() -> auxiliary
                                        .flatMap(xml -> xml.find("SRS"))
                                        .map(XmlElement::text))
                                .orElse(""))))
                .orElse(null);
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

    private static Affine geotransform(XmlElement element) {
        double[] terms = Arrays.stream(element.text().split(",", -1))
                .flatMapToDouble(term -> Numbers.parse(term).stream())
                .toArray();
        if (terms.length != 6) {
            throw element.error("does not hold six numbers; mend it or delete the file");
        }
        return new Affine(terms[0], terms[1], terms[2], terms[3], terms[4], terms[5]);
    }
}
