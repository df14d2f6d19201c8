package org.alight.mission.world;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.datasets.labels.Label;
import org.alight.datasets.labels.LabelFiles;
import org.alight.datasets.labels.LabelOptions;
import org.alight.datasets.raster.Raster;
import org.alight.datasets.synthetic.ImpactCrater;
import org.alight.datasets.synthetic.SyntheticTerrain;
import org.alight.datasets.synthetic.TerrainSettings;
import org.alight.mission.scenario.Limits;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.TerrainSource;
import org.alight.rig.camera.AreaSampler;
import org.alight.vision.crater.Crater;
import org.alight.vision.ground.GroundCrater;
import org.alight.vision.ground.GroundImage;

/** The ground: how it looks, and whatever is truly known about its hazards. Threads may share one. */
public final class Terrain {
    private static final Truth NO_TRUTH = new Truth(Optional.empty(), Optional.empty(), List.of());
    private static final double BLANK_REACH_M = 500;

    private final GroundImage image;
    private final AreaSampler sampler;
    private final Truth truth;
    private final Optional<GroundImage> chart;
    private final List<String> warnings;
    private final boolean isSeen;

    Terrain(GroundImage image, Truth truth, Optional<GroundImage> chart, List<String> warnings) {
        this(image, truth, chart, warnings, true);
    }

    private Terrain(
            GroundImage image, Truth truth, Optional<GroundImage> chart, List<String> warnings, boolean isSeen) {
        this.isSeen = isSeen;
        this.image = image;
        this.sampler = new AreaSampler(image);
        this.truth = truth;
        this.chart = chart;
        this.warnings = warnings;
    }

    public static Terrain of(Scenario scenario) {
        if (scenario.terrain() instanceof TerrainSource.Recorded recorded) {
            return read(recorded, scenario);
        }
        return generate(((TerrainSource.Generated) scenario.terrain()).settings(), scenario.limits());
    }

    /** Ground of which nothing is known but how it looks. */
    public static Terrain withoutTruth(GroundImage image) {
        return new Terrain(image, NO_TRUTH, Optional.empty(), List.of());
    }

    /** Ground of which there is not even an image: its own is a blank round {@code aim}. */
    public static Terrain unseen(GroundPoint aim) {
        GroundImage blank = GroundImage.mosaic(List.of(), GroundGrid.centredOn(aim, BLANK_REACH_M, 2, 2));
        return new Terrain(blank, NO_TRUTH, Optional.empty(), List.of(), false);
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

    /** The height model that the user gave the lander to carry. Generated heights are truth, and are not in it. */
    public Optional<GroundImage> chart() {
        return chart;
    }

    /** What the user should know about how its files were read. */
    public List<String> warnings() {
        return warnings;
    }

    AreaSampler sampler() {
        return sampler;
    }

    private static Terrain generate(TerrainSettings settings, Limits limits) {
        SyntheticTerrain ground = SyntheticTerrain.generate(settings);
        GroundImage image = GroundImage.centred(ground.image(), settings.gsd());
        GroundGrid grid = image.grid();
        List<Crater> craters =
                ground.craters().stream().map(ImpactCrater::circle).toList();
        List<Truth.Rock> rocks = ground.boulders().stream()
                .map(boulder -> new Truth.Rock(
                        grid.pixelToGround(boulder.x(), boulder.y()),
                        boulder.diameter() / 2 * grid.spacing(),
                        boulder.height()))
                .toList();
        Truth truth = new Truth(
                Optional.of(onGround(craters, grid, limits)),
                Optional.of(new GroundImage(ground.heights(), grid)),
                rocks);
        return new Terrain(image, truth, Optional.empty(), List.of());
    }

    private static Terrain read(TerrainSource.Recorded source, Scenario scenario) {
        try (Raster raster = Raster.open(source.image())) {
            SiteRaster placed = SiteRaster.centred(raster, source.gsd());
            List<String> warnings = new ArrayList<>(raster.warnings());
            Optional<List<GroundCrater>> craters = source.labels()
                    .map(file -> onGround(labels(file, raster, warnings), placed.grid(), scenario.limits()));
            Optional<GroundImage> heights =
                    source.heights().map(model -> placed.heights(model, scenario.aim(), warnings::add));
            return new Terrain(placed.image(scenario.aim()), new Truth(craters, heights, List.of()), heights, warnings);
        }
    }

    private static List<Crater> labels(Path file, Raster raster, List<String> warnings) {
        return LabelFiles.read(file, raster.file(), LabelOptions.DEFAULT, warnings::add).stream()
                .filter(Label::counts)
                .map(Label::circle)
                .toList();
    }

    private static List<GroundCrater> onGround(List<Crater> craters, GroundGrid grid, Limits limits) {
        return craters.stream()
                .filter(crater -> crater.diameter() >= limits.craterPixels())
                .map(crater -> GroundCrater.of(crater, grid))
                .toList();
    }
}
