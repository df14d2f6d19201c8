package org.alight.datasets.labels;

import java.util.List;

/**
 * What label files leave open.
 *
 * @param minVotes a label that fewer people marked counts neither way
 * @param bareRadius whether the third column of a table without a header is a radius
 * @param classes the names or numbers of the classes that are craters; none to tell by name
 * @param lonLat whether a table's x and y are longitude and latitude, and its sizes kilometres
 * @param asPycocotools whether to take a COCO file as pycocotools does: every annotation but a crowd counts, and its
 *     images come in the order of their ids
 */
public record LabelOptions(
        int minVotes, boolean bareRadius, List<String> classes, boolean lonLat, boolean asPycocotools) {
    public static final LabelOptions DEFAULT = new LabelOptions(1, false, List.of());

    public LabelOptions {
        classes = List.copyOf(classes);
    }

    public LabelOptions(int minVotes, boolean bareRadius, List<String> classes) {
        this(minVotes, bareRadius, classes, false, false);
    }

    boolean takesLiterally(Sheet sheet) {
        return asPycocotools && sheet.format() == Sheet.Format.COCO;
    }
}
