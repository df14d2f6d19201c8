package org.alight.datasets.labels;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alight.datasets.raster.RasterFiles;
import org.alight.datasets.synthetic.TerrainFiles;
import org.alight.files.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where a dataset's files are.
 *
 * @param place what the user named: the folder, or a data.yaml, a label file or an image in it
 * @param files everything in and below {@code root}
 */
record Layout(Path place, Path root, YoloProject project, List<Path> files, List<Path> images) {
    private static final List<String> LABEL_FOLDERS = List.of("labels", "annotations", "Annotations");
    private static final Pattern IMAGE_FOLDER = Pattern.compile("(?i)(jpeg)?images");

    static Layout of(Path place) {
        if (!Files.exists(place)) {
            throw new BadInputException(place, "no such file or folder; check the path");
        }
        Path folder = Files.isDirectory(place) ? place : LabelFiles.folderOf(place);
        boolean isYaml = Files.isRegularFile(place) && YoloProject.isYaml(place);
        YoloProject project = isYaml ? YoloProject.read(place) : YoloProject.near(folder);
        Path root = isYaml ? project.folder().orElse(folder) : folder;
        // What 'alight terrain' knows beside its labels is neither images nor labels.

        List<Path> files = RasterFiles.under(root).stream()
                .filter(file -> !TerrainFiles.isTruth(file))
                .toList();
        List<Path> images = files.stream().filter(RasterFiles::isImage).toList();
        if (images.isEmpty()) {
            throw new BadInputException(root, "holds no images; name the folder that has both images and labels");
        }
        return new Layout(place, root, project, files, images);
    }

    List<Path> namedImages() {
        return Files.isRegularFile(place) && RasterFiles.isImage(place)
                ? List.of(root.resolve(place.getFileName()))
                : images;
    }

    /** Where labels are looked for; {@code named} may start in the dataset's folder. */
    Path labelPlace(@Nullable Path named) {
        if (named != null) {
            return Files.exists(root.resolve(named)) ? root.resolve(named) : named;
        }
        return Files.isRegularFile(place) && LabelFiles.mayHoldLabels(place) ? place : root;
    }

    List<Path> labelFiles(@Nullable Path named) {
        Path where = labelPlace(named);
        if (!where.equals(root)) {
            return RasterFiles.under(where);
        }
        // The tables that an earlier detect left inside the dataset are named like labels.
        List<Path> results = files.stream()
                .filter(file -> file.endsWith("result.json"))
                .map(LabelFiles::folderOf)
                .filter(folder -> images.stream().noneMatch(image -> image.startsWith(folder)))
                .toList();
        return Stream.concat(files.stream().filter(file -> results.stream().noneMatch(file::startsWith)), nextDoor())
                .toList();
    }

    /** Named by its folder of images, a dataset has its labels next door: images/val goes with labels/val. */
    private Stream<Path> nextDoor() {
        Path whole = root.toAbsolutePath().normalize();
        return Stream.iterate(whole, Objects::nonNull, Path::getParent)
                .limit(2)
                .filter(folder -> IMAGE_FOLDER
                        .matcher(String.valueOf(folder.getFileName()))
                        .matches())
                .flatMap(folder -> LABEL_FOLDERS.stream()
                        .map(name -> folder.resolveSibling(name).resolve(folder.relativize(whole))))
                .filter(Files::isDirectory)
                .limit(1)
                .flatMap(folder -> RasterFiles.under(folder).stream());
    }
}
