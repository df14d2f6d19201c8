package org.alight.calibration.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Lens;
import org.alight.files.BadInputException;
import org.alight.testkit.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraFileTest {
    private static final CameraModel CAMERA =
            new CameraModel(640, 480, 500.25, 501, 320.5, 240.5, new Lens(-0.25, 0.125, 1e-5, 0, 0.5));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "opencv_chessboard/left_intrinsics.yml, 535.9157, 342.2832, -0.26637, 5",
        "opencv_chessboard/recomputed_opencv46.yml, 532.8271, 342.4868, -0.28088, 5",
        "ros/test_calibration.yaml, 1168.68, 295.015, -1.04482, 5",
        "ros/calib5.ini, 369.3446, 320.7391, 0.18954, 5",
        "ros/calib8.ini, 369.3446, 320.7391, 0.18954, 8"
    })
    void readsRealFilesHalfAPixelOver(String name, double fx, double cx, double k1, int terms) {
        CameraModel camera = CameraFile.read(Needs.data("calibration/" + name));
        assertThat(List.of(camera.width(), camera.height())).containsExactly(640, 480);
        assertThat(new double[] {camera.fx(), camera.cx(), camera.lens().coefficients()[0]})
                .containsExactly(new double[] {fx, cx + 0.5, k1}, within(1e-4));
        assertThat(camera.lens().coefficients()).hasSize(terms);
    }

    @Test
    void readsWhatItWritesHoweverItIsSaved() throws IOException {
        for (String text : List.of(CameraFile.openCv(CAMERA, 0.2), CameraFile.ros(CAMERA))) {
            assertThat(text).contains("[500.25, 0.0, 320.0, 0.0, 501.0, 240.0, 0.0, 0.0, 1.0]");
            assertThat(read(text)).isEqualTo(CAMERA);
            Path windows =
                    Files.writeString(folder.resolve("w.yml"), text.replace("\n", "\r\n"), StandardCharsets.UTF_16);
            assertThat(CameraFile.read(windows)).isEqualTo(CAMERA);
        }
    }

    @Test
    void readsOpenCvXmlAndJson() throws IOException {
        assertThat(read("""
                        <?xml version="1.0"?>
                        <opencv_storage>
                        <image_Width>640</image_Width><image_Height>480</image_Height>
                        <Camera_Matrix type_id="opencv-matrix">
                          <rows>3</rows><cols>3</cols><dt>d</dt>
                          <data>
                            500.25 0. 320. 0. 501.
                            240. 0. 0. 1.</data></Camera_Matrix>
                        <distCoeffs type_id="opencv-matrix"><rows>5</rows><cols>1</cols><dt>d</dt>
                          <data>-0.25 0.125 1.0e-05 0. 0.5</data></distCoeffs>
                        </opencv_storage>""")).isEqualTo(CAMERA);
        assertThat(read("""
                        {"image_width": 640, "image_height": 480,
                         "camera_matrix": {"type_id": "opencv-matrix", "data": [500.25, 0, 320, 0, 501, 240, 0, 0, 1]},
                         "distortion_coefficients": {"data": [-0.25, 0.125, 1e-5, 0, 0.5]}}""")).isEqualTo(CAMERA);
    }

    @ParameterizedTest
    @CsvSource({
        "plumb_bob, double_sphere, :9: distortion_model is 'double_sphere'",
        "plumb_bob, equidistant, give a fisheye's four",
        "[500.25, [.nan, :8: camera_matrix.data is '.nan'",
        "[500.25, [-500, focal lengths above 0",
        "format: 1, format: 2, upgrade",
        "camera_matrix, matrix, has no camera_matrix"
    })
    void badFileNamesItsLineAndCause(String good, String bad, String message) {
        assertThatThrownBy(() -> read(CameraFile.ros(CAMERA).replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void fisheyeComesBackFromBothFormats() throws IOException {
        CameraModel fisheye = new CameraModel(640, 480, 250, 251, 320.5, 240.5, Lens.fisheye(0.125, 0.03, 0, -0.001));

        assertThat(read(CameraFile.ros(fisheye))).isEqualTo(fisheye);
        assertThat(read(CameraFile.openCv(fisheye, 0.2))).isEqualTo(fisheye);
        assertThat(fisheye.lens()).isNotEqualTo(new Lens(0.125, 0.03, 0, -0.001));
    }

    private CameraModel read(String text) throws IOException {
        return CameraFile.read(Files.writeString(folder.resolve("camera"), text));
    }
}
