package org.alight.mission.lab;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alight.datasets.raster.RasterFiles;
import org.alight.files.BadInputException;
import org.alight.mission.scenario.CameraSetup;
import org.alight.rig.feed.Feed;
import org.alight.rig.feed.LiveFeed;
import org.alight.rig.feed.RecordedFeed;
import org.alight.rig.video.FfmpegVideo;
import org.alight.rig.video.WebcamVideo;

/** Where frames come from, as a user names it: sim, webcam:N, a URL, a video file or a folder of pictures. */
public record CameraSource(String text) {
    private static final Pattern WEBCAM = Pattern.compile("(?i)webcam(?::(\\d{1,3}))?");
    private static final Pattern URL = Pattern.compile("(?i)(https?|rtsps?)(://\\S+)");

    public boolean isSimulated() {
        return text.equalsIgnoreCase("sim");
    }

    /** Whether it is a webcam or a camera on the network. */
    public boolean isLive() {
        return WEBCAM.matcher(text).matches() || URL.matcher(text).matches();
    }

    /** Whether it is a folder or a single picture. */
    public boolean holdsPictures() {
        return !text.contains("://")
                && !isLive()
                && (Files.isDirectory(Path.of(text)) || RasterFiles.isImage(Path.of(text)));
    }

    /** Without any password. */
    public String name() {
        return text.contains("://") ? FfmpegVideo.withoutSecrets(text) : text;
    }

    /**
     * Opens anything but the simulated camera, and returns once it has a frame.
     *
     * @param width with {@code height}, the size that a webcam is asked for
     * @param timeout the seconds without a frame that are a fault
     */
    public Feed open(int width, int height, double timeout) {
        return open(width, height, timeout, FfmpegVideo::ofFile);
    }

    /** The same, where {@code videos} opens a video file. */
    public Feed open(int width, int height, double timeout, Function<Path, FfmpegVideo> videos) {
        Matcher webcam = WEBCAM.matcher(text);
        if (webcam.matches()) {
            int index = webcam.group(1) == null ? 0 : Integer.parseInt(webcam.group(1));
            return LiveFeed.open(text, () -> WebcamVideo.open(index, width, height), timeout);
        }
        Matcher url = URL.matcher(text);
        if (url.matches()) {
            String address = url.group(1).toLowerCase(Locale.ROOT) + url.group(2);
            // The feed's own watchdog speaks first; this limit only frees its thread.
            return LiveFeed.open(name(), () -> FfmpegVideo.ofUrl(address, timeout + 2), timeout);
        }
        if (text.isBlank() || text.contains("://") || !Files.exists(Path.of(text))) {
            throw new BadInputException(name() + ": is no camera, file or folder; give sim, webcam:N, a video file,"
                    + " a folder of pictures, or an http:// (MJPEG) or rtsp:// address");
        }
        Path path = Path.of(text);
        return new RecordedFeed(text, holdsPictures() ? new PictureFolder(path) : videos.apply(path));
    }

    /** For the camera that a scenario describes. */
    public Feed open(CameraSetup camera) {
        return open(camera.model().width(), camera.model().height(), camera.timeout());
    }
}
