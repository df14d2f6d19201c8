package org.alight.mission.landers;

import static org.alight.mission.landers.Flights.fly;
import static org.alight.mission.landers.Flights.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.record.Verdict;
import org.alight.mission.scenario.Dispersions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoisyFixesTest {
    private static final String NOISE = " errors.position_sd_m=5 errors.velocity_sd_mps=0.5";

    @ParameterizedTest
    @CsvSource({
        "serenitatis guidance.law=pso" + NOISE + ", 10",
        "serenitatis guidance.law=hybrid" + NOISE + ", 10",
        "serenitatis guidance.law=divert" + NOISE + ", 10",
        "apollo-approach" + NOISE + ", 10",
        "change3-hybrid-chatter" + NOISE + ", 10",
        "nav-5m-optimal, 6",
        "nav-argonaut, 2",
        "nav-peregrine, 4"
    })
    void noRunCrashes(String words, int runs) {
        Dispersions campaign = new Dispersions(scenario(words));

        assertThat(IntStream.rangeClosed(1, runs).mapToObj(run -> fly(campaign.run(run))))
                .allSatisfy(flight -> assertThat(flight.verdict().outcome()).isEqualTo(Verdict.Outcome.LANDED));
    }

    @Test
    void terminalDescentDoesNotHover() {
        FlightRecord flight = fly("nav-hover");

        assertThat(flight.end().time()).isLessThan(115);
        assertThat(flight.speed()).isLessThan(1);
    }

    @Test
    void filterKnowsThePlaceFarBetterThanAFixDoes() {
        List<Double> errors = IntStream.rangeClosed(1, 10)
                .mapToObj(seed ->
                        fly("serenitatis seed=" + seed + NOISE).hindsight().navigationError())
                .toList();

        // A fix errs by 7 m on the level.
        assertThat(errors).allMatch(error -> error < 2);
    }
}
