package org.alight.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A plot that uPlot draws in the page. Each series has its own x values, in rising order. */
final class Chart {
    static final Html HINT = Html.paragraph("Drag across a plot to zoom in; double-click to zoom out.");

    private final String title;
    private final ObjectNode spec = JsonNodeFactory.instance.objectNode();

    /** How a series is drawn; a step holds its value until the next x. */
    enum Style {
        LINE,
        DASHED,
        BOUND,
        STEPS,
        FILLED_STEPS,
        POINTS,
        BARS
    }

    Chart(String title, String horizontalLabel, String verticalLabel) {
        this.title = title;
        spec.put("xLabel", horizontalLabel).put("yLabel", verticalLabel);
    }

    /** A y that is not finite leaves a gap. */
    Chart series(String name, Style style, double[] x, double[] y) {
        ObjectNode series =
                spec.withArray("series").addObject().put("name", name).put("style", style.name());
        fill(series.putArray("x"), x);
        fill(series.putArray("y"), y);
        return this;
    }

    <T> Chart series(String name, Style style, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return series(
                name,
                style,
                items.stream().mapToDouble(x).toArray(),
                items.stream().mapToDouble(y).toArray());
    }

    /** A labelled vertical line, for an event. */
    Chart mark(double x, String label) {
        spec.withArray("marks").addObject().put("x", x).put("label", label);
        return this;
    }

    Chart logX() {
        spec.put("logX", true);
        return this;
    }

    Chart logY() {
        spec.put("logY", true);
        return this;
    }

    Chart rangeX(double least, double most) {
        spec.putArray("rangeX").add(least).add(most);
        return this;
    }

    Chart rangeY(double least, double most) {
        spec.putArray("rangeY").add(least).add(most);
        return this;
    }

    Html html() {
        return Html.of("<figure class=\"chart\" data-chart=\"%s\"><figcaption>%s</figcaption></figure>", spec, title);
    }

    private static void fill(ArrayNode array, double[] values) {
        for (double value : values) {
            if (Double.isFinite(value)) {
                array.add((float) value);
            } else {
                array.addNull();
            }
        }
    }
}
