package org.alight.mission.locate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.alight.datasets.raster.Raster;
import org.alight.files.BadInputException;
import org.alight.mission.lab.PictureFolder;
import org.alight.rig.video.FfmpegVideo;
import org.alight.vision.image.GreyImage;

/** A picture, a folder of pictures or a video, which can be read through any number of times, a frame at a time. */
public final class Footage {
    private static final int SIZES_SAMPLED = 15;

    private final Path place;
    /** Empty for a video. */
    private final List<Path> pictures;

    private final Function<Path, FfmpegVideo> videos;

    /**
     * One frame.
     *
     * @param name a picture's path from its folder, or a video frame's number
     * @param time seconds from a video's start; for a picture, its number
     * @param picture throws {@link BadInputException} if its file cannot be read
     */
    public record Frame(int number, String name, double time, Supplier<GreyImage> picture) {}

    /** In pixels. */
    public record Size(int width, int height) {}

    private Footage(Path place, List<Path> pictures, Function<Path, FfmpegVideo> videos) {
        this.place = place;
        this.pictures = pictures;
        this.videos = videos;
    }

    /** {@code videos} opens a video file. */
    public static Footage at(Path place, Function<Path, FfmpegVideo> videos) {
        if (!Files.exists(place)) {
            throw new BadInputException(place, "no such file or folder; check the path");
        }
        if (FfmpegVideo.isVideo(place)) {
            videos.apply(place).close();
            return new Footage(place, List.of(), videos);
        }
        List<Path> pictures = Files.isDirectory(place) ? PictureFolder.list(place) : List.of(place);
        if (pictures.isEmpty()) {
            throw new BadInputException(
                    place, "holds no images; name a video, or a folder of PNG, JPEG, TIFF, PGM, PDS or ISIS files");
        }
        return new Footage(place, pictures, videos);
    }

    public Path place() {
        return place;
    }

    public boolean isVideo() {
        return pictures.isEmpty();
    }

    /** Of a video, what its header promises, which may be off or 0. */
    public int expectedLength() {
        if (!isVideo()) {
            return pictures.size();
        }
        try (FfmpegVideo video = videos.apply(place)) {
            return video.length();
        }
    }

    /** That of most frames, so that a stray picture in a folder does not decide. */
    public Size size() {
        if (isVideo()) {
            try (FfmpegVideo video = videos.apply(place)) {
                GreyImage first = video.next()
                        .orElseThrow(() -> new BadInputException(
                                place, "holds no frame that can be read; export the video again"));
                return new Size(first.width(), first.height());
            }
        }
        List<Size> sizes = new ArrayList<>();
        List<BadInputException> failures = new ArrayList<>();
        for (int i = 0; i < pictures.size(); i += 1 + pictures.size() / SIZES_SAMPLED) {
            try (Raster raster = Raster.open(pictures.get(i))) {
                sizes.add(new Size(raster.width(), raster.height()));
            } catch (BadInputException e) {
                failures.add(e);
            }
        }
        return sizes.stream()
                .max(Comparator.comparingInt(size -> Collections.frequency(sizes, size)))
                .orElseThrow(() -> failures.get(0));
    }

    /** A video may have any number until it has been read. */
    public FrameNames names() {
        return isVideo() ? FrameNames.ofVideo(Integer.MAX_VALUE) : FrameNames.of(place, pictures);
    }

    public void read(Consumer<Frame> reader) {
        read(number -> true, Integer.MAX_VALUE, reader);
    }

    /** Only the frames of these numbers, in order. */
    public void read(Set<Integer> numbers, Consumer<Frame> reader) {
        read(numbers::contains, numbers.stream().max(Integer::compare).orElse(-1), reader);
    }

    private void read(IntPredicate isWanted, int last, Consumer<Frame> reader) {
        if (!isVideo()) {
            IntStream.range(0, pictures.size())
                    .filter(isWanted)
                    .forEach(number -> reader.accept(new Frame(
                            number,
                            FrameNames.name(place, pictures.get(number)),
                            number,
                            () -> PictureFolder.readAsStored(pictures.get(number)))));
            return;
        }
        try (FfmpegVideo video = videos.apply(place)) {
            for (int number = 0; number <= last; number++) {
                Optional<GreyImage> next = isWanted.test(number) ? video.next() : Optional.empty();
                if (next.isPresent()) {
                    reader.accept(new Frame(number, String.valueOf(number), video.time(), next::orElseThrow));
                } else if (isWanted.test(number) || !video.skip()) {
                    return;
                }
            }
        }
    }
}
