package org.alight.app.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.alight.calibration.camera.Pixel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Numbers;
import org.alight.guidance.optimal.Plan;
import org.alight.guidance.optimal.ReachMap;
import org.alight.mission.planning.PlanFiles;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A reach map in bands of colour, under the plan's ground track. */
final class ReachPicture {
    /** From the least fuel to the most, falling in lightness. */
    private static final List<String> BANDS =
            List.of("#f6d746", "#fca50a", "#f37819", "#dd513a", "#bc3754", "#932667", "#6a176e");

    private static final String OUT_OF_REACH = "#212529";
    private static final int SIDE_PX = 900;

    private final ReachMap map;
    private final int side;
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    ReachPicture(ReachMap map) {
        this.map = map;
        side = 2 * map.steps() + 1;
        for (int i = 0; i < side * side; i++) {
            fuel(i % side, i / side).ifPresent(range);
        }
    }

    Html html(Plan plan) {
        GroundGrid view =
                GroundGrid.centredOn(GroundPoint.below(plan.site()), map.spacing() * side / SIDE_PX, SIDE_PX, SIDE_PX);
        Function<Vector3D, Pixel> place = point -> view.groundToPixel(GroundPoint.below(point));
        Sketch sketch = new Sketch(SIDE_PX, SIDE_PX, 20);
        sketch.picture(Pictures.dataUrl(picture(), "png"), new Pixel(0, 0), SIDE_PX, SIDE_PX, "png");
        sketch.line(
                PlanFiles.samples(plan).stream()
                        .map(sample -> place.apply(sample.state().position()))
                        .toList(),
                Ink.TRACK);
        sketch.cross(place.apply(plan.problem().start().position()), Ink.TRACK, "start");
        sketch.cross(place.apply(plan.problem().target()), Ink.TARGET, "target");
        if (!plan.reachesTarget()) {
            sketch.cross(place.apply(plan.site()), Ink.TOUCHDOWN, "landing");
        }
        sketch.scaleBar(view.spacing());
        Html caption = Html.of("The least fuel to each site, %s m apart; +y is up.", Numbers.plain(map.spacing(), 1));
        return Html.grid(List.of(sketch.figure(caption), key()));
    }

    private BufferedImage picture() {
        BufferedImage picture = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < side * side; i++) {
            OptionalDouble fuel = fuel(i % side, i / side);
            String colour = fuel.isPresent() ? BANDS.get(band(fuel.getAsDouble())) : OUT_OF_REACH;
            picture.setRGB(i % side, i / side, Color.decode(colour).getRGB());
        }
        return picture;
    }

    private Html key() {
        List<Html> lines = new ArrayList<>();
        for (int band = 0; band < BANDS.size(); band++) {
            lines.add(keyLine(BANDS.get(band), edge(band) + " to " + edge(band + 1) + " kg"));
        }
        lines.add(keyLine(OUT_OF_REACH, "out of reach"));
        return Html.of("<div>%s</div>", Html.join(lines));
    }

    private static Html keyLine(String colour, String meaning) {
        return Html.key(List.of(Html.swatch(Integer.decode(colour), meaning)));
    }

    private int band(double fuel) {
        double share = (fuel - range.getMin()) / (range.getMax() - range.getMin());
        return Math.min(BANDS.size() - 1, (int) (share * BANDS.size()));
    }

    private String edge(int band) {
        return Numbers.fixed(range.getMin() + (range.getMax() - range.getMin()) * band / BANDS.size(), 2);
    }

    private OptionalDouble fuel(int column, int row) {
        return map.fuel(column - map.steps(), map.steps() - row);
    }
}
