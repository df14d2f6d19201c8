package org.alight.app.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.GroundProjection;
import org.alight.calibration.ground.LinearMapping;
import org.alight.calibration.ground.Surface;
import org.alight.files.Numbers;
import org.alight.mission.onboard.Look;
import org.alight.vision.canny.CannyDetector;
import org.alight.vision.ground.GroundCrater;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;
import org.alight.vision.site.Decision;

/** The frames of a flight, with the edges and craters that were found on the ground drawn back onto it. */
final class FrameGallery {
    private static final int RIM_POINTS = 24;
    private static final int MOST_SHOWN = 16;

    private final CameraModel camera;

    FrameGallery(CameraModel camera) {
        this.camera = camera;
    }

    Html html(List<Look> looks) {
        if (looks.isEmpty()) {
            return Html.paragraph("No frames were taken.");
        }
        return Html.of(
                """
                <div class="frames">%s
                <label><input type="checkbox" class="show-edges" checked> edges</label>
                <label><input type="checkbox" class="show-craters" checked> craters</label>
                <div class="grid small">%s</div></div>""",
                Ink.key(Ink.EDGE, Ink.CRATER, Ink.AIM, Ink.TARGET),
                Html.join(shown(looks).stream().map(this::figure).toList()));
    }

    /** All of a short flight's; of a long one's, an even choice that ends with the last. */
    static List<Look> shown(List<Look> looks) {
        List<Look> pictured = looks.stream().filter(Look::hasPictures).toList();
        int count = Math.min(MOST_SHOWN, pictured.size());
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> pictured.get(i * pictured.size() / count - 1))
                .toList();
    }

    Html decisions(List<Look> looks) {
        return Html.table(
                List.of(
                        "Time (s)",
                        "Height (m)",
                        "m/px",
                        "Craters",
                        "Linear map's error (m)",
                        "Target (m)",
                        "Decision"),
                looks.stream()
                        .map(look -> List.of(
                                Numbers.fixed(look.time(), 1),
                                Numbers.fixed(look.height(), 0),
                                Double.isFinite(look.sighting().resolution())
                                        ? Numbers.fixed(look.sighting().resolution(), 2)
                                        : "–",
                                look.sighting().craters().size(),
                                linearError(look),
                                Numbers.fixed(look.decision().target().x(), 1) + ",\u00A0"
                                        + Numbers.fixed(look.decision().target().y(), 1),
                                look.decision().action() == Decision.Action.KEEP
                                        ? look.decision().reason()
                                        : Html.of(
                                                "<strong>%s</strong>",
                                                look.decision().reason())))
                        .toList());
    }

    /** How far from the target the PSO paper's linear mapping would put the target's own pixel. */
    private String linearError(Look look) {
        LinearMapping linear = new LinearMapping(camera, look.snapshot().mount().tilt(), look.position());
        return view(look)
                .groundToPixel(look.target())
                .filter(pixel -> camera.contains(pixel)
                        && look.snapshot().mount().yaw() == 0
                        && look.surface().equals(Surface.level()))
                .map(pixel -> Numbers.fixed(linear.pixelToGround(pixel).distanceTo(look.target()), 1))
                .orElse("–");
    }

    private Html figure(Look look) {
        GroundProjection view = view(look);
        int width = look.frame().width();
        int height = look.frame().height();
        Sketch sketch = sketchOver(look.frame());
        sketch.picture(Pictures.dataUrl(edges(look, view), "png"), new Pixel(0, 0), width, height, "edge");
        look.sighting().craters().forEach(crater -> sketch.line(rim(crater, view), Ink.CRATER));
        if (look.retargets()) {
            view.groundToPixel(look.target()).ifPresent(pixel -> sketch.cross(pixel, Ink.AIM, ""));
        }
        view.groundToPixel(look.decision().target()).ifPresent(pixel -> sketch.cross(pixel, Ink.TARGET, ""));
        return sketch.figure(Html.of(
                "<strong>%s s, %s m up</strong>: %s",
                Numbers.plain(look.time(), 1),
                Numbers.plain(look.height(), 0),
                look.decision().reason()));
    }

    static Sketch sketchOver(GreyImage frame) {
        Sketch sketch = new Sketch(frame.width(), frame.height(), frame.width() / 26.0);
        sketch.picture(
                Pictures.dataUrl(picture(frame), "jpeg"), new Pixel(0, 0), frame.width(), frame.height(), "frame");
        return sketch;
    }

    /** An 8-bit frame is shown as it was exposed; any other is stretched. */
    private static BufferedImage picture(GreyImage frame) {
        double brightest = frame.quantiles(1)[0];
        return brightest > 4 && brightest <= 255 ? Pictures.of(frame, 0, 255) : Pictures.stretched(frame);
    }

    private static List<Pixel> rim(GroundCrater crater, GroundProjection view) {
        return IntStream.rangeClosed(0, RIM_POINTS)
                .mapToDouble(i -> 2 * Math.PI * i / RIM_POINTS)
                .mapToObj(angle -> new GroundPoint(
                        crater.centre().x() + crater.radius() * Math.cos(angle),
                        crater.centre().y() + crater.radius() * Math.sin(angle)))
                .flatMap(point -> view.groundToPixel(point).stream())
                .toList();
    }

    private BufferedImage edges(Look look, GroundProjection view) {
        GroundImage ground = look.sighting().ground();
        int columns = ground.grid().columns();
        int colour = Color.decode(Ink.EDGE.colour).getRGB();
        BufferedImage picture =
                new BufferedImage(look.frame().width(), look.frame().height(), BufferedImage.TYPE_INT_ARGB);
        CannyDetector.edges(ground.image()).stream()
                .mapToObj(i -> ground.grid().pixelToGround(i % columns + 0.5, Math.floorDiv(i, columns) + 0.5))
                .flatMap(point -> view.groundToPixel(point).stream())
                .filter(camera::contains)
                .forEach(pixel -> picture.setRGB((int) pixel.x(), (int) pixel.y(), colour));
        return picture;
    }

    private GroundProjection view(Look look) {
        return new GroundProjection(camera, look.snapshot().pose(), look.surface());
    }
}
