package org.alight.datasets.raster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.alight.datasets.xml.XmlElement;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.jspecify.annotations.Nullable;

/** What GDAL keeps beside a raster of any format: a mask in .msk, and in .aux.xml what overrules the file itself. */
final class Sidecars {
    private Sidecars() {}

    static Raster apply(Raster raster, Path named) {
        Header header = beside(named, ".aux.xml")
                .map(file -> amended(
                        raster.header(),
                        XmlElement.read(file),
                        raster.pixels().shape().type()))
                .orElse(raster.header());
        Pixels mask = raster.mask()
                .or(() -> beside(named, ".msk").map(file -> mask(file, raster)))
                .orElse(null);
        return new Raster(raster.file(), header, raster.pixels(), mask);
    }

    private static Optional<Path> beside(Path file, String ending) {
        return Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                .map(spelling -> file.resolveSibling(file.getFileName() + spelling))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static Pixels mask(Path file, Raster raster) {
        try (ByteFile bytes = new ByteFile(file)) {
            Pixels mask = TiffReader.mask(file, new TiffDirectory(bytes, 0));
            if (mask.shape().width() != raster.width() || mask.shape().height() != raster.height()) {
                throw new BadInputException(
                        file,
                        "is not the size of " + raster.file()
                                + ", whose mask it should be; make it again or delete it");
            }
            return mask;
        }
    }

    private static Header amended(Header header, XmlElement root, SampleType type) {
        if (!root.is("PAMDataset")) {
            throw root.error("is not GDAL's <PAMDataset>; mend the file or delete it");
        }
        Coding coding = root.children("PAMRasterBand").stream()
                .filter(band -> band.attribute("band").isEmpty() || band.number("band") == 1)
                .findFirst()
                .map(band -> amended(header.coding(), band, type))
                .orElse(header.coding());
        return new Header(
                header.format(),
                header.colour(),
                coding,
                amended(header.georeference(), root),
                header.warnings(),
                header.nominalGsd());
    }

    /** The file's own nodata stays unknown too. */
    private static Coding amended(Coding own, XmlElement band, SampleType type) {
        OptionalDouble nodata = band.find("NoDataValue")
                .map(value ->
                        OptionalDouble.of(Coding.notFinite(value.text()).orElseGet(() -> type.rounded(value.number()))))
                .orElse(own.nodata());
        return new Coding(
                nodata,
                own.special().or(Coding.anyOf(own.nodata().stream().toArray())),
                band.find("Scale").map(XmlElement::number).orElse(own.scale()),
                band.find("Offset").map(XmlElement::number).orElse(own.offset()),
                band.find("UnitType").map(XmlElement::text).orElse(own.unit()));
    }

    private static @Nullable Georeference amended(@Nullable Georeference own, XmlElement root) {
        return root.find("GeoTransform")
                .map(Sidecars::geotransform)
                .or(() -> Optional.ofNullable(own).map(Georeference::toMap))
                .map(toMap -> new Georeference(
                        toMap,
                        root.find("SRS")
                                .map(system -> SystemText.keys(system.text()))
                                .orElse(own == null ? GeoKeys.UNSTATED : own.keys())))
                .orElse(null);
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
