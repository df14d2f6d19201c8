package org.alight.datasets.synthetic;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.alight.datasets.raster.GeoTiff;
import org.alight.files.CsvTable;
import org.alight.files.Numbers;
import org.alight.files.OutputFolder;
import org.alight.vision.image.GreyImage;

/** Writes generated terrain as a dataset: images/ and labels/, with the rest of the truth in truth/. */
public final class TerrainFiles {
    private static final List<String> FOLDERS = List.of("images", "labels", "truth");
    private static final String PREFIX = "terrain-";
    private static final String HEIGHTS = "-heights.tif";
    private static final String BOULDERS = "-boulders.csv";
    private static final Pattern TRUTH =
            Pattern.compile(PREFIX + "-?\\d+(" + Pattern.quote(HEIGHTS) + "|" + Pattern.quote(BOULDERS) + ")");

    private final OutputFolder folder;

    /** Clears an earlier run's terrain, which would otherwise pass for part of this dataset. */
    public TerrainFiles(OutputFolder folder) {
        this.folder = folder;
        FOLDERS.forEach(folder::clear);
    }

    /** Whether this is one of the files that look like an image or labels, and are neither. */
    public static boolean isTruth(Path file) {
        return TRUTH.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** An 8-bit PNG, with a world file that gives its scale. */
    public Path writeImage(SyntheticTerrain terrain) {
        GreyImage image = terrain.image();
        BufferedImage picture = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_BYTE_GRAY);
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                picture.getRaster().setSample(x, y, 0, Math.round(255 * image.at(x, y)));
            }
        }
        double gsd = terrain.settings().gsd();
        folder.write(
                "images/" + stem(terrain) + ".pgw",
                DoubleStream.of(gsd, 0, 0, -gsd, gsd * (1 - image.width()) / 2, gsd * (image.height() - 1) / 2)
                        .mapToObj(value -> Numbers.plain(value, 9) + "\n")
                        .collect(Collectors.joining()));
        folder.write("images/" + stem(terrain) + ".prj", "LOCAL_CS[\"site\",UNIT[\"metre\",1]]\n");
        return folder.write("images/" + stem(terrain) + ".png", out -> ImageIO.write(picture, "png", out));
    }

    /** Returns how many craters were labelled. */
    public int writeLabels(SyntheticTerrain terrain, double minDiameter) {
        CsvTable table = new CsvTable("x", "y", "diameter", "depth_m", "freshness");
        List<ImpactCrater> labelled = terrain.visibleCraters(minDiameter);
        labelled.forEach(c -> table.row(rounded(c.x(), c.y(), c.diameter(), c.depth(), c.freshness())));
        folder.write("labels/" + stem(terrain) + ".csv", table.toString());
        return labelled.size();
    }

    public void writeHeightsAndBoulders(SyntheticTerrain terrain) {
        folder.write(
                "truth/" + stem(terrain) + HEIGHTS,
                out -> GeoTiff.write(terrain.heights(), terrain.settings().gsd(), out));
        CsvTable table = new CsvTable("x", "y", "diameter", "height_m");
        terrain.boulders().forEach(b -> table.row(rounded(b.x(), b.y(), b.diameter(), b.height())));
        folder.write("truth/" + stem(terrain) + BOULDERS, table.toString());
    }

    private static Object[] rounded(double... values) {
        return Arrays.stream(values).mapToObj(value -> Numbers.round(value, 3)).toArray();
    }

    private static String stem(SyntheticTerrain terrain) {
        return PREFIX + terrain.settings().seed();
    }
}
