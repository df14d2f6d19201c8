package org.alight.rig.video;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.alight.files.BadInputException;
import org.alight.rig.fault.RigFault;
import org.alight.vision.image.GreyImage;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacv.FFmpegFrameGrabber;
import org.bytedeco.javacv.Frame;
import org.bytedeco.javacv.FrameGrabber;
import org.jspecify.annotations.Nullable;

/** A video file, or a camera on the network. Frames are read as they are stored, unless {@link #upright} is asked for. */
public final class FfmpegVideo implements Video {
    private static final Pattern FILE_NAME =
            Pattern.compile("(?is).*\\.(mp4|m4v|mov|avi|mkv|webm|mpg|mpeg|mjpg|mjpeg|ts|mts|wmv|flv|ogv|h264)");
    /** Playlists are left out: they would have FFmpeg open whatever they name. */
    private static final String FORMATS =
            "mov,avi,matroska,mpeg,mpegvideo,m4v,mpegts,mjpeg,jpeg_pipe,mpjpeg,asf,flv,ogg,h264,hevc,rtsp";

    private static final double LONGEST_PAUSE_S = 86_400;
    private static final double USUAL_RATE_HZ = 25;

    private final FFmpegFrameGrabber grabber;
    private final String name;
    private int quarterTurns;
    private int count;
    private long firstStamp;
    private double time;

    private FfmpegVideo(FFmpegFrameGrabber grabber, String name) {
        this.grabber = grabber;
        this.name = name;
    }

    /** Whether a file is named as a video is. */
    public static boolean isVideo(Path file) {
        return FILE_NAME.matcher(file.toString()).matches() && !Files.isDirectory(file);
    }

    public static FfmpegVideo ofFile(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file, "no such file; check the path");
        }
        return start("file:" + file.toAbsolutePath(), file.toString(), null, Map.of("protocol_whitelist", "file"))
                .orElseThrow(() -> new BadInputException(
                        file,
                        "is not a video that can be read, or is cut short; use a whole MP4, AVI, MKV or MOV file"));
    }

    /** An MJPEG stream over HTTP, or RTSP. A read that waits for {@code timeout} seconds ends the video. */
    public static FfmpegVideo ofUrl(String url, double timeout) {
        Map<String, String> options = new HashMap<>(Map.of(
                "protocol_whitelist",
                "http,https,tls,tcp,rtp,udp",
                "timeout",
                String.valueOf(Math.round(1e6 * timeout))));
        String name = withoutSecrets(url);
        Optional<FfmpegVideo> video;
        if (url.startsWith("rtsp")) {
            options.putAll(Map.of("rtsp_flags", "prefer_tcp", "analyzeduration", "500000"));
            video = start(url, name, "rtsp", options);
        } else {
            // Probing would keep the first seconds of frames back.
            options.putAll(Map.of("probesize", "32", "analyzeduration", "0"));
            video = start(url, name, "mpjpeg", options);
        }
        return video.orElseThrow(() -> new BadInputException(name + ": no video comes from there; check that the"
                + " camera is on, and that this is the address of its MJPEG or RTSP stream and not of its web page"));
    }

    /** The address as it may be shown and saved: a password can stand before its host or in its query. */
    public static String withoutSecrets(String url) {
        return url.replaceFirst("//[^/]*@", "//").replaceFirst("\\?.*", "");
    }

    private static Optional<FfmpegVideo> start(
            String address, String name, @Nullable String format, Map<String, String> options) {
        Ffmpeg.load();
        FFmpegFrameGrabber grabber = new FFmpegFrameGrabber(address);
        grabber.setFormat(format);
        grabber.setOption("format_whitelist", FORMATS);
        options.forEach(grabber::setOption);
        grabber.setPixelFormat(avutil.AV_PIX_FMT_GRAY8);
        grabber.setCharset(UTF_8);
        // Each further thread of a decoder holds one frame back.
        grabber.setVideoOption("threads", "1");
        FfmpegVideo video = new FfmpegVideo(grabber, name);
        try {
            grabber.start();
            if (grabber.hasVideo() && grabber.getImageWidth() > 0) {
                return Optional.of(video);
            }
        } catch (FrameGrabber.Exception unreadable) {
            // The caller knows what was meant, and says so.
        }
        video.close();
        return Optional.empty();
    }

    /** The degrees clockwise by which its tag asks a player to turn the frames: 0, 90, 180 or 270. */
    public int rotationTag() {
        return 90 * Math.floorMod(Math.round(-grabber.getDisplayRotation() / 90), 4);
    }

    /** From now on, frames are turned as the rotation tag asks. */
    public FfmpegVideo upright() {
        quarterTurns = rotationTag() / 90;
        return this;
    }

    /** Seconds from the first picture to the last one that was read. */
    public double time() {
        return time;
    }

    /** The frames that its header promises; 0 if it does not say. */
    public int length() {
        return Math.max(0, grabber.getLengthInVideoFrames());
    }

    @Override
    public Optional<GreyImage> next() {
        return grab().map(frame -> GreyBytes.read(
                        (ByteBuffer) frame.image[0], frame.imageWidth, frame.imageHeight, frame.imageStride))
                .map(image -> GreyBytes.turned(image, quarterTurns));
    }

    /** Passes over one picture, at less cost than reading it; false if there are no more. */
    public boolean skip() {
        return grab().isPresent();
    }

    private Optional<Frame> grab() {
        GreyBytes.requireSize(name, grabber.getImageWidth(), grabber.getImageHeight());
        try {
            Optional<Frame> frame = Optional.ofNullable(grabber.grabImage()).filter(next -> next.image != null);
            frame.ifPresent(next -> stamp(grabber.getTimestamp()));
            return frame;
        } catch (FrameGrabber.Exception broken) {
            return Optional.empty();
        }
    }

    /** A bare stream has no stamps, and those of joined clips go back; such a frame follows at the stated rate. */
    private void stamp(long microseconds) {
        double stamped = (microseconds - firstStamp) / 1e6;
        if (count++ == 0) {
            firstStamp = microseconds;
        } else if (stamped > time && stamped < time + LONGEST_PAUSE_S) {
            time = stamped;
        } else {
            time += 1 / (grabber.getFrameRate() > 0 ? grabber.getFrameRate() : USUAL_RATE_HZ);
        }
    }

    @Override
    public void close() {
        try {
            grabber.close();
        } catch (FrameGrabber.Exception e) {
            throw new RigFault(name + " could not be closed", e);
        }
    }
}
