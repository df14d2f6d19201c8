package org.alight.rig.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.github.sarxos.webcam.Webcam;
import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.alight.files.BadInputException;
import org.alight.vision.image.GreyImage;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacv.FFmpegFrameRecorder;
import org.bytedeco.javacv.Frame;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoTest {
    @TempDir
    Path folder;

    @AfterEach
    void forgetTheFakeDriver() {
        Webcam.resetDriver();
    }

    @Test
    void recordingIsReadBackFrameForFrame() {
        Path file = folder.resolve("月 a:b.MP4");
        try (VideoWriter writer = new VideoWriter(file, 66, 50, 25)) {
            IntStream.range(0, 5).forEach(i -> writer.write(GreyImage.of(66, 50, (x, y) -> 40 * i + x)));
        }
        try (FfmpegVideo video = FfmpegVideo.ofFile(file)) {
            for (int i = 0; i < 5; i++) {
                assertThat(video.next().orElseThrow().at(30, 40)).isCloseTo(40 * i + 30.5f, within(3f));
                assertThat(video.time()).isCloseTo(i / 25.0, within(1e-6));
            }
            assertThat(video.next()).isEmpty();
        }
    }

    @Test
    void transportStreamStartsAtZero() throws Exception {
        try (FfmpegVideo video = FfmpegVideo.ofFile(clip("late.ts", 40, 0))) {
            for (int i = 0; i < 3; i++) {
                assertThat(video.skip()).isTrue();
                assertThat(video.time()).isCloseTo(i / 25.0, within(1e-4));
            }
        }
    }

    /** The tag's angle is anticlockwise, and the stored frames are bright at their top left. */
    @ParameterizedTest
    @CsvSource({"-90, 90, 48, 44, 4", "180, 180, 64, 60, 44", "90, 270, 48, 4, 60"})
    void rotationTagIsAppliedOnRequest(double tag, int clockwise, int width, int x, int y) throws Exception {
        try (FfmpegVideo video = FfmpegVideo.ofFile(clip("phone.mp4", 0, tag))) {
            assertThat(video.rotationTag()).isEqualTo(clockwise);
            assertThat(video.next().orElseThrow().at(4, 4)).isGreaterThan(150);

            GreyImage turned = video.upright().next().orElseThrow();

            assertThat(turned.width()).isEqualTo(width);
            assertThat(turned.at(x, y)).isGreaterThan(150);
            assertThat(turned.at(4, 4)).isLessThan(80);
        }
    }

    private Path clip(String name, int firstFrame, double tag) throws Exception {
        Ffmpeg.load();
        Path file = folder.resolve(name);
        try (FFmpegFrameRecorder recorder = new FFmpegFrameRecorder(file.toString(), 64, 48, 0);
                Frame frame = new Frame(64, 48, Frame.DEPTH_UBYTE, 1)) {
            recorder.setVideoCodec(avcodec.AV_CODEC_ID_MPEG4);
            recorder.setFrameRate(25);
            recorder.setDisplayRotation(tag);
            recorder.start();
            recorder.setFrameNumber(firstFrame);
            GreyBytes.write(
                    GreyImage.of(64, 48, (x, y) -> x < 16 && y < 16 ? 220 : 30),
                    (ByteBuffer) frame.image[0],
                    frame.imageStride);
            for (int i = 0; i < 10; i++) {
                recorder.record(frame, avutil.AV_PIX_FMT_GRAY8);
            }
        }
        return file;
    }

    @Test
    void playlistNamedAsAVideoIsNotFollowed() throws IOException {
        try (VideoWriter writer = new VideoWriter(folder.resolve("other.mp4"), 32, 32, 25)) {
            writer.write(GreyImage.of(32, 32, (x, y) -> x));
        }
        Path list = Files.writeString(folder.resolve("list.mp4"), "ffconcat version 1.0\nfile other.mp4\n");
        assertThatThrownBy(() -> FfmpegVideo.ofFile(list))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("list.mp4");
    }

    @Test
    void missingNativeLibrarySaysHowToGetIt() throws Exception {
        List<URL> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!entry.matches(".*-(linux|macosx|windows)-\\w+\\.jar")) {
                jars.add(Path.of(entry).toUri().toURL());
            }
        }
        Path file = Files.createFile(folder.resolve("clip.mp4"));
        try (URLClassLoader bare = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThatThrownBy(() -> bare.loadClass(FfmpegVideo.class.getName())
                            .getMethod("ofFile", Path.class)
                            .invoke(null, file))
                    .cause()
                    .hasMessageContainingAll("FFmpeg's native library", "build Alight on this machine");
        }
    }

    @Test
    void passwordsStayOutOfMessages() {
        assertThat(FfmpegVideo.withoutSecrets("rtsp://admin:p@ss@127.0.0.1:554/live?key=1"))
                .isEqualTo("rtsp://127.0.0.1:554/live");
    }

    @Test
    void webcamGivesGreyFramesOfTheSizeAsked() {
        Webcam.setDriver(new Driver(List.of(new GreenDevice("green"))));
        try (Video video = WebcamVideo.open(0, 48, 36)) {
            GreyImage frame = video.next().orElseThrow();
            assertThat(frame.width()).isEqualTo(48);
            assertThat(frame.at(0, 0)).isCloseTo(0.587f * 255, within(0.01f));
        }
    }

    @Test
    void webcamWhoseDeviceFileHasGoneEndsThoughItsDriverGoesOn() throws IOException {
        Path device = Files.createFile(folder.resolve("video0"));
        Webcam.setDriver(new Driver(List.of(new GreenDevice("USB Camera " + device))));
        try (Video video = WebcamVideo.open(0, 48, 36)) {
            assertThat(video.next()).isPresent();
            Files.delete(device);
            assertThat(video.next()).isEmpty();
        }
    }

    @Test
    void missingWebcamSaysWhatToDo() {
        Webcam.setDriver(new Driver(List.of()));
        assertThatThrownBy(() -> WebcamVideo.open(99, 48, 36))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("webcam:99", "plug it in");
    }

    private record Driver(List<WebcamDevice> getDevices) implements WebcamDriver {
        @Override
        public boolean isThreadSafe() {
            return true;
        }
    }

    private static final class GreenDevice implements WebcamDevice {
        private Dimension size = new Dimension(16, 12);
        private boolean isOpen;
        private final String name;

        GreenDevice(String name) {
            this.name = name;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public Dimension[] getResolutions() {
            return new Dimension[] {new Dimension(16, 12)};
        }

        @Override
        public Dimension getResolution() {
            return size;
        }

        @Override
        public void setResolution(Dimension asked) {
            size = asked;
        }

        @Override
        public BufferedImage getImage() {
            BufferedImage picture = new BufferedImage(size.width, size.height, BufferedImage.TYPE_3BYTE_BGR);
            picture.setRGB(0, 0, 0x00FF00);
            return picture;
        }

        @Override
        public void open() {
            isOpen = true;
        }

        @Override
        public void close() {
            isOpen = false;
        }

        @Override
        public void dispose() {}

        @Override
        public boolean isOpen() {
            return isOpen;
        }
    }
}
