package org.alight.mission.campaign;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Numbers;
import org.alight.mission.record.Verdict;
import org.hipparchus.stat.correlation.StorelessCovariance;

/** What a campaign's rows add up to. Its memory does not grow with their number. */
public final class Summary {
    private static final int SAMPLE = 2000;
    private static final int FAILURES = 50;
    private static final double[] RATING_FLOORS = {0, 0.3, 0.7, 0.8, 0.9, 0.95};

    private final Map<String, Long> outcomes = new LinkedHashMap<>();
    private final Map<Measure, Distribution> distributions = new EnumMap<>(Measure.class);
    private final StorelessCovariance offsets = new StorelessCovariance(2);
    private final NavigableMap<Double, Rate> byRating = new TreeMap<>();
    private final List<RunRow> sample = new ArrayList<>();
    private final List<RunRow> failures = new ArrayList<>();
    private final NavigationSummary navigation = new NavigationSummary();
    private Rate safe = new Rate(0, 0);
    private Rate withSafeSite = new Rate(0, 0);

    /** What is measured of each run that was flown. */
    public enum Measure {
        MISS_M,
        SPEED_MPS,
        FUEL_KG,
        TIME_S,
        DIVERT_M,
        RETARGETS,
        MISS_X_M,
        MISS_Y_M,
        SITE_MISS_M;

        public double of(RunRow run) {
            return switch (this) {
                case MISS_M -> run.miss();
                // Release 0.1.0 recorded none, and its landers were told where they were.
                case SITE_MISS_M -> Double.isNaN(run.siteMiss()) ? run.miss() : run.siteMiss();
                case SPEED_MPS -> run.speed();
                case FUEL_KG -> run.fuel();
                case TIME_S -> run.time();
                case DIVERT_M -> run.target().distanceTo(run.aim());
                case RETARGETS -> run.retargets();
                case MISS_X_M -> run.touchdown().x() - run.target().x();
                case MISS_Y_M -> run.touchdown().y() - run.target().y();
            };
        }
    }

    /** {@code rows} passes every run to its argument, and is called twice. */
    Summary(Consumer<Consumer<RunRow>> rows) {
        Arrays.stream(Verdict.Outcome.values()).forEach(outcome -> outcomes.put(outcome.label(), 0L));
        outcomes.put(RunRow.FAILED, 0L);
        Arrays.stream(Measure.values()).forEach(measure -> distributions.put(measure, new Distribution()));
        Arrays.stream(RATING_FLOORS).forEach(floor -> byRating.put(floor, new Rate(0, 0)));
        rows.accept(this::add);
        rows.accept(run -> {
            if (!run.outcome().equals(RunRow.FAILED)) {
                distributions.forEach((measure, distribution) -> distribution.count(measure.of(run)));
            }
        });
    }

    public Rate safe() {
        return safe;
    }

    /** The same, of the runs that had a safe site in reach. */
    public Rate withSafeSite() {
        return withSafeSite;
    }

    /** How many runs ended in each way. */
    public Map<String, Long> outcomes() {
        return Collections.unmodifiableMap(outcomes);
    }

    /** Whether every run ended in a soft touchdown, be it on a hazard. */
    public boolean allTouchedDown() {
        return safe.successes() + outcomes.getOrDefault(Verdict.Outcome.HAZARD.label(), 0L) == safe.trials();
    }

    public Distribution of(Measure measure) {
        return Objects.requireNonNull(distributions.get(measure));
    }

    /** Empty with fewer than three touchdowns. */
    public Optional<Ellipse> ellipse() {
        if (safe.trials() - outcomes.getOrDefault(RunRow.FAILED, 0L) < 3) {
            return Optional.empty();
        }
        return Optional.of(Ellipse.of(
                new GroundPoint(
                        of(Measure.MISS_X_M).mean(), of(Measure.MISS_Y_M).mean()),
                offsets.getCovariance(0, 0),
                offsets.getCovariance(0, 1),
                offsets.getCovariance(1, 1)));
    }

    /** How often a site was safe, by the lander's own rating of it: each key is the floor of a range of ratings. */
    public NavigableMap<Double, Rate> byRating() {
        return Collections.unmodifiableNavigableMap(byRating);
    }

    public NavigationSummary navigation() {
        return navigation;
    }

    /** The first runs that were flown, for plots. */
    public List<RunRow> sample() {
        return List.copyOf(sample);
    }

    /** The first runs that did not land safely. */
    public List<RunRow> failures() {
        return List.copyOf(failures);
    }

    public ObjectNode toJson(ObjectNode json) {
        json.put("runs", safe.trials());
        outcomes.forEach(json::put);
        putRate(json, safe);
        if (withSafeSite.trials() > 0) {
            putRate(
                    json.putObject("with_safe_site")
                            .put("runs", withSafeSite.trials())
                            .put("landed", withSafeSite.successes()),
                    withSafeSite);
        }
        distributions.forEach((measure, distribution) -> {
            ObjectNode entry = json.putObject(measure.name().toLowerCase(Locale.ROOT));
            if (!sample.isEmpty()) {
                entry.put("mean", Numbers.round(distribution.mean(), 4))
                        .put("sd", Numbers.round(distribution.deviation(), 4))
                        .put("max", Numbers.round(distribution.max(), 4));
            }
        });
        ellipse()
                .ifPresent(ellipse -> json.putObject("ellipse_99")
                        .put("semi_major_m", Numbers.round(ellipse.major(), 4))
                        .put("semi_minor_m", Numbers.round(ellipse.minor(), 4))
                        .put("angle_deg", Numbers.round(Math.toDegrees(ellipse.angle()), 1)));
        ArrayNode ratings = json.putArray("by_rating");
        byRating.forEach((floor, rate) -> {
            if (rate.trials() > 0) {
                putRate(ratings.addObject().put("rated_from", floor).put("runs", rate.trials()), rate);
            }
        });
        if (!navigation.isEmpty()) {
            navigation.putInto(json.putObject("navigation"));
        }
        return json;
    }

    private static void putRate(ObjectNode json, Rate rate) {
        json.put("safe_rate", Numbers.round(rate.share(), 6));
        json.putArray("safe_rate_95").add(Numbers.round(rate.low(), 6)).add(Numbers.round(rate.high(), 6));
    }

    private void add(RunRow run) {
        outcomes.merge(run.outcome(), 1L, Long::sum);
        safe = safe.plus(run.isSafe());
        if (run.hadSafeSite().orElse(false)) {
            withSafeSite = withSafeSite.plus(run.isSafe());
        }
        if (!run.isSafe() && failures.size() < FAILURES) {
            failures.add(run);
        }
        if (run.outcome().equals(RunRow.FAILED)) {
            return;
        }
        distributions.forEach((measure, distribution) -> distribution.measure(measure.of(run)));
        offsets.increment(new double[] {Measure.MISS_X_M.of(run), Measure.MISS_Y_M.of(run)});
        run.navigation().ifPresent(cells -> navigation.add(run, cells));
        if (run.safeProbability() >= 0) {
            byRating.computeIfPresent(
                    byRating.floorKey(run.safeProbability()), (floor, rate) -> rate.plus(run.isSafe()));
        }
        if (sample.size() < SAMPLE) {
            sample.add(run);
        }
    }
}
