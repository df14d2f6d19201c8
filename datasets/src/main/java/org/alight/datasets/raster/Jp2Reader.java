package org.alight.datasets.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** JPEG 2000, placed by the GeoTIFF tags in its GeoJP2 box or by a world file. */
final class Jp2Reader {
    private static final String GEO_JP2 = "b14bf8bd083d4b43a5ae8cd7d5a6ce03";
    private static final int UUID_BYTES = 16;
    private static final int SRGB = 16;
    private static final int SYCC = 18;

    private Jp2Reader() {}

    static Raster open(ByteFile file) {
        Jp2Boxes boxes = Jp2Boxes.of(file);
        Pixels pixels = pixels(file, boxes);
        Georeference place = boxes.all().stream()
                .filter(box -> box.type().equals("uuid") && box.end() - box.start() > UUID_BYTES)
                .filter(box -> HexFormat.of()
                        .formatHex(file.read(box.start(), UUID_BYTES).array())
                        .equals(GEO_JP2))
                .findFirst()
                .map(box -> TiffReader.georeference(new TiffDirectory(file, box.start() + UUID_BYTES)))
                .or(() -> Optional.ofNullable(WorldFile.beside(file.path())))
                .orElse(null);
        List<String> warnings = new ArrayList<>();
        if (place == null && boxes.first("asoc").isPresent()) {
            warnings.add("its map, if it has one, is only in GML, which is not read; convert it with gdal_translate");
        }
        if (place != null && mayMisplaceItsParallel(place.keys())) {
            warnings.add("its map has a centre latitude and no standard parallel, as older HiRISE products wrongly do;"
                    + " if it is one, put its .LBL file beside it");
        }
        int space = boxes.first("colr")
                .map(box -> file.read(box.start() + 3, 4).getInt())
                .orElse(SRGB);
        int bands = pixels.shape().bands();
        Colour colour = Colour.of(
                bands >= 3 && (space == SRGB || space == SYCC),
                bands == 4 && boxes.first("cdef").isPresent() ? 3 : Colour.OPAQUE);
        return new Raster(file.path(), new Header("JPEG 2000", colour, Coding.PLAIN, place, warnings), pixels);
    }

    /** For a label that describes the file's values itself. */
    static Pixels pixels(Path path) {
        try (ByteFile file = new ByteFile(path)) {
            return pixels(file, Jp2Boxes.of(file));
        }
    }

    private static Pixels pixels(ByteFile file, Jp2Boxes boxes) {
        if (boxes.first("pclr").isPresent()) {
            throw RasterFiles.unsupported(file.path(), "JPEG 2000 with a palette");
        }
        return new Jp2Pixels(
                file, boxes.first("jp2c").orElseThrow(() -> RasterFiles.damaged(file.path(), "it has no pixels")));
    }

    private static boolean mayMisplaceItsParallel(GeoKeys keys) {
        return keys.code(GeoKeys.METHOD) == Method.EQUIRECTANGULAR.code
                && keys.originLatitude() != 0
                && keys.number(0, GeoKeys.FIRST_PARALLEL) == 0;
    }
}
