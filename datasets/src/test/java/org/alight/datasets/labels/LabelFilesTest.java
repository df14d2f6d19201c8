package org.alight.datasets.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alight.files.BadInputException;
import org.alight.vision.crater.Crater;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelFilesTest {
    private static final List<Crater> TWO = List.of(new Crater(1250.5, 125, 20, 1), new Crater(500, 250, 40, 1));

    private final List<String> warnings = new ArrayList<>();
    private Folder folder;
    private Path image;

    @BeforeEach
    void makeImage(@TempDir Path root) throws IOException {
        folder = new Folder(root);
        image = folder.image("a.pgm");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,diameter\n1250.5,125,20\n500,250,40\n",
                "\uFEFFX\tY\tDiameter (px)\r\n1250.5\t125\t20\r\n\r\n500\t250\t40",
                "Craters of 2024;;\nx;y;diameter\n1.250,5;125;20\n500;250;40\n;;\n",
                "x,y,diameter\n\"1,250.5\",125,20\n500,250,40\n",
                "x,y,diameter\npx,px,px\n\"1250,5\",125,20\n500,250,40\nTotal,375,60\n",
                "# x y r\n1.2505e+03  125  10\n500  250  20\n",
                "radius_px,note,Y,X\n10,\"fresh, sharp\",125,1250.5\n20,,250,500\n",
                "Nanedi Valles\n1250.5,125,20\n500,250,40\n",
                "ID,X,Y,W,H,C_X,CY\n1,1240.5,115,20,20,1251,125\n2,480,230,40,40,500,250\n",
                "ID\tX\tY\tW\tH\tC_X\tCY\n1\t1240.5\t115\t20\t20\t1251\t125\t\n2\t480\t230\t40\t40\t500\t250\t\n",
                "1,1240.5,115,20,20,1251,125\n2,480,230,40,40,500,250\n",
                "filename,width,height,class,xmin,ymin,xmax,ymax\na.pgm,2000,1000,crater,1240.5,115,1260.5,135\nb.pgm,9,9,crater,1,1,2,2\na.pgm,2000,1000,crater,480,230,520,270",
                "0 0.62525 0.125 0.01 0.02\n0 0.25 0.25 0.02 0.04",
                "0 0,62525 0,125 0,01 0,02\n0 0.24 0.25 0.25 0.23 0.26 0.25 0.257 0.264 0.25 0.27",
            })
    void everySpellingGivesTheSameCraters(String text) throws IOException {
        assertThat(read("a.txt", text).stream().map(Label::circle).toList())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(TWO);
    }

    @Test
    void utf16IsRead() throws IOException {
        Path file = Files.writeString(
                folder.root().resolve("a.csv"), "x\ty\td\r\n1250,5\t125\t20\r\n500\t250\t40", StandardCharsets.UTF_16);
        assertThat(LabelFiles.read(file, image, LabelOptions.DEFAULT, warnings::add))
                .map(Label::circle)
                .isEqualTo(TWO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0.5 0.5 0.1 0.1~0 35 0.5 0.1 0.1 | 2 | outside 0 to 1
            0 0.5 0.5 0.1 0.1~0 0.5 0.5 0.1    | 2 | class cx cy w h
            x,y,diameter~1,2,3~#DIV/0!,2,3     | 3 | #DIV/0!
            x,y,diameter~10,5,20,5,30,5        | 2 | decimal commas
            x,y,diameter~10,20,-3              | 2 | negative
            x;y;diameter~570;86;7~1.178;692;17 | 3 | thousands
            lon,lat,diam_km~10,20,3            | 2 | x,y,diameter
            10,oops,oops~10,20,3               | 1 | x,y,diameter
            x,y,diameter~0.5,0.5,0.1           | 2 | fractions
            """)
    void aDoubtfulRowIsRefusedWithItsLine(String text, int line, String cause) {
        assertThatThrownBy(() -> read("a.txt", text.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.txt:" + line + ": ", cause);
    }

    @Test
    void aYoloCoordinateJustOverOneIsClippedWithAWarning() throws IOException {
        assertThat(read("a.txt", "0 1.0004 0.5 0.1 0.1").get(0).x()).isEqualTo(2000);
        assertThat(warnings).singleElement().asString().contains("clipped", "a.txt:1");
    }

    @Test
    void threeBareColumnsAreADiameterUnlessToldAndItIsSaid() throws IOException {
        assertThat(read("a.csv", "10,20,8").get(0).diameter()).isEqualTo(8);
        assertThat(warnings).singleElement().asString().contains("diameter", "--radius");
        LabelOptions radius = new LabelOptions(1, true, List.of());
        assertThat(LabelFiles.read(folder.root().resolve("a.csv"), image, radius, warnings::add)
                        .get(0)
                        .diameter())
                .isEqualTo(16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.txt", "a.csv", "a.xml"})
    void anEmptyFileIsAnImageWithoutCraters(String name) throws IOException {
        assertThat(read(name, "")).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void spellingsOfCraterAreOneClassAndAStrayIsReported() throws IOException {
        String xml = Folder.voc(
                "a",
                2000,
                1000,
                Stream.of("crater", "Crater", "crater ", "golf ball")
                        .map(name -> Folder.object(name, ""))
                        .toArray(String[]::new));
        assertThat(read("b.xml", xml)).map(Label::circle).hasSize(3).containsOnly(new Crater(14.5, 22, 6, 1));
        assertThat(warnings).singleElement().asString().contains("golf ball", "b.xml:5");
    }

    @Test
    void difficultLabelsAndThoseWithFewVotesCountNeitherWay() throws IOException {
        Path file = folder.write(
                "a.xml",
                Folder.voc(
                        "a",
                        0,
                        0,
                        Folder.object("crater", "<difficult>1</difficult>"),
                        Folder.object("crater", "<confidence>2</confidence>"),
                        Folder.object("crater", "<confidence>3</confidence>")));
        assertThat(LabelFiles.read(file, image, new LabelOptions(3, false, List.of()), warnings::add))
                .map(Label::counts)
                .containsExactly(false, false, true);
    }

    @Test
    void cocoKeepsAnnotationZeroAndMarksCrowds() throws IOException {
        assertThat(read("a.json", Folder.coco("images/a.pgm")))
                .containsExactly(
                        new Label(14.5, 22, 9, 4, 1, Label.Role.COUNTS),
                        new Label(125, 225, 50, 50, 1, Label.Role.CROWD));
    }

    @Test
    void labelsOfARotatedImageAreRefused() {
        assertThatThrownBy(() -> read("a.xml", Folder.voc("a", 1000, 2000)))
                .hasMessageContainingAll("1000 × 2000", "EXIF");
    }

    @Test
    void anExternalEntityIsRefused() throws IOException {
        Path other = folder.write("other.txt", "crater");
        String xml = "<!DOCTYPE annotation [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>"
                + Folder.voc("a", 0, 0, Folder.object("&e;", ""));
        assertThatThrownBy(() -> read("a.xml", xml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("DOCTYPE");
    }

    private List<Label> read(String name, String text) throws IOException {
        return LabelFiles.read(folder.write(name, text), image, LabelOptions.DEFAULT, warnings::add);
    }
}
