package org.alight.vision.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.alight.files.BadInputException;
import org.alight.testkit.Needs;
import org.alight.vision.crater.Crater;
import org.alight.vision.image.GreyImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramDetectorTest {
    private static final GreyImage HALF_KNOWN = GreyImage.of(40, 30, (x, y) -> x < 20 ? y / 100 : Double.NaN);
    private static final String NONE = "echo '{\"craters\": []}'";

    @TempDir
    private Path folder;

    @Test
    void commandIsSplitAtSpacesOutsideQuotes() {
        assertThat(Words.of(" python3  'my net.py' --name=\"a \\\"b\\\"\" '' $HOME* C:\\nets\\a.pt two\\ words "))
                .containsExactly("python3", "my net.py", "--name=a \"b\"", "", "$HOME*", "C:\\nets\\a.pt", "two words");
        assertThatThrownBy(() -> Words.of("python3 'a")).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Words.of(" ")).hasMessageContaining("is empty");
    }

    @Test
    void cratersOnKnownGroundComeByFallingScore() throws IOException {
        String answer = "{\"ms\": 3, \"craters\": ["
                + String.join(",", crater(5, 0.2), crater(-2, 0.9), crater(30, 0.8), crater(-9, 0.8), crater(6, 0))
                + "]}";
        try (ProgramDetector detector = script("while read job; do printf '\\n%s\\r\\n' '" + answer + "'; done", 20)) {
            assertThat(detector.detect(HALF_KNOWN))
                    .containsExactly(new Crater(-2, 10, 8, 0.9), new Crater(5, 10, 8, 0.2));
        }
    }

    @Test
    void eightBitsAreKeptAndOtherValuesStretched() throws IOException {
        Raster kept = png(GreyImage.of(100, 2, (x, y) -> 50 + (int) x));
        Raster stretched = png(GreyImage.of(100, 2, (x, y) -> 3000 + 10 * x));

        assertThat(List.of(kept.getSample(0, 0, 0), kept.getSample(99, 0, 0))).containsExactly(50, 149);
        assertThat(List.of(stretched.getSample(0, 0, 0), stretched.getSample(99, 0, 0)))
                .containsExactly(0, 255);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Loading weights                                            | 'Loading weights', which is not a line of JSON
            {"craters": []} {"craters": []}                            | not a line of JSON
            {"craters": [], "craters": []}                             | not a line of JSON
            []                                                         | no list of "craters"
            {"craters": null}                                          | no list of "craters"
            {"craters": [[1, 2, 3, 1]]}                                | "x" must be
            {"craters": [{"x": 1, "y": NaN, "diameter": 3, "score": 1}]} | "y" must be
            {"craters": [{"x": 1, "y": 2, "diameter": 0, "score": 1}]}   | "diameter" must be
            {"craters": [{"x": 1, "y": 2, "diameter": 3, "score": 93}]}  | "score" must be a number from 0 to 1
            """)
    void nonsenseIsNamed(String answer, String problem) {
        assertThatThrownBy(() -> Answer.craters(answer))
                .isInstanceOf(DetectorFault.class)
                .hasMessageContaining(problem);
    }

    @Test
    void deathShowsTheEndOfStandardError() throws IOException {
        try (ProgramDetector detector =
                script("read job; " + NONE + "; read job; seq 100000 >&2; echo out of memory >&2; exit 3", 20)) {
            detector.detect(HALF_KNOWN);

            assertThatThrownBy(() -> detector.detect(HALF_KNOWN))
                    .hasMessageContaining("ended with status 3 and no answer for image 2")
                    .hasMessageEndingWith("100000\nout of memory")
                    .hasMessageNotContaining("\n5000\n");
        }
    }

    @Test
    void hungProgramIsKilledWithItsChild() throws Exception {
        try (ProgramDetector detector = script("sleep 600 & echo $$ $! > pids; wait", 1)) {
            assertThatThrownBy(() -> detector.detect(HALF_KNOWN)).hasMessageContaining("gave no answer in 1 s");
            awaitTheEndOfAll();
        }
    }

    @Test
    void closingEndsTheProgramAndWhatItStarted() throws Exception {
        try (ProgramDetector detector =
                script("sleep 600 & echo $$ $! >> pids; while read job; do " + NONE + "; done; echo > finished", 20)) {
            detector.detect(HALF_KNOWN);
            detector.detect(HALF_KNOWN);
        }

        assertThat(Files.readAllLines(folder.resolve("pids"))).hasSize(1);
        assertThat(folder.resolve("finished")).exists();
        awaitTheEndOfAll();
    }

    @Test
    void spareAnswerIsNotTakenForTheNextImages() throws IOException {
        try (ProgramDetector detector = script("while read job; do " + NONE + "; " + NONE + "; done", 20)) {
            assertThatThrownBy(() -> {
                        for (int image = 0; image < 1000; image++) {
                            detector.detect(HALF_KNOWN);
                        }
                    })
                    .hasMessageContaining("after its answer");
        }
    }

    @Test
    void missingProgramIsNamed() {
        try (ProgramDetector detector = new ProgramDetector("no-such-detector --fast", 1)) {
            assertThatThrownBy(() -> detector.detect(HALF_KNOWN))
                    .hasMessageContaining("'no-such-detector --fast' could not be started");
        }
    }

    private static String crater(double x, double score) {
        return "{\"x\": " + x + ", \"y\": 10, \"diameter\": 8, \"score\": " + score + "}";
    }

    private ProgramDetector script(String text, double timeout) throws IOException {
        Path file = Files.writeString(folder.resolve("my detector.sh"), "cd '" + folder + "'\n" + text + "\n");
        return new ProgramDetector(Needs.program("sh") + " '" + file + "'", timeout);
    }

    private Raster png(GreyImage image) throws IOException {
        Path file = folder.resolve("image.png");
        GreyPng.write(image, file);
        return ImageIO.read(file.toFile()).getRaster();
    }

    /** A killed process that nobody has reaped yet has no command. */
    private void awaitTheEndOfAll() throws Exception {
        for (String pid : Files.readString(folder.resolve("pids")).strip().split(" ")) {
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
            while (ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isPresent()) {
                assertThat(System.nanoTime()).as("process %s ends", pid).isLessThan(deadline);
                Thread.sleep(20);
            }
        }
    }
}
