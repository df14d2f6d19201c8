package org.alight.app.report;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Numbers;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.hazard.Footing;
import org.alight.vision.hazard.Footprint;
import org.alight.vision.heights.Heights;
import org.alight.vision.image.GreyImage;

/**
 * The heights and slopes that the camera measured, beside the true ones where those are known.
 *
 * @param site the last target
 */
record ReliefMaps(Heights measured, Optional<GroundImage> truth, Footprint lander, GroundPoint site) {

    void addTo(Page page) {
        GroundImage height = measured.height();
        double[] range = height.image().quantiles(0.005, 0.995);
        if (Double.isNaN(range[0])) {
            page.section(
                    "Heights and slopes",
                    Html.paragraph(
                            "None could be measured. That takes sharp frames of lit ground, from lines of sight 10° or more apart."));
            return;
        }
        GroundImage slope = measured.slope();
        Optional<GroundImage> trueHeight = truth.map(heights -> GroundImage.mosaic(List.of(heights), height.grid()));
        Optional<GroundImage> trueSlope = truth.map(heights -> slopes(heights, height.grid()));
        double limit = Math.toDegrees(lander.maxSlope());
        Ramp heights = Ramp.between(range[0], range[1]);
        Ramp slopes = new Ramp(
                List.of(0.0, limit / 2, limit, 1.5 * limit, 2.5 * limit),
                List.of(0x0B4A8F, 0x67A9CF, 0xF7F7F7, 0xD6604D, 0x67001F));
        Ramp doubts = Ramp.between(0, 6);
        page.section(
                "Heights and slopes",
                Html.paragraph(summary(slope, trueSlope)
                        + " Blank ground was not measured, and the cross is the last target."),
                heights.key("height in metres", 1),
                pair(heights, height, trueHeight, "heights"),
                slopes.key("slope in degrees over the lander's width", 1),
                pair(slopes, slope, trueSlope, "slopes"),
                doubts.key("degrees", 1),
                row(
                        map(doubts, measured.slopeDeviation(), "The slopes' stated uncertainty (1σ)."),
                        trueSlope.map(exact -> map(doubts, distance(slope, exact), "Their true error."))));
    }

    private String summary(GroundImage slope, Optional<GroundImage> trueSlope) {
        String believed = Double.isNaN(slope.at(site))
                ? "The slope at the last target was not measured."
                : "The slope at the last target was measured as " + Numbers.fixed(slope.at(site), 1) + "° ± "
                        + Numbers.fixed(measured.slopeDeviation().at(site), 1) + "°.";
        return believed
                + trueSlope
                        .filter(exact -> !Double.isNaN(exact.at(site)))
                        .map(exact -> " It is truly " + Numbers.fixed(exact.at(site), 1) + "°.")
                        .orElse("");
    }

    private Html pair(Ramp ramp, GroundImage believed, Optional<GroundImage> exact, String what) {
        return row(
                map(ramp, believed, "The " + what + " that the camera measured."),
                exact.map(values -> map(ramp, values, "The true " + what + ".")));
    }

    private static Html row(Html first, Optional<Html> second) {
        return Html.grid(List.of(first, second.orElse(Html.of("<div></div>"))));
    }

    private Html map(Ramp ramp, GroundImage values, String caption) {
        return GroundMap.around(GroundMap.corners(values.grid()), 0)
                .layer(values, image -> ramp.paint(image, 255), "png")
                .cross(site, Ink.TARGET, "")
                .figure(caption);
    }

    private GroundImage slopes(GroundImage heights, GroundGrid grid) {
        return over(
                grid,
                point -> Math.toDegrees(
                        Footing.at(heights, point, lander.radius()).slope()));
    }

    private static GroundImage distance(GroundImage one, GroundImage other) {
        return over(one.grid(), point -> Math.abs(one.at(point) - other.at(point)));
    }

    private static GroundImage over(GroundGrid grid, ToDoubleFunction<GroundPoint> value) {
        return new GroundImage(
                GreyImage.of(grid.columns(), grid.rows(), (x, y) -> value.applyAsDouble(grid.pixelToGround(x, y))),
                grid);
    }
}
