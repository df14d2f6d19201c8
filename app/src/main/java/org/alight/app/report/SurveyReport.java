package org.alight.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.geo.Longitudes;
import org.alight.files.Numbers;
import org.alight.mission.survey.Survey;
import org.alight.vision.hazard.Footprint;
import org.alight.vision.site.Site;

/** The page for a survey. */
public final class SurveyReport {
    private static final double CLOSE_UP_CELLS = 80;

    private SurveyReport() {}

    public static String render(String name, Survey survey, Footprint lander) {
        return render(name, survey, lander, Longitudes.SIGNED);
    }

    public static String render(String name, Survey survey, Footprint lander, Longitudes longitudes) {
        boolean isSafe = !survey.sites().isEmpty() && survey.sites().get(0).isSafe();
        List<GroundPoint> whole = extent(survey);
        Page page = new Page("Survey: " + name)
                .add(Html.verdict(isSafe ? "" : "mixed", verdict(survey)))
                .add(Html.notes(survey.warnings()))
                .add(Html.figures(
                        Html.figure(
                                "Scale", Numbers.plain(survey.picture().grid().spacing(), 3) + " m/px"),
                        Html.figure("Craters", String.valueOf(survey.craters().size())),
                        Html.figure("Lander's radius", Numbers.plain(lander.radius(), 1) + " m"),
                        Html.figure("Landing error (1σ)", Numbers.plain(lander.landingError(), 2) + " m"),
                        Html.figure(
                                "Slope limit",
                                survey.relief().isPresent()
                                        ? Numbers.plain(Math.toDegrees(lander.maxSlope()), 1) + "°"
                                        : "no heights")))
                .section(
                        "Hazard map",
                        SafetyPicture.key(),
                        Html.grid(List.of(
                                marked(ground(survey, whole, 0).craters(survey.craters(), Ink.CRATER), survey)
                                        .figure("The ground, with its detected craters and the ranked sites."),
                                marked(hazards(survey, whole, 0), survey)
                                        .figure("The probability of a safe touchdown."))));
        if (!survey.sites().isEmpty()) {
            List<GroundPoint> best = List.of(survey.sites().get(0).point());
            double margin = Math.max(CLOSE_UP_CELLS * survey.safety().grid().spacing(), 4 * lander.radius());
            page.section("Sites", table(survey, longitudes))
                    .section(
                            "The best site",
                            Html.grid(List.of(
                                    ground(survey, best, margin)
                                            .craters(survey.craters(), Ink.CRATER)
                                            .circle(best.get(0), lander.radius(), Ink.TOUCHDOWN)
                                            .figure("The white circle is the lander."),
                                    marked(hazards(survey, best, margin), survey)
                                            .figure("The same ground's hazard map."))));
        }
        return page.render();
    }

    /** The ground within the divert limit, or all of it where that is less. */
    private static List<GroundPoint> extent(Survey survey) {
        GroundGrid grid = survey.picture().grid();
        double side = Math.max(2.5 * survey.zone().radius(), 2 * CLOSE_UP_CELLS * grid.spacing());
        return GroundMap.corners(
                side < grid.spacing() * Math.max(grid.columns(), grid.rows())
                        ? GroundGrid.centredOn(survey.zone().centre(), side, 1, 1)
                        : grid);
    }

    private static String verdict(Survey survey) {
        String target = "The target is " + percent(survey.target()) + " safe.";
        return survey.sites().stream()
                .findFirst()
                .map(best -> "The best site is " + percent(best) + " safe, at "
                        + Numbers.plain(best.point().x(), 1) + ", "
                        + Numbers.plain(best.point().y(), 1) + " m. " + target)
                .orElse("There is no site. " + target);
    }

    private static GroundMap ground(Survey survey, List<GroundPoint> points, double margin) {
        return GroundMap.around(points, margin).terrain(survey.picture());
    }

    private static GroundMap hazards(Survey survey, List<GroundPoint> points, double margin) {
        return ground(survey, points, margin).layer(survey.safety(), SafetyPicture::translucent, "png");
    }

    private static GroundMap marked(GroundMap map, Survey survey) {
        if (Double.isFinite(survey.zone().radius())) {
            map.circle(survey.zone().centre(), survey.zone().radius(), Ink.ZONE);
        }
        map.cross(survey.zone().centre(), Ink.AIM, "target");
        for (int i = survey.sites().size() - 1; i >= 0; i--) {
            map.cross(survey.sites().get(i).point(), i == 0 ? Ink.TARGET : Ink.TOUCHDOWN, String.valueOf(i + 1));
        }
        return map;
    }

    private static Html table(Survey survey, Longitudes longitudes) {
        List<String> headings = new ArrayList<>(List.of("Rank", "x (m)", "y (m)", "Safe", "From the target (m)"));
        survey.relief().ifPresent(relief -> headings.addAll(List.of("Slope (°)", "Worst tilt (°)", "Roughness (m)")));
        survey.placement()
                .frame()
                .geolocation()
                .ifPresent(map -> headings.addAll(List.of("Longitude (°E)", "Latitude (°N)")));
        List<List<String>> rows = new ArrayList<>();
        for (Site site : survey.sites()) {
            GroundPoint point = site.point();
            List<String> row = new ArrayList<>(List.of(
                    String.valueOf(rows.size() + 1),
                    Numbers.fixed(point.x(), 1),
                    Numbers.fixed(point.y(), 1),
                    percent(site),
                    Numbers.fixed(point.distanceTo(survey.zone().centre()), 0)));
            survey.relief()
                    .ifPresent(relief -> Stream.of(relief.slope(), relief.tilt(), relief.roughness())
                            .map(measure -> measure.at(point))
                            .forEach(value -> row.add(value.isNaN() ? "unknown" : Numbers.fixed(value, 2))));
            survey.lonLat(point, longitudes)
                    .ifPresent(place -> row.addAll(
                            List.of(Numbers.fixed(place.longitude(), 6), Numbers.fixed(place.latitude(), 6))));
            rows.add(row);
        }
        return Html.table(headings, rows);
    }

    private static String percent(Site site) {
        return Numbers.fixed(100 * site.safeProbability(), 1) + "%";
    }
}
