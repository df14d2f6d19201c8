package org.alight.datasets.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.alight.files.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatasetTest {
    private static final String ONE = "0 0.5 0.5 0.1 0.1\n";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    @ParameterizedTest
    @CsvSource({
        "train/images/1.pgm, train/labels/1.txt",
        "images/train/1.pgm, labels/train/1.txt",
        "train/1.pgm, train/1.txt"
    })
    void namesakesInDifferentSplitsKeepTheirOwnLabels(String image, String labels) throws IOException {
        folder.image(image);
        folder.write(labels, ONE);
        Path validation = folder.image(image.replace("train", "valid"));
        folder.write(labels.replace("train", "valid"), ONE + "0 0.2 0.2 0.1 0.1\n");
        assertThat(counts(Dataset.read(folder.root()))).containsExactly(1, 2);
        assertThat(counts(split("val"))).containsExactly(2);
        assertThat(counts(Dataset.read(validation.getParent()))).containsExactly(2);
        assertThatThrownBy(() -> split("test")).hasMessageContaining("choose from train, valid");
    }

    @Test
    void dataYamlNamesTheClassesAndTheSplits() throws IOException {
        for (String part : List.of("east", "west")) {
            folder.image(part + "/images/" + part + ".pgm");
            folder.write(
                    part + "/labels/" + part + ".txt",
                    ONE + "1 0.2 0.2 0.1 0.1\n1 0.4 0.2 0.1 0.1\n" + (part.equals("east") ? "" : "1 0.6 0.2 0.1 0.1"));
        }
        Path yaml = folder.write(
                "data.yaml",
                "train: ../east/images\nval: /content/set/west/images\nnames:\n  0: boulder\n  1: crater\n");
        assertThat(counts(Dataset.read(yaml))).containsExactly(2, 3);
        assertThat(counts(split("valid"))).containsExactly(3);
        assertThat(counts(Dataset.read(yaml, Selection.ALL, new LabelOptions(1, false, List.of("boulder")))))
                .containsExactly(1, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"names: !!java.io.File [x]", "a: &a [x, x]\nb: &b [*a, *a]\nc: &c [*b, *b]\nnames: [*c, *c]"})
    void yamlWithAClassTagOrNestedAliasesIsRefused(String yaml) throws IOException {
        folder.image("a.pgm");
        folder.write("a.txt", ONE);
        folder.write("data.yaml", yaml);
        assertThatThrownBy(() -> Dataset.read(folder.root()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("data.yaml");
    }

    @Test
    void aSplitMayBeAListOfImagesOrAWordInACocoFilesName() throws IOException {
        folder.image("images/a.pgm");
        folder.image("images/b.pgm");
        folder.write("annotations/instances_train2017.json", Folder.coco("a.pgm"));
        folder.write("annotations/instances_val2017.json", Folder.coco("b.pgm"));
        folder.write("ImageSets/Main/hard.txt", "a\n");
        assertThat(split("val").images())
                .singleElement()
                .matches(image -> image.file().endsWith("b.pgm"));
        assertThat(split("hard").images())
                .singleElement()
                .matches(image -> image.file().endsWith("a.pgm"));
    }

    @Test
    void aMissingLabelFileIsAnImageWithoutCratersAndIsCounted() throws IOException {
        for (String tile : List.of("1_24", "1_25", "2_24")) {
            folder.image("images/tile" + tile + ".pgm");
        }
        folder.write("labels/1_25_gt.csv", "x,y,d\n5,5,5");
        folder.write("README.txt", "About these craters");
        Dataset dataset = Dataset.read(folder.root());
        assertThat(counts(dataset)).containsExactly(0, 1, 0);
        assertThat(dataset.warnings()).singleElement().asString().contains("no label file", ": 2,");
        assertThat(counts(Dataset.read(folder.root(), new Selection(null, null, true), LabelOptions.DEFAULT)))
                .containsExactly(1);
    }

    @Test
    void twoWholeLabelSetsNeedTheFlag() throws IOException {
        folder.image("a.pgm");
        folder.write("first/a.txt", ONE);
        folder.write("second/someone.xml", Folder.voc("a", 2000, 1000));
        assertThatThrownBy(() -> Dataset.read(folder.root())).hasMessageContainingAll("first", "second", "--labels");
        assertThat(counts(Dataset.read(
                        folder.root(), new Selection(Path.of("first"), null, false), LabelOptions.DEFAULT)))
                .containsExactly(1);
    }

    @Test
    void cocoResultsFindTheirImagesByIdOrByStem() throws IOException {
        folder.image("set/a.pgm");
        folder.write("set/labels.json", Folder.coco("a.pgm"));
        Dataset dataset = Dataset.read(folder.root().resolve("set"));
        for (String id : List.of("0", "\"a\"")) {
            Path results = folder.write(
                    "results.json",
                    "[{\"image_id\": " + id + ", \"category_id\": 1, \"bbox\": [1, 2, 4, 6], \"score\": 0.7}]");
            assertThat(dataset.detections(results, warning -> {}))
                    .containsExactly(List.of(new Label(3, 5, 4, 6, 0.7, Label.Role.COUNTS)));
        }
        assertThat(dataset.detections(folder.write("none.json", "[]"), warning -> {}))
                .containsExactly(List.of());
    }

    private Dataset split(String name) {
        return Dataset.read(folder.root(), new Selection(null, name, false), LabelOptions.DEFAULT);
    }

    private static List<Integer> counts(Dataset dataset) {
        return dataset.images().stream().map(image -> image.labels().size()).toList();
    }
}
