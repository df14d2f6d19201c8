package org.alight.mission.locate;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.alight.datasets.raster.RasterFiles;

/** What users may call a recording's frames: a picture's name, with or without its ending, or a number from 0. */
public final class FrameNames {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final int count;

    private FrameNames(int count) {
        this.count = count;
    }

    static FrameNames ofVideo(int count) {
        return new FrameNames(count);
    }

    public static FrameNames of(Path folder, List<Path> images) {
        FrameNames names = new FrameNames(images.size());
        for (int i = 0; i < images.size(); i++) {
            names.numbers.put(name(folder, images.get(i)), i);
            names.numbers.putIfAbsent(images.get(i).toAbsolutePath().toString(), i);
            names.numbers.putIfAbsent(RasterFiles.stem(images.get(i)), i);
        }
        return names;
    }

    /** The picture's path from the folder. */
    static String name(Path folder, Path image) {
        Path name = image.equals(folder) ? image.getFileName() : folder.relativize(image);
        return String.valueOf(name).replace(File.separatorChar, '/');
    }

    public Optional<Integer> numberOf(String name) {
        // A name that a spreadsheet would take for a formula is written behind an apostrophe.
        return Stream.of(name, name.replaceFirst("^'", ""), name.replace('\\', '/'))
                .map(numbers::get)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> Optional.of(name)
                        .filter(text -> text.matches("\\d{1,9}"))
                        .map(Integer::valueOf)
                        .filter(number -> number < count));
    }
}
