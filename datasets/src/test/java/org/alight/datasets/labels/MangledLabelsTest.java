package org.alight.datasets.labels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.alight.datasets.Mangler;
import org.alight.datasets.raster.RasterFiles;
import org.alight.files.BadInputException;

class MangledLabelsTest {
    private static final List<Map.Entry<String, String>> ORIGINALS = List.of(
            Map.entry("a.csv", "x,y,diameter,score\n10.5,20,8,0.5\n1100,200,30,1\n"),
            Map.entry("a.csv", "10,5;20;8\n1.100;200;30\n"),
            Map.entry("a.txt", "ID\tX\tY\tW\tH\tC_X\tCY\n1\t570\t86\t7\t7\t574\t89\n"),
            Map.entry("a.txt", "0 0.5 0.5 0.1 0.1\n1 0.2 0.2 0.1 0.1 0.9\n"),
            Map.entry("a.json", Folder.coco("a.pgm")),
            Map.entry("a.json", LabelFormatsTest.LABELME),
            Map.entry("a.json", LabelFormatsTest.ULTRALYTICS),
            Map.entry("a.xml", LabelFormatsTest.CVAT),
            Map.entry("a.txt", LabelFormatsTest.DOTA),
            Map.entry("a.txt", LabelFormatsTest.KEYPOINTS),
            Map.entry("a.geojson", LabelFormatsTest.POINTS),
            Map.entry("a.geojson", LabelFormatsTest.RIMS),
            Map.entry("a.scc", LabelFormatsTest.SCC),
            Map.entry("a.csv", LabelFormatsTest.ROBBINS),
            Map.entry("a.json", "[{\"image_id\": \"a\", \"category_id\": 1, \"bbox\": [1, 2, 4, 6], \"score\": 0.7}]"),
            Map.entry("a.xml", Folder.voc("a", 2000, 1000, Folder.object("crater", "<confidence>2</confidence>"))));

    private Path folder;
    private Path image;

    @BeforeProperty
    void makeImage() throws IOException {
        folder = Files.createTempDirectory("mangled");
        image = new Folder(folder).map("a.pgm");
    }

    @AfterProperty
    void removeFiles() throws IOException {
        for (Path file : RasterFiles.under(folder)) {
            Files.delete(file);
        }
        Files.delete(folder);
    }

    @Property(tries = 1600, seed = "7", shrinking = ShrinkingMode.OFF)
    void aMangledFileGivesSoundLabelsOrOurError(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Map.Entry<String, String> original = ORIGINALS.get(random.nextInt(ORIGINALS.size()));
        Path file = Files.write(
                folder.resolve(original.getKey()),
                Mangler.mangle(original.getValue().getBytes(UTF_8), random));
        try {
            assertThat(LabelFiles.read(file, image, LabelOptions.DEFAULT, warning -> {}))
                    .allMatch(label -> label.diameter() > 0
                            && Double.isFinite(label.x() + label.y() + label.diameter() + label.score()));
        } catch (BadInputException e) {
            assertThat(e.getMessage()).startsWith(file.toString());
        }
    }
}
