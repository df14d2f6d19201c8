package org.alight.mission.record;

import java.util.Arrays;
import java.util.List;
import org.alight.navigation.filter.Fault;
import org.alight.navigation.filter.Notice;
import org.alight.navigation.filter.Placement;

/**
 * How a lander navigated by its own sensors.
 *
 * @param measurements all that it was given, in order; frames are without their pictures
 */
public record NavigationRecord(
        List<Arrival> measurements,
        List<Moment> moments,
        List<Placement> frames,
        List<Fault> injected,
        List<Notice> noticed) {

    /**
     * For each of {@link Moment#AXES}, the mean over time of (error / deviation)². Over many flights it is 1 for a
     * filter that knows its own errors. An error that is known to be zero counts as 1.
     */
    public List<Double> normalisedErrors() {
        double[] sums = new double[Moment.AXES.size()];
        double before = 0;
        for (Moment moment : moments) {
            double[] errors = moment.errors();
            double[] deviations = moment.deviations();
            for (int i = 0; i < sums.length; i++) {
                sums[i] += (moment.time() - before) * (deviations[i] > 0 ? Math.pow(errors[i] / deviations[i], 2) : 1);
            }
            before = moment.time();
        }
        double seconds = before;
        return Arrays.stream(sums).mapToObj(sum -> sum / seconds).toList();
    }

    /** Those that the filter accepted. */
    public long fixes() {
        return frames.stream().filter(Placement::isOnMap).count();
    }
}
