package org.alight.datasets.labels;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.alight.calibration.camera.Pixel;
import org.alight.datasets.geo.LonLat;
import org.alight.datasets.raster.RasterFiles;
import org.alight.datasets.xml.XmlElement;
import org.alight.files.BadInputException;
import org.alight.files.Numbers;
import org.alight.files.TextRows;

/** Reads label files of any format, and fits them to their images. */
public final class LabelFiles {
    private static final Set<String> ENDINGS =
            Set.of("txt", "csv", "tsv", "tab", "xml", "json", "geojson", "diam", "scc");

    private LabelFiles() {}

    /** One image's labels from a file of any format, which may hold other images' too. */
    public static List<Label> read(Path file, Path image, LabelOptions options, Consumer<String> warn) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file, "is a folder; name the label file of " + image.getFileName());
        }
        Warnings warnings = new Warnings();
        List<Sheet> all = sheets(file, options, warnings);
        ImageIndex index = new ImageIndex(List.of(image));
        Sheet sheet = all.stream()
                .filter(candidate -> all.size() == 1
                        || index.find(candidate.image().name(), file).isPresent())
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                file,
                                "holds no labels for " + image.getFileName()
                                        + "; give YOLO, COCO, VOC, labelme, CVAT, GeoJSON, a crater count or an x,y,diameter table"));
        Classes classes = new Classes(all, YoloProject.near(folderOf(file)).classNames(), options.classes(), warnings);
        Picture picture = Picture.of(image, warnings);
        Sheet laid = sheet.units().areOnMap() ? new Atlas(List.of(picture), warnings).layOnOnlyImage(sheet) : sheet;
        List<Label> labels = fit(laid, picture, classes, options, warnings).stream()
                .map(Sheet.Mark::label)
                .toList();
        warnings.lines().forEach(warn);
        return labels;
    }

    static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of("."));
    }

    static boolean mayHoldLabels(Path file) {
        return ENDINGS.contains(RasterFiles.extension(file));
    }

    static boolean isText(Path file) {
        return !Set.of("xml", "json", "geojson", "diam", "scc").contains(RasterFiles.extension(file));
    }

    static List<Sheet> sheets(Path file, LabelOptions options, Warnings warnings) {
        Optional<String> advice = ForeignLabels.advice(file);
        if (advice.isPresent()) {
            throw new BadInputException(file, advice.get());
        }
        return switch (RasterFiles.extension(file)) {
            case "xml" -> xml(file, warnings);
            case "json", "geojson" -> json(file, options, warnings);
            case "diam", "scc" -> List.of(CraterCounts.read(file));
            default -> TextLabels.read(file, options, warnings);
        };
    }

    /** Nothing for XML of another kind. */
    private static List<Sheet> xml(Path file, Warnings warnings) {
        // As in the other formats, an empty file stands for an image without craters.
        if (file.toFile().length() == 0 && Files.exists(file)) {
            return List.of(new Sheet(file, Sheet.Format.VOC, Sheet.ImageName.NONE, List.of(), Map.of()));
        }
        XmlElement root = XmlElement.read(file);
        if (root.is("annotations")) {
            return CvatLabels.read(file, root, warnings);
        }
        return root.is("annotation") ? VocLabels.read(file, root) : List.of();
    }

    /** Nothing for JSON of another kind. */
    private static List<Sheet> json(Path file, LabelOptions options, Warnings warnings) {
        JsonNode root = JsonFile.parse(file);
        if (root.path("shapes").isArray()) {
            return List.of(LabelmeLabels.read(file, root, warnings));
        }
        if (GeoJsonLabels.fits(root)) {
            return List.of(GeoJsonLabels.read(file, root, warnings));
        }
        return root.path(0).has("box")
                ? List.of(UltralyticsResults.read(file, root))
                : CocoLabels.read(file, root, options);
    }

    /** The sheet's craters in the image's pixels. */
    static List<Sheet.Mark> fit(Sheet sheet, Picture image, Classes classes, LabelOptions options, Warnings warnings) {
        checkSize(sheet, image);
        if (sheet.units().space() == Sheet.Space.UNSAID) {
            checkPixels(sheet, image, warnings);
        }
        List<Sheet.Mark> craters = new ArrayList<>();
        for (Sheet.Mark mark : sheet.marks()) {
            String className = classes.nameOf(sheet, mark);
            Label label = sheet.units().space() == Sheet.Space.FRACTIONS ? stretched(mark, image) : mark.label();
            if (!classes.isCrater(className)) {
                warnings.count("labels of the class '" + TextRows.shortened(className) + "', left out", mark.place());
            } else if (label.diameter() == 0 && !options.takesLiterally(sheet)) {
                warnings.count("labels of no size, left out", mark.place());
            } else {
                if (!image.touches(label)) {
                    warnings.count("labels that lie wholly outside their image", mark.place());
                }
                craters.add(mark.as(mark.votes() < options.minVotes() ? label.doubted() : label));
            }
        }
        return craters;
    }

    private static Label stretched(Sheet.Mark mark, Picture image) {
        List<Pixel> outline = mark.outline().stream()
                .map(point -> new Pixel(point.x() * image.width(), point.y() * image.height()))
                .toList();
        return outline.isEmpty()
                ? mark.label().stretched(image.width(), image.height())
                : Outlines.label(outline, mark.label().score(), mark.label().role());
    }

    /** A GIS calls longitude and latitude X and Y too. */
    private static void checkPixels(Sheet sheet, Picture image, Warnings warnings) {
        List<Label> labels = sheet.marks().stream().map(Sheet.Mark::label).toList();
        if (labels.isEmpty()) {
            return;
        }
        boolean mayBeDegrees =
                labels.stream().allMatch(label -> label.x() >= -180 && label.x() <= 360 && Math.abs(label.y()) <= 90);
        if (mayBeDegrees
                && image.place()
                        .filter(place -> 2
                                        * labels.stream()
                                                .filter(label -> place.covers(new LonLat(label.x(), label.y())))
                                                .count()
                                >= labels.size())
                        .isPresent()) {
            throw new BadInputException(
                    sheet.marks().get(0).place() + ": x and y look like longitude and latitude on " + image.file()
                            + "; if they are, with sizes in kilometres, add --lon-lat or head the columns lon,lat,diameter_km, and if they are pixels head them x_px,y_px");
        }
        if (labels.stream().noneMatch(image::touches)
                && !MapReading.IMAGE_MAP.marksOn(image, sheet).isEmpty()) {
            warnings.count(
                    "tables whose x and y look like the image's map coordinates, not its pixels (ogr2ogr -f GeoJSON converts them)",
                    sheet.file());
        }
    }

    private static void checkSize(Sheet sheet, Picture image) {
        double width = sheet.image().width();
        double height = sheet.image().height();
        if (width > 0 && height > 0 && (width != image.width() || height != image.height())) {
            String cure = width == image.height() && height == image.width()
                    ? "an EXIF rotation is not applied, so save the image upright"
                    : "use the image that was labelled";
            throw new BadInputException(
                    sheet.file(),
                    "labels an image of " + Numbers.plain(width, 1) + " × " + Numbers.plain(height, 1) + " pixels, but "
                            + image.file() + " is stored as " + image.width() + " × " + image.height() + "; " + cure);
        }
    }
}
