package org.alight.calibration.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Lens;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.GroundProjection;
import org.alight.calibration.mount.Mount;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Boards are drawn from their printed patches, and photographed through a known camera. */
class RenderedBoardTest {
    private static final CameraModel CAMERA =
            new CameraModel(640, 480, 610, 605, 326, 236, new Lens(-0.2, 0.08, 0.001, -0.001));
    private static final Board CHESS = new Chessboard(10, 7, 25);
    private static final Board CHARUCO = new CharucoBoard(8, 6, 30, 0.75, List.of(Markers.values()));

    @ParameterizedTest
    @CsvSource({"false, 29, 0, 0", "false, 29, -12, 3", "false, -15, 70, -2", "true, 29, 4, 1", "true, 35, 160, -5"})
    void knownMountIsRecoveredWithinAFifthOfADegree(boolean charuco, double tilt, double yaw, double roll) {
        Board board = charuco ? CHARUCO : CHESS;
        BoardPose pose = BoardPose.measure(CAMERA, board, view(board, mount(tilt, yaw, roll), 400, 0, 0));
        assertThat(DoubleStream.of(
                                pose.mount().tilt(),
                                pose.mount().yaw(),
                                pose.mount().roll())
                        .map(Math::toDegrees)
                        .toArray())
                .containsExactly(new double[] {tilt, yaw, roll}, within(0.2));
        assertThat(pose.position().getZ()).isCloseTo(400, within(1.0));
    }

    @Test
    void knownCameraIsRecovered() {
        List<View> views = IntStream.range(0, 10)
                .mapToObj(i ->
                        view(CHESS, mount(25, 36 * i, -36 * i), 440, 55 * Math.cos(i * 2.0), 45 * Math.sin(i * 2.0)))
                .toList();
        Calibration calibration = Calibration.of(CHESS, views);
        CameraModel found = calibration.camera();
        assertThat(new double[] {found.fx(), found.fy(), found.cx(), found.cy()})
                .containsExactly(new double[] {610, 605, 326, 236}, within(1.5));
        assertThat(found.lens().coefficients()[0]).isCloseTo(-0.2, within(0.02));
        assertThat(calibration.rms()).isLessThan(0.15);
    }

    @Test
    void knownFisheyeAndItsMountAreRecovered() {
        CameraModel fisheye = new CameraModel(640, 480, 270, 268, 326, 236, Lens.fisheye(0.05, -0.01));
        List<View> views = IntStream.range(0, 10)
                .mapToObj(i -> view(
                        fisheye,
                        CHESS,
                        mount(22, 36 * i, -36 * i),
                        200,
                        55 * Math.cos(i * 2.0),
                        20 * Math.sin(i * 2.0)))
                .toList();

        Calibration calibration = Calibration.ofFisheye(CHESS, views);
        CameraModel found = calibration.camera();

        assertThat(new double[] {found.fx(), found.fy(), found.cx(), found.cy()})
                .containsExactly(new double[] {270, 268, 326, 236}, within(1.5));
        Pixel edge = new Pixel(560, 300);
        assertThat(found.rayToPixel(fisheye.pixelToRay(edge)).orElseThrow().distanceTo(edge))
                .isLessThan(1.5);
        assertThat(calibration.rms()).isLessThan(0.2);
        assertThat(calibration.focalDeviation()).isBetween(0.02, 1.0);
        BoardPose pose = BoardPose.measure(fisheye, CHESS, views.get(0));
        assertThat(Math.toDegrees(pose.mount().tilt())).isCloseTo(22, within(0.2));
        assertThat(pose.position().getZ()).isCloseTo(200, within(1.0));
    }

    @Test
    void fewSmallFlatViewsAreWarnedOf() {
        List<View> views = IntStream.range(0, 3)
                .mapToObj(i -> view(CHESS, mount(20 + 2 * i, 0, 0), 700, 9 * i, 0))
                .toList();
        assertThat(String.join(" ", Calibration.of(CHESS, views).warnings()))
                .contains("Only 3 views", "Poor coverage", "tilt varies");
    }

    @Test
    void printedPageHasTheBoardsTrueSize() {
        assertThat(BoardPrint.svg(CHESS))
                .contains("width=\"280mm\" height=\"205mm\" viewBox=\"0 0 280 205\"", "M15 15h25v25h-25z");
    }

    private static Mount mount(double tilt, double yaw, double roll) {
        return new Mount(Math.toRadians(tilt), Math.toRadians(yaw), Math.toRadians(roll));
    }

    /** Looks at a point that is {@code x} and {@code y} millimetres from the board's centre. */
    private static View view(Board board, Mount mount, double height, double x, double y) {
        return view(CAMERA, board, mount, height, x, y);
    }

    private static View view(CameraModel camera, Board board, Mount mount, double height, double x, double y) {
        Vector3D sight = mount.cameraToSite().applyTo(Vector3D.PLUS_K);
        GroundProjection projection =
                new GroundProjection(camera, mount, new Vector3D(x, y, 0).add(height / sight.getZ(), sight));
        Path2D ink = new Path2D.Double();
        board.ink().forEach(patch -> {
            for (int i = 0; i < 4; i++) {
                double across = i == 1 || i == 2 ? patch.getMaxX() : patch.getMinX();
                double down = i < 2 ? patch.getMinY() : patch.getMaxY();
                Pixel corner = projection
                        .groundToPixel(new GroundPoint(
                                board.square() * (across - board.columns() / 2.0),
                                board.square() * (board.rows() / 2.0 - down)))
                        .orElseThrow();
                if (i == 0) {
                    ink.moveTo(corner.x(), corner.y());
                } else {
                    ink.lineTo(corner.x(), corner.y());
                }
            }
        });
        BufferedImage picture = new BufferedImage(640, 480, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = picture.createGraphics();
        pen.setColor(new Color(0xDDDDDD));
        pen.fillRect(0, 0, 640, 480);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setColor(new Color(0x222222));
        pen.fill(ink);
        return board.find("rendered", picture).orElseThrow();
    }
}
