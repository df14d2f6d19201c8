package org.alight.mission.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.alight.mission.record.Moment;
import org.alight.mission.record.NavigationFiles;
import org.alight.mission.record.Verdict;
import org.hipparchus.stat.descriptive.moment.Mean;

/** How a campaign's landers navigated by their own sensors. */
public final class NavigationSummary {

    private final List<Mean> errors =
            Stream.generate(Mean::new).limit(Moment.AXES.size()).toList();
    private final SortedMap<String, UnderFault> byFault = new TreeMap<>();
    private Rate falseAlarms = new Rate(0, 0);

    /** Of the runs that were given one fault, those that landed softly, and those that noticed it. */
    public record UnderFault(Rate soft, Rate noticed) {}

    NavigationSummary() {}

    void add(RunRow run, NavigationCells cells) {
        for (int i = 0; i < errors.size(); i++) {
            if (!cells.normalisedErrors().get(i).isNaN()) {
                errors.get(i).increment(cells.normalisedErrors().get(i));
            }
        }
        boolean isSoft = run.isSafe() || run.outcome().equals(Verdict.Outcome.HAZARD.label());
        for (String fault : cells.injected()) {
            UnderFault sofar = byFault.getOrDefault(fault, new UnderFault(new Rate(0, 0), new Rate(0, 0)));
            byFault.put(
                    fault,
                    new UnderFault(
                            sofar.soft().plus(isSoft),
                            sofar.noticed().plus(cells.noticed().contains(fault))));
        }
        if (cells.injected().isEmpty()) {
            falseAlarms = falseAlarms.plus(!cells.noticed().isEmpty());
        }
    }

    public boolean isEmpty() {
        return falseAlarms.trials() == 0 && byFault.isEmpty();
    }

    /** The mean over the runs, for each of {@link Moment#AXES}. */
    public List<Double> normalisedErrors() {
        return errors.stream().map(Mean::getResult).toList();
    }

    /** By the faults' labels. */
    public SortedMap<String, UnderFault> byFault() {
        return Collections.unmodifiableSortedMap(byFault);
    }

    /** Of the runs that were given no fault, those that noticed one. */
    public Rate falseAlarms() {
        return falseAlarms;
    }

    void putInto(ObjectNode json) {
        NavigationFiles.putNormalisedErrors(json, normalisedErrors());
        json.putObject("without_fault").put("runs", falseAlarms.trials()).put("noticed", falseAlarms.successes());
        ObjectNode faults = json.putObject("by_fault");
        byFault.forEach((fault, runs) -> faults.putObject(fault)
                .put("runs", runs.soft().trials())
                .put("soft", runs.soft().successes())
                .put("noticed", runs.noticed().successes()));
    }
}
