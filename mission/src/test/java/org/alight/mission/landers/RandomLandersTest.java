package org.alight.mission.landers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.alight.mission.record.FlightRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flies 40 seeded landers; -Dlanders=2000 flies more, and -Dfirst=N others. */
class RandomLandersTest {
    private static final List<RandomLander> LANDERS = LongStream.iterate(Long.getLong("first", 0), seed -> seed + 1)
            .boxed()
            .flatMap(seed -> RandomLander.draw(seed).stream())
            .limit(Integer.getInteger("landers", 40))
            .toList();

    @ParameterizedTest
    @ValueSource(strings = {"pso", "optimal", "hybrid", "divert"})
    void landsWhatPlanCanLandOnLittleMoreFuel(String law) {
        List<String> crashes = new ArrayList<>();
        List<String> misses = new ArrayList<>();
        List<String> spendthrifts = new ArrayList<>();
        for (RandomLander lander : LANDERS) {
            FlightRecord flight = Flights.fly(Flights.blind(
                    lander.settings().with("test", "guidance.law", law).with("test", "camera.interval_s", "")));
            String seed = lander.settings().get("seed").text();
            if (flight.speed() >= 2) {
                crashes.add(seed);
            } else if (flight.miss() > 2 || !flight.reachable()) {
                misses.add(seed);
            } else if (flight.fuel() > lander.mostFuel(law)) {
                spendthrifts.add(seed);
            }
        }

        assertThat(crashes).as("seeds that crash").isEmpty();
        assertThat(misses).as("seeds that miss").hasSizeLessThanOrEqualTo(LANDERS.size() / 200);
        assertThat(spendthrifts).as("seeds that burn too much").isEmpty();
    }

    /** Low starts that take nearly all their height to stop, within a fraction of a second. */
    @ParameterizedTest
    @ValueSource(longs = {17, 20_683, 20_844, 20_863, 21_537, 21_562})
    void pullsOutOfAHardFall(long seed) {
        FlightRecord flight =
                Flights.fly(Flights.blind(RandomLander.draw(seed).orElseThrow().settings()));

        assertThat(flight.speed()).isLessThan(2);
        assertThat(flight.miss()).isLessThan(2);
        assertThat(flight.reachable()).isTrue();
    }
}
