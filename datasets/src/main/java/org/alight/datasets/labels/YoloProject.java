package org.alight.datasets.labels;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alight.datasets.raster.RasterFiles;
import org.alight.files.Setting;
import org.alight.files.Settings;
import org.alight.files.TextFile;

/** What data.yaml, or a plain list of class names, adds to a folder of YOLO labels. */
record YoloProject(Map<String, String> classNames, Optional<Settings> settings) {
    private static final Pattern PART = Pattern.compile("(?i)images|labels|(obj_)?(train|val|test).*");
    private static final List<String> NAMES =
            List.of("data.yaml", "data.yml", "dataset.yaml", "classes.txt", "obj.names", "_darknet.labels");

    /** From the nearest such file in a folder, or above it while the folder is only a part of a dataset. */
    static YoloProject near(Path start) {
        return Stream.iterate(
                        start.toAbsolutePath().normalize(),
                        Objects::nonNull,
                        folder -> PART.matcher(String.valueOf(folder.getFileName()))
                                        .matches()
                                ? folder.getParent()
                                : null)
                .flatMap(folder -> NAMES.stream().map(folder::resolve))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(YoloProject::read)
                .orElse(new YoloProject(Map.of(), Optional.empty()));
    }

    static boolean isYaml(Path file) {
        return RasterFiles.extension(file).matches("ya?ml");
    }

    static YoloProject read(Path file) {
        if (!isYaml(file)) {
            return new YoloProject(
                    numbered(TextFile.read(file, 1 << 20).strip().lines().toList()), Optional.empty());
        }
        Settings settings = Settings.read(file);
        Map<String, String> names =
                numbered(settings.find("names").map(Setting::items).orElse(List.of()));
        for (Setting setting : settings.all()) {
            if (setting.key().startsWith("names.")) {
                names.put(setting.key().substring("names.".length()), setting.text());
            }
        }
        return new YoloProject(names, Optional.of(settings));
    }

    /** The dataset's folder, where the file names one that exists. */
    Optional<Path> folder() {
        return settings.flatMap(values -> values.find("path"))
                .map(Setting::path)
                .filter(Files::isDirectory);
    }

    /** How many keypoints follow a box, and how many numbers each has. */
    Optional<double[]> keypointShape() {
        return settings.flatMap(values -> values.find("kpt_shape")).map(shape -> shape.numbersBetween(2, 1, 1e4));
    }

    /** The folders or lists of images that it gives for a split, as they are written. */
    List<String> placesOf(String split) {
        return settings.stream()
                .flatMap(values -> values.all().stream())
                .filter(setting -> Splits.same(setting.key(), split))
                .flatMap(setting -> setting.items().stream())
                .toList();
    }

    private static Map<String, String> numbered(List<String> names) {
        Map<String, String> byNumber = new HashMap<>();
        names.forEach(name -> byNumber.put(Integer.toString(byNumber.size()), name));
        return byNumber;
    }
}
