package org.alight.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ApiTest {

    @Test
    void everyReleasedTypeMemberAndFlagIsStillThere() throws IOException {
        List<String> lost = new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/0.1.0/api.txt")));
        assertThat(lost).hasSize(2766);

        lost.removeAll(PublicApi.listing());

        assertThat(lost)
                .as("what release 0.1.0 offered and this build does not")
                .isEmpty();
    }
}
