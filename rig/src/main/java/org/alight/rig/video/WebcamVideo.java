package org.alight.rig.video;

import com.github.sarxos.webcam.Webcam;
import com.github.sarxos.webcam.ds.buildin.WebcamDefaultDriver;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.alight.files.BadInputException;
import org.alight.vision.image.GreyImage;

/** A USB camera, through webcam-capture. */
public final class WebcamVideo implements Video {
    private final Webcam webcam;
    /** On Linux a camera's name ends in its device file, which goes when it is unplugged. */
    private final Optional<File> device;

    private WebcamVideo(Webcam webcam) {
        this.webcam = webcam;
        String name = webcam.getName();
        device = Optional.of(new File(name.substring(name.lastIndexOf(' ') + 1)))
                .filter(file -> file.isAbsolute() && file.exists());
    }

    /** Asks for a size, which the camera need not give. Falls back to OpenCV where webcam-capture does not work. */
    public static Video open(int index, int width, int height) {
        return direct(index, new Dimension(width, height))
                .or(() -> OpenCvVideo.open(index, width, height))
                .orElseThrow(() -> new BadInputException("webcam:" + index + ": no such camera could be opened; plug it"
                        + " in, close other programs that use it, and count from webcam:0. On Linux it is /dev/video"
                        + index + ", which needs the group video; on macOS, let the terminal use the camera"));
    }

    private static Optional<Video> direct(int index, Dimension size) {
        try {
            if (Webcam.getDriver() instanceof WebcamDefaultDriver && lacksLibv4l2()) {
                return Optional.empty();
            }
            List<Webcam> webcams = Webcam.getWebcams();
            if (index >= webcams.size()) {
                return Optional.empty();
            }
            Webcam webcam = webcams.get(index);
            webcam.setCustomViewSizes(size);
            webcam.setViewSize(size);
            return webcam.open() ? Optional.of(new WebcamVideo(webcam)) : Optional.empty();
        } catch (RuntimeException | LinkageError unsupported) {
            // It has no library for ARM.
            return Optional.empty();
        }
    }

    /** On Linux the default driver needs that library, and without it fills the terminal with a stack trace. */
    private static boolean lacksLibv4l2() {
        try {
            return !Files.readString(Path.of("/etc/ld.so.cache"), StandardCharsets.ISO_8859_1)
                    .contains("libv4l2.so");
        } catch (IOException anotherSystem) {
            return false;
        }
    }

    @Override
    public Optional<GreyImage> next() {
        // After a failed read the library hands out its old buffer.
        return Optional.ofNullable(webcam.getImage())
                .filter(picture -> device.map(File::exists).orElse(true))
                .map(WebcamVideo::grey);
    }

    @Override
    public void close() {
        webcam.close();
    }

    private static GreyImage grey(BufferedImage picture) {
        int width = picture.getWidth();
        int[] colours = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        float[] pixels = new float[colours.length];
        for (int i = 0; i < pixels.length; i++) {
            int colour = colours[i];
            pixels[i] = 0.299f * ((colour >> 16) & 0xFF) + 0.587f * ((colour >> 8) & 0xFF) + 0.114f * (colour & 0xFF);
        }
        return new GreyImage(width, picture.getHeight(), pixels);
    }
}
