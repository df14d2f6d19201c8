package org.alight.datasets.raster;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.alight.datasets.xml.XmlElement;
import org.alight.files.BadInputException;

/** The first two- or three-dimensional array that a PDS4 label describes. */
final class Pds4Reader {
    private static final Pattern TYPE = Pattern.compile("(Signed|Unsigned|IEEE754)(LSB|MSB)?(Byte|2|4|Single|Double)");
    private static final Pattern BITS = Pattern.compile("(?:0[xX]|16#)([0-9A-Fa-f]{1,16})#?");

    private static final List<RawPixels.Interleave> BY_BAND_AXIS = List.of(
            RawPixels.Interleave.BAND_LINE_SAMPLE,
            RawPixels.Interleave.LINE_BAND_SAMPLE,
            RawPixels.Interleave.LINE_SAMPLE_BAND);

    private Pds4Reader() {}

    static Raster open(Path file) {
        XmlElement product = XmlElement.read(file);
        for (XmlElement area : product.children()) {
            for (XmlElement array : area.children()) {
                if (area.name().startsWith("File_Area") && array.name().matches("Array_[23]D.*")) {
                    Path data = RasterFiles.data(
                            file, area.get("File").get("file_name").text());
                    Pixels pixels = pixels(file, data, array);
                    Header header = Header.grey(
                            "PDS4", coding(array, pixels.shape().type()), Pds4Map.of(product, pixels.shape()));
                    return new Raster(file, header.withNominalGsd(Pds4Map.length(product, "pixel_resolution")), pixels);
                }
            }
        }
        throw new BadInputException(
                file, "is not a PDS4 label of an image; name an image, or a label with an Array_2D or Array_3D");
    }

    private static Pixels pixels(Path file, Path data, XmlElement array) {
        String kind = array.get("Element_Array").get("data_type").text();
        Matcher parts = TYPE.matcher(kind);
        if (!parts.matches()) {
            throw RasterFiles.unsupported(file, "samples of the type " + kind);
        }
        int bits = switch (parts.group(3)) {
            case "Byte" -> 8;
            case "2" -> 16;
            case "Double" -> 64;
            default -> 32;
        };
        SampleType type = SampleType.of(bits, kind.startsWith("Signed"), kind.startsWith("IEEE"))
                .orElseThrow(() -> RasterFiles.unsupported(file, "samples of the type " + kind));
        List<XmlElement> axes = new ArrayList<>(array.children("Axis_Array"));
        axes.sort(Comparator.comparingDouble(axis -> axis.get("sequence_number").number()));
        if (axes.size() != (array.name().startsWith("Array_2D") ? 2 : 3)) {
            throw array.error("has " + axes.size() + " axes; mend the label or download it again");
        }
        int bandAxis = IntStream.range(0, axes.size())
                .filter(i ->
                        axes.size() == 3 && !axes.get(i).get("axis_name").text().matches("(?i)lines?|samples?"))
                .findFirst()
                .orElse(0);
        long bands = axes.size() == 3 ? whole(axes.remove(bandAxis).get("elements")) : 1;
        if (axes.get(0).get("axis_name").text().matches("(?i)samples?")) {
            throw RasterFiles.unsupported(file, "an array stored column by column");
        }
        Shape shape = Shape.checked(
                file, whole(axes.get(1).get("elements")), whole(axes.get(0).get("elements")), bands, type);
        return new RawPixels(
                data,
                shape,
                kind.contains("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                RawPixels.Layout.lines(shape, BY_BAND_AXIS.get(bandAxis), whole(array.get("offset")), 0, 0));
    }

    private static Coding coding(XmlElement array, SampleType type) {
        XmlElement element = array.get("Element_Array");
        Optional<XmlElement> constants = array.find("Special_Constants");
        double[] flags = constants.stream()
                .flatMap(all -> all.children().stream())
                .filter(constant -> !constant.name().startsWith("valid_")
                        && !constant.text().isEmpty())
                .filter(constant -> type != SampleType.UINT8 || !constant.name().matches("high_.*|saturated_.*"))
                .mapToDouble(constant -> constant(constant, type))
                .toArray();
        return new Coding(
                constants.flatMap(all -> all.find("missing_constant")).stream()
                        .mapToDouble(missing -> constant(missing, type))
                        .findFirst(),
                Coding.anyOf(flags).or(Coding::isLowestFloat),
                element.find("scaling_factor").map(XmlElement::number).orElse(1.0),
                element.find("value_offset").map(XmlElement::number).orElse(0.0),
                element.find("unit").map(XmlElement::text).orElse(""));
    }

    private static double constant(XmlElement constant, SampleType type) {
        Matcher bits = BITS.matcher(constant.text());
        if (bits.matches()) {
            return type.fromBits(Long.parseUnsignedLong(bits.group(1), 16));
        }
        return constant.text().matches("(?i)[+-]?(nan|inf)") ? Double.NaN : type.rounded(constant.number());
    }

    private static long whole(XmlElement element) {
        if (!element.text().matches("\\d{1,15}")) {
            throw element.error("is not a whole number; mend the label or download it again");
        }
        return Long.parseLong(element.text());
    }
}
