package org.alight.datasets.labels;

import java.util.List;

/**
 * What label files leave open.
 *
 * @param minVotes a label that fewer people marked counts neither way
 * @param bareRadius whether the third column of a table without a header is a radius
 * @param classes the names or numbers of the classes that are craters; none to tell by name
 */
public record LabelOptions(int minVotes, boolean bareRadius, List<String> classes) {
    public static final LabelOptions DEFAULT = new LabelOptions(1, false, List.of());

    public LabelOptions {
        classes = List.copyOf(classes);
    }
}
