package org.alight.mission.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;
import org.alight.files.Numbers;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Sensing;
import org.alight.mission.scenario.TerrainSource;
import org.alight.navigation.match.CraterChart;
import org.alight.rig.camera.AreaSampler;
import org.alight.vision.ground.GroundImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The ground: how it looks, its shape, and whatever is truly known about its hazards. Threads may share one. */
public final class Terrain {

    private static final Truth NO_TRUTH = new Truth(Optional.empty(), Optional.empty(), List.of());
    private static final double BLANK_REACH_M = 500;

    private final GroundImage image;
    private final AreaSampler sampler;
    private final Truth truth;
    private final Surface surface;
    private final Optional<GroundImage> chart;
    private final List<String> warnings;
    private final boolean isSeen;
    private Optional<GroundImage> map = Optional.empty();
    private Optional<CraterChart> craterChart = Optional.empty();

    /** With {@code hasRelief} the truth's heights are the ground's shape; without, the image lies flat. */
    Terrain(GroundImage image, Truth truth, boolean hasRelief, Optional<GroundImage> chart, List<String> warnings) {
        this(
                image,
                truth,
                hasRelief ? truth.heights().orElseThrow().asSurface() : Surface.level(),
                chart,
                warnings,
                true);
    }

    private Terrain(
            GroundImage image,
            Truth truth,
            Surface surface,
            Optional<GroundImage> chart,
            List<String> warnings,
            boolean isSeen) {
        this.image = image;
        this.sampler = new AreaSampler(image);
        this.truth = truth;
        this.surface = surface;
        this.chart = chart;
        this.warnings = new ArrayList<>(warnings);
        this.isSeen = isSeen;
    }

    public static Terrain of(Scenario scenario) {
        Terrain terrain = scenario.terrain() instanceof TerrainSource.Recorded recorded
                ? Terrains.read(recorded, scenario)
                : Terrains.generate((TerrainSource.Generated) scenario.terrain(), scenario.limits());
        Sensing sensing = scenario.sensing();
        if (sensing.map().isPresent() && !sensing.isVisual()) {
            terrain.warnings.add(
                    "The map is not used, since navigation does not use the camera; add --navigation visual.");
        }
        if (terrain.chart.isPresent()
                && sensing.own().isPresent()
                && !(sensing.isVisual() && sensing.map().isPresent())) {
            terrain.warnings.add(
                    "The chart (--dem) is not used, since the lander cannot tell where it lies; add a --map, or --navigation truth.");
        }
        return terrain.carrying(sensing.map()
                .filter(source -> sensing.isVisual())
                .map(source -> CarriedMaps.read(source, scenario.aim(), terrain.warnings::add)));
    }

    /** Ground of which nothing is known but how it looks. */
    public static Terrain withoutTruth(GroundImage image) {
        return new Terrain(image, NO_TRUTH, false, Optional.empty(), List.of());
    }

    /** Ground of which there is not even an image: its own is a blank round {@code aim}. */
    public static Terrain unseen(GroundPoint aim) {
        GroundImage blank = GroundImage.mosaic(List.of(), GroundGrid.centredOn(aim, BLANK_REACH_M, 2, 2));
        return new Terrain(blank, NO_TRUTH, Surface.level(), Optional.empty(), List.of(), false);
    }

    public GroundImage image() {
        return image;
    }

    public boolean isSeen() {
        return isSeen;
    }

    public Truth truth() {
        return truth;
    }

    /** What the camera sees and the lander comes down on. */
    public Surface surface() {
        return surface;
    }

    public boolean hasRelief() {
        return !surface.equals(Surface.level());
    }

    /** The height model that the user gave the lander to carry. True heights are not in it. */
    public Optional<GroundImage> chart() {
        return chart;
    }

    /** The picture of the ground that the lander carries. */
    public Optional<GroundImage> map() {
        return map;
    }

    /** That map's craters. The first call searches for them. */
    public synchronized Optional<CraterChart> craterChart() {
        craterChart = craterChart.or(() -> map.map(CarriedMaps::chart));
        return craterChart;
    }

    /** Only for a terrain that is still being made. */
    Terrain carrying(Optional<GroundImage> picture) {
        map = picture;
        return this;
    }

    /** What the user should know about how its files were read. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Refuses a scenario whose lander would start inside a hill. */
    public void requireAbove(Scenario scenario) {
        Vector3D start = scenario.start().position();
        double depth = surface.heightAt(start.getX(), start.getY())
                - scenario.approach().gravity().heightAboveGround(start);
        if (depth >= 0) {
            throw scenario.settings()
                    .get("start.position_m")
                    .error(
                            "is " + Numbers.plain(depth, 1)
                                    + " m under the ground there; raise its third number, which counts from the ground at the origin");
        }
    }

    /** Why a touchdown there could not be wholly judged. */
    Optional<String> doubtAbout(GroundPoint site) {
        if (isSeen && !image.isKnown(site)) {
            return Optional.of("The touchdown is on unknown ground, which the terrain image does not show.");
        }
        return truth.lacksHeightsAt(site)
                ? Optional.of("The height model does not cover the touchdown, so its slope was not judged.")
                : Optional.empty();
    }

    AreaSampler sampler() {
        return sampler;
    }
}
