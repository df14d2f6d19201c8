package org.alight.datasets.labels;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.alight.datasets.raster.RasterFiles;
import org.alight.files.BadInputException;
import org.jspecify.annotations.Nullable;

/** Gives each image the one sheet that is about it. */
final class Pairing {
    /** Files that lie beside labels and are none. */
    private static final Pattern BYSTANDER =
            Pattern.compile("(?i)(readme|licen[cs]e|classes|notes?|source|requirements|train|val|test).*");

    private final ImageIndex index;
    private final Set<Path> wanted;
    private final Map<String, Set<Path>> imagesById;
    private final LabelOptions options;
    private final Warnings warnings;
    private final Function<Path, Picture> pictures;
    private final List<Pair> pairs = new ArrayList<>();
    /** Files of labels on a map that are named for no image. */
    private final List<Path> catalogues = new ArrayList<>();

    private final @Nullable Path onlyImage;

    private record Pair(Path image, Sheet sheet, boolean isByName) {

        Pair(Path image, Sheet sheet) {
            this(image, sheet, true);
        }

        /** The label set that it is part of: a file of many images, or a folder's files of one kind. */
        String set() {
            Path file = sheet.file();
            return sheet.format().listsImages() || !isByName
                    ? file.toString()
                    : file.resolveSibling("*." + RasterFiles.extension(file)).toString();
        }
    }

    /**
     * @param images all that the files may be about
     * @param wanted those whose labels are needed
     * @param imagesById what the image ids of COCO results stand for
     */
    Pairing(
            List<Path> images,
            Collection<Path> wanted,
            Map<String, Set<Path>> imagesById,
            Function<Path, Picture> pictures,
            LabelOptions options,
            Warnings warnings) {
        this.pictures = pictures;
        this.index = new ImageIndex(images);
        this.onlyImage = images.size() == 1 ? images.get(0) : null;
        this.wanted = new LinkedHashSet<>(wanted);
        this.imagesById = imagesById;
        this.options = options;
        this.warnings = warnings;
    }

    /** What the files hold, and the flag that chooses among them. */
    enum Kind {
        LABELS("--labels"),
        DETECTIONS("--detections");

        private final String flag;

        Kind(String flag) {
            this.flag = flag;
        }
    }

    Map<Path, Sheet> pair(List<Path> files, Kind kind) {
        List<Path> candidates = files.stream().filter(LabelFiles::mayHoldLabels).toList();
        List<Path> strays = new ArrayList<>();
        for (Path file : candidates) {
            if (!offer(file) && !BYSTANDER.matcher(RasterFiles.stem(file)).matches()) {
                strays.add(file);
            }
        }
        if (pairs.isEmpty()) {
            spreadCatalogues();
        } else {
            strays.addAll(catalogues);
        }
        // With one image and one label file there is no doubt, whatever their names.
        List<Path> last = files.size() == 1 ? files : strays;
        checkForeign(files, last);
        if (pairs.isEmpty() && onlyImage != null && last.size() == 1) {
            List<Sheet> sheets = LabelFiles.sheets(last.get(0), options, warnings);
            return sheets.size() == 1 ? Map.of(onlyImage, laid(sheets.get(0), onlyImage)) : Map.of();
        }
        strays.forEach(file -> warnings.count("label files that match no image", file));
        return (isOneEach(pairs) ? pairs : chooseSet(kind))
                .stream()
                        .collect(Collectors.toMap(
                                Pair::image,
                                pair -> laid(pair.sheet(), pair.image()),
                                (a, b) -> a,
                                LinkedHashMap::new));
    }

    /** Whether the file is accounted for: it is about some image, or is plainly no label file. */
    private boolean offer(Path file) {
        Optional<Path> namesake = index.find(RasterFiles.stem(file), file);
        if (LabelFiles.isText(file)) {
            if (namesake.isPresent() && !wanted.contains(namesake.get())) {
                return true;
            }
            if (namesake.isEmpty() && !TextLabels.namesImages(file)) {
                return TextLabels.isCatalogue(file, options) && catalogues.add(file);
            }
        }
        List<Sheet> sheets = LabelFiles.sheets(file, options, warnings);
        if (namesake.isEmpty() && sheets.size() == 1 && sheets.get(0).units().areOnMap()) {
            return catalogues.add(file);
        }
        boolean matched = sheets.isEmpty();
        for (Sheet sheet : sheets) {
            Optional<Path> image = sheets.size() == 1 && !sheet.format().listsImages()
                    ? namesake.or(() -> imageOf(sheet))
                    : imageOf(sheet);
            image.filter(wanted::contains).ifPresent(found -> pairs.add(new Pair(found, sheet)));
            matched |= image.isPresent();
            if (image.isEmpty() && sheets.size() > 1) {
                warnings.count(
                        "images that " + file + " names and that are not there",
                        sheet.image().name().isEmpty()
                                ? "id " + sheet.image().id()
                                : sheet.image().name());
            }
        }
        return matched || sheets.size() > 1;
    }

    /** A catalogue labels every image of its ground, unless the images have labels of their own. */
    private void spreadCatalogues() {
        List<BadInputException> misses = new ArrayList<>();
        for (Path file : catalogues) {
            Atlas atlas = new Atlas(wanted.stream().map(pictures).toList(), warnings);
            for (Sheet sheet : LabelFiles.sheets(file, options, warnings)) {
                Map<Picture, Sheet> laid = atlas.lay(sheet);
                if (laid.isEmpty() && !sheet.marks().isEmpty()) {
                    misses.add(atlas.misses(sheet));
                    warnings.count("label files that match no image", file);
                }
                laid.forEach((image, part) -> {
                    if (!part.marks().isEmpty()) {
                        pairs.add(new Pair(image.file(), part, false));
                    }
                });
            }
        }
        if (pairs.isEmpty() && !misses.isEmpty()) {
            throw misses.get(0);
        }
    }

    private Sheet laid(Sheet sheet, Path image) {
        return sheet.units().areOnMap()
                ? new Atlas(List.of(pictures.apply(image)), warnings).layOnOnlyImage(sheet)
                : sheet;
    }

    /** Names a format that is not read, where nothing else can be the labels. */
    private void checkForeign(List<Path> files, List<Path> last) {
        for (Path file : files) {
            Optional<String> advice = ForeignLabels.advice(file);
            if (advice.isPresent() && pairs.isEmpty() && !(onlyImage != null && last.size() == 1)) {
                throw new BadInputException(file, advice.get());
            }
        }
    }

    private Optional<Path> imageOf(Sheet sheet) {
        Sheet.ImageName image = sheet.image();
        if (!image.name().isEmpty()) {
            return index.find(image.name(), sheet.file());
        }
        Set<Path> known = imagesById.getOrDefault(image.id(), Set.of());
        if (known.size() > 1) {
            throw new BadInputException(
                    sheet.file(), "its image_id " + image.id() + " is used in several splits; choose one with --split");
        }
        return known.stream().findFirst().or(() -> index.find(image.id(), sheet.file()));
    }

    /** The only set that has one sheet for every image that any has; our own tables come before their exports. */
    private List<Pair> chooseSet(Kind kind) {
        long covered = pairs.stream().map(Pair::image).distinct().count();
        Map<String, List<Pair>> sets =
                pairs.stream().collect(Collectors.groupingBy(Pair::set, TreeMap::new, Collectors.toList()));
        List<Pair> scoredTables = pairs.stream()
                .filter(pair -> kind == Kind.DETECTIONS
                        && RasterFiles.extension(pair.sheet().file()).equals("csv"))
                .toList();
        if (scoredTables.size() == covered && isOneEach(scoredTables)) {
            return scoredTables;
        }
        List<List<Pair>> whole = sets.values().stream()
                .filter(set -> set.size() == covered && isOneEach(set))
                .toList();
        List<List<Pair>> converted = whole.stream()
                .filter(set -> !set.get(0).sheet().format().isSource())
                .toList();
        if (whole.size() > 1 && converted.size() == 1) {
            warnings.add("there are several label sets; "
                    + converted.get(0).get(0).set() + " is used; choose another with " + kind.flag);
            return converted.get(0);
        }
        if (whole.size() != 1) {
            Set<Path> seen = new HashSet<>();
            Path image = pairs.stream()
                    .map(Pair::image)
                    .filter(each -> !seen.add(each))
                    .findFirst()
                    .orElseThrow();
            throw new BadInputException(
                    image,
                    pairs.stream()
                            .filter(pair -> pair.image().equals(image))
                            .map(pair -> pair.sheet().file().toString())
                            .limit(4)
                            .collect(Collectors.joining(
                                    ", ",
                                    "is labelled more than once (",
                                    "); choose a file or folder with " + kind.flag)));
        }
        warnings.add("there are several label sets; " + whole.get(0).get(0).set()
                + " is used, as only it covers every image; choose another with " + kind.flag);
        return whole.get(0);
    }

    private static boolean isOneEach(List<Pair> pairs) {
        return pairs.stream().map(Pair::image).distinct().count() == pairs.size();
    }
}
