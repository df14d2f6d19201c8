package org.alight.mission.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PapersTest {
    @ParameterizedTest
    @CsvSource({"PSO, 300", "HYBRID, 150", "ARGONAUT, 0", "LOCALLY_FLAT, 100", "GRAVITY_TURN, 0"})
    void everyFigureIsWithinItsTolerance(Paper paper, int runs) {
        Reproduction result = paper.reproduce(runs, 1);
        assertThat(result.rows()).isNotEmpty().filteredOn(row -> !row.passes()).isEmpty();
        assertThat(result.rows())
                .filteredOn(row -> row.finding() == Row.Finding.AGREES)
                .as("a band is centred on the published figure, or ends at a bound that the paper states")
                .allSatisfy(row -> assertThat(List.of(row.least(), row.most(), (row.least() + row.most()) / 2))
                        .anyMatch(value -> Math.abs(value - row.published().orElseThrow()) < 1e-9));
        assertThat(result.plots())
                .isNotEmpty()
                .allSatisfy(plot -> assertThat(plot.series()).isNotEmpty());
    }

    @Test
    void figureOutsideItsToleranceOrWithNoneFails() {
        assertThat(Row.of("fuel", "kg", 101.5).matches(100, 1).passes()).isFalse();
        assertThat(Row.of("fuel", "kg", Double.NaN).atMost(1).passes()).isFalse();
        assertThat(Row.of("fuel", "kg", 100).passes()).isFalse();
    }

    @Test
    void hybridReferenceBurnsAtItsGreatestLeastAndGreatestThrust() {
        Map<Long, Double> seconds = HybridTrial.REFERENCE.plan().arcs().stream()
                .collect(Collectors.groupingBy(
                        arc -> Math.round(arc.thrust().getNorm()) == 3000 ? 1L : arc.time() < 40 ? 0L : 2L,
                        Collectors.summingDouble(arc -> arc.duration())));
        assertThat(seconds.get(0L)).isCloseTo(6.28, within(0.05));
        assertThat(seconds.get(1L)).isCloseTo(63.22, within(0.05));
        assertThat(seconds.get(2L)).isCloseTo(10.51, within(0.05));
    }
}
