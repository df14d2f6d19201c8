package org.alight.datasets.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.alight.files.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Two craters on the equator: 20 px wide at 175°E and 50 px at 175°W, where a pixel is 303.234 m. */
class LabelFormatsTest {
    static final String LABELME = """
            {"imagePath": "..\\\\a.pgm", "imageWidth": 2000, "imageHeight": 1000, "imageData": null, "shapes": [
             {"label": "Crater", "shape_type": "circle", "points": [[500, 500], [506, 508]]},
             {"label": "crater", "shape_type": "rectangle", "points": [[1525, 525], [1475, 475]]},
             {"label": "crater", "shape_type": "point", "points": [[9, 9]]},
             {"label": "rock", "points": [[1, 1], [5, 1], [3, 4]]}]}""";
    static final String CVAT = """
            <annotations><version>1.1</version><image id="0" name="tiles/a.pgm" width="2000" height="1000">
            <ellipse label="crater" cx="500" cy="500" rx="20" ry="5" rotation="80"/><tag label="done"/>
            <polygon label="crater" points="1475,500;1500,475;1525,500;1500,525"/></image>
            <image id="1" name="b.pgm"><box label="crater" xtl="1" ytl="1" xbr="9" ybr="9"/></image></annotations>""";
    static final String DOTA =
            "imagesource:NAC\ngsd:0.5\n498 486 514 498 502 514 486 502 crater 0\n1495 465 1535 495 1505 535 1465 505 crater 0";
    static final String KEYPOINTS =
            "0 0.25 0.5 0.01 0.02 0.25 0.49 2 0 0 0\n0 0.75 0.5 0.025 0.05 0.75 0.475 1 0.76 0.5 2";
    static final String ULTRALYTICS = """
            [{"name": "crater", "class": 0, "confidence": 0.9, "box": {"x1": 490, "y1": 490, "x2": 510, "y2": 510}},
             {"name": "crater", "class": 0, "confidence": 0.8, "box": {"x1": 1495, "y1": 465, "x2": 1535, "y2": 495,
              "x3": 1505, "y3": 535, "x4": 1465, "y4": 505}}]""";
    static final String POINTS = """
            {"type": "FeatureCollection", "features": [
             {"type": "Feature", "properties": {"Diam_km": 6.06467}, "geometry": {"type": "Point", "coordinates": [175, 0]}},
             {"type": "Feature", "properties": {"radius_m": 7580.8}, "geometry": {"type": "Point", "coordinates": [-175, 0, 12]}}]}""";
    static final String RIMS = """
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "+proj=eqc +lon_0=180 +R=1737400"}},
             "features": [{"type": "Feature", "properties": null, "geometry": {"type": "Polygon", "coordinates":
              [[[-154649.1, 0], [-151616.8, -3032.3], [-148584.4, 0], [-151616.8, 3032.3], [-154649.1, 0]]]}},
             {"type": "Feature", "geometry": {"type": "MultiPolygon", "coordinates":
              [[[[144035.9, 0], [151616.8, -7580.8], [159197.6, 0], [151616.8, 7580.8], [144035.9, 0]]]]}}]}""";
    static final String SCC = """
            # Spatial crater count
            a_axis_radius = 1737.4 <km>
            unit_boundary = {vertex, sub_area, tag, lon, lat
            1 1 ext 170 5
            }
            Total_area = 183000 <km^2>
            crater = {diam, fraction, lon, lat, topo_scale_factor
            6,06467\t1\t175\t0\t1
            15.1617\t1\t-175\t0\t1
            }""";
    static final String ROBBINS = """
            CRATER_ID,LAT_CIRC_IMG,LON_CIRC_IMG,LAT_ELLI_IMG,LON_ELLI_IMG,DIAM_CIRC_IMG,DIAM_CIRC_SD_IMG
            04-1-000001,0.0,175.0,1,1,6.06467,0.1
            04-1-000002,40.0,12.0,,,3.0,0.1
            04-1-000003,0.0,185.0,1,1,15.1617,0.1
            """;

    private final List<String> warnings = new ArrayList<>();
    private Folder folder;
    private Path image;

    @BeforeEach
    void makeImage(@TempDir Path root) throws IOException {
        folder = new Folder(root);
        image = folder.map("a.pgm");
    }

    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of("a.json", LABELME),
                Arguments.of("annotations.xml", CVAT),
                Arguments.of("a.txt", DOTA),
                Arguments.of("a.txt", KEYPOINTS),
                Arguments.of("a.txt", "0 0.25 0.5 0.01 0.02 0.25 0.5\n0 0.75 0.5 0.025 0.05 0.75 0.5"),
                Arguments.of("a.txt", "0 0.25 0.5 0.01 0.02 0.25 0.5 0.93 0.8\n0 0.75 0.5 0.025 0.05 0.75 0.5 0.9 0.7"),
                Arguments.of("a.txt", "0 0.25 0.5 0.01 0.02 0.9 1\n0 0.75 0.5 0.025 0.05 0.8 2"),
                Arguments.of(
                        "a.txt",
                        "0 0.249 0.486 0.257 0.498 0.251 0.514 0.243 0.502 0.9\n0 0.7475 0.465 0.7675 0.495 0.7525 0.535 0.7325 0.505 0.8"),
                Arguments.of("a.json", ULTRALYTICS),
                Arguments.of(
                        "a.json",
                        "[{\"image_id\": \"a\", \"rbox\": [500, 500, 40, 10, 1]}, {\"image_id\": \"a\", \"rbox\": [1500, 500, 50, 50, 0.3]}]"),
                Arguments.of("moon.geojson", POINTS),
                Arguments.of("a.json", RIMS),
                Arguments.of(
                        "a.json", RIMS.replace("+proj=eqc +lon_0=180 +R=1737400", "urn:ogc:def:crs:IAU_2015::30115")),
                Arguments.of("count.scc", SCC),
                Arguments.of("moon.csv", ROBBINS),
                Arguments.of("a.csv", "Latitude;Longitude;Diameter\n°N;°W;m\n0;185;6064,67\n0;175;15161,7"),
                Arguments.of("a.csv", "x_coord,y_coord,Diam_km\n175,0,6.06467\n-175,0,15.1617"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyFormatGivesTheSameCraters(String name, String text) throws IOException {
        Path file = folder.write(name, text);
        assertTheTwo(Dataset.read(folder.root()).images().get(0).labels());
        assertTheTwo(LabelFiles.read(file, image, LabelOptions.DEFAULT, warnings::add));
    }

    @Test
    void dataYamlSettlesKeypointsThatCouldBeCorners() throws IOException {
        folder.write("data.yaml", "kpt_shape: [1, 2]\nnames: [crater]");
        assertTheTwo(read("a.txt", "0 0.25 0.5 0.01 0.02 0.3 0.6\n0 0.75 0.5 0.025 0.05 0.7 0.3"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aCatalogueIsSharedAmongTheImagesOfItsGround() throws IOException {
        folder.map("b.pgm", 2, 45);
        folder.write("moon.csv", ROBBINS);
        List<LabelledImage> images = Dataset.read(folder.root()).images();
        assertTheTwo(images.get(0).labels());
        Label northern = images.get(1).labels().get(0);
        assertThat(new double[] {northern.x(), northern.y(), northern.width(), northern.height()})
                .containsExactly(new double[] {1000, 500, 9.893 / Math.cos(Math.toRadians(40)), 9.893}, within(0.01));
    }

    @Test
    void aWholeBodysCatalogueIsReadALineAtATime() throws IOException {
        String elsewhere = "04-1-000002,40.0,12.0," + "1".repeat(2000) + ",1,3.0,0.1\n";
        assertTheTwo(read("moon.csv", ROBBINS + elsewhere.repeat(9000)));
    }

    @Test
    void convertedLabelsAreTakenBeforeTheirSource() throws IOException {
        folder.write("a.json", LABELME);
        folder.write("a.txt", "0 0.5 0.5 0.1 0.1");
        assertThat(Dataset.read(folder.root()).format()).isEqualTo("YOLO");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.shp     | anything                                  | ogr2ogr -f GeoJSON
            my x.gpkg | anything                                  | a GeoPackage
            a.diam    | area = 1~crater = {diameter~1.5~}         | where its craters are
            a.diam    | crater = {diameter,lon,lat~1.5 175 0      | cut short
            a.csv     | lon,lat,diam_km~0,175,3                   | order of the columns
            moon.csv  | lon,lat,diam_km~12,40,3                   | longitude 180°, latitude 0°
            a.csv     | X,Y,diameter~175,1,3                      | --lon-lat
            a.csv     | x,y,diameter~m,m,m~175,1,3                | cannot tell
            a.xml     | <annotations><track id="0"/></annotations> | CVAT for images
            a.geojson | {"type":"Feature","geometry":{"type":"Point","coordinates":[175,0]}} | diameter_m
            """)
    void whatCannotBeReadIsNamedWithItsCure(String name, String text, String cure) throws IOException {
        Path file = folder.write(name, text.replace('~', '\n'));
        assertThatThrownBy(() -> Dataset.read(folder.root()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), cure);
    }

    @Test
    void longitudesThatCountWestwardsAreRecognised() throws IOException {
        folder.map("a.pgm", 10, 5);
        assertThatThrownBy(() -> read("a.csv", "lon,lat,diam_km\n345,0,3")).hasMessageContaining("westwards");
    }

    private static void assertTheTwo(List<Label> labels) {
        assertThat(labels.stream()
                        .flatMapToDouble(label -> DoubleStream.of(label.x(), label.y(), label.diameter()))
                        .toArray())
                .containsExactly(new double[] {500, 500, 20, 1500, 500, 50}, within(0.01));
    }

    private List<Label> read(String name, String text) throws IOException {
        return LabelFiles.read(folder.write(name, text), image, LabelOptions.DEFAULT, warnings::add);
    }
}
