package org.alight.datasets.labels;

import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Ultralytics writes a YOLO dataset's class plus one into its COCO results; its older versions wrote the class. */
final class ClassShift {
    private ClassShift() {}

    /** Whether the results number the dataset's classes from 1. */
    static boolean isShifted(
            Collection<Sheet> results, Collection<Sheet> labels, Map<String, String> classNames, Warnings warnings) {
        if (results.stream()
                        .anyMatch(sheet -> sheet.format() != Sheet.Format.COCO
                                || !sheet.classNames().isEmpty())
                || labels.stream().noneMatch(sheet -> sheet.format() == Sheet.Format.YOLO)) {
            return false;
        }
        IntSummaryStatistics theirs = numbers(used(results));
        int last = numbers(Stream.concat(classNames.keySet().stream(), used(labels)))
                .getMax();
        boolean isCertain = theirs.getMax() == last + 1;
        if (theirs.getMin() < 1
                || last < 1
                || (!isCertain && (theirs.getMin() >= theirs.getMax() || theirs.getMax() > last))) {
            return false;
        }
        if (!isCertain) {
            warnings.add(
                    "category_id is taken to be the class plus one, as Ultralytics writes it; if it is the class itself,"
                            + " give the detections as a COCO dataset with its categories");
        }
        return true;
    }

    static Sheet undone(Sheet sheet) {
        List<Sheet.Mark> marks = sheet.marks().stream()
                .map(mark -> isNumber(mark.className())
                        ? new Sheet.Mark(
                                mark.place(), Integer.toString(Integer.parseInt(mark.className()) - 1), mark.label())
                        : mark)
                .toList();
        return sheet.withPixels(marks);
    }

    private static Stream<String> used(Collection<Sheet> sheets) {
        return sheets.stream().flatMap(sheet -> sheet.marks().stream()).map(Sheet.Mark::className);
    }

    private static IntSummaryStatistics numbers(Stream<String> classes) {
        return classes.distinct()
                .filter(ClassShift::isNumber)
                .mapToInt(Integer::parseInt)
                .summaryStatistics();
    }

    private static boolean isNumber(String className) {
        return className.matches("\\d{1,6}");
    }
}
