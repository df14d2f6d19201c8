package org.alight.datasets.labels;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Which column of a table holds what. */
record Columns(Geometry geometry, Map<Field, Integer> places) {

    /** A quantity, with the names that tables give it. */
    enum Field {
        X("x col column sample"),
        Y("y row line"),
        CENTRE_X("cx xc xcenter xcentre centerx centrex"),
        CENTRE_Y("cy yc ycenter ycentre centery centrey"),
        DIAMETER("diameter diam dia d"),
        RADIUS("radius rad r"),
        WIDTH("w width"),
        HEIGHT("h height"),
        LEFT("xmin left x1 minx"),
        TOP("ymin top y1 miny"),
        RIGHT("xmax right x2 maxx"),
        BOTTOM("ymax bottom y2 maxy"),
        SCORE("score confidence conf probability likelihood"),
        VOTES("votes"),
        DOUBTFUL("difficult ignore"),
        CLASS("class classname category"),
        IMAGE("image filename file imagename imagepath");

        private final String names;

        Field(String names) {
            this.names = " " + names + " ";
        }

        boolean isCalled(String name) {
            return names.contains(" " + Quantities.plain(name).replaceFirst("(px|pix|pixels?)$", "") + " ");
        }
    }

    /** The ways to give a crater, in the order in which they are preferred. */
    enum Geometry {
        CENTRE_DIAMETER(Field.CENTRE_X, Field.CENTRE_Y, Field.DIAMETER, Field.DIAMETER),
        DIAMETER(Field.X, Field.Y, Field.DIAMETER, Field.DIAMETER),
        CENTRE_RADIUS(Field.CENTRE_X, Field.CENTRE_Y, Field.RADIUS, Field.RADIUS),
        RADIUS(Field.X, Field.Y, Field.RADIUS, Field.RADIUS),
        CORNERS(Field.LEFT, Field.TOP, Field.RIGHT, Field.BOTTOM),
        NAMED_CORNER(Field.LEFT, Field.TOP, Field.WIDTH, Field.HEIGHT),
        CORNER(Field.X, Field.Y, Field.WIDTH, Field.HEIGHT),
        CENTRED_BOX(Field.CENTRE_X, Field.CENTRE_Y, Field.WIDTH, Field.HEIGHT);

        private final Field x;
        private final Field y;
        private final Field across;
        private final Field down;

        Geometry(Field x, Field y, Field across, Field down) {
            this.x = x;
            this.y = y;
            this.across = across;
            this.down = down;
        }

        Label label(ToDoubleFunction<Field> value, double score, Label.Role role) {
            double a = value.applyAsDouble(x);
            double b = value.applyAsDouble(y);
            double c = value.applyAsDouble(across);
            double d = value.applyAsDouble(down);
            return switch (this) {
                case CENTRE_DIAMETER, DIAMETER, CENTRED_BOX -> new Label(a, b, c, d, score, role);
                case CENTRE_RADIUS, RADIUS -> new Label(a, b, 2 * c, 2 * d, score, role);
                case CORNERS -> Label.fromCorner(a, b, c - a, d - b, score, role);
                case NAMED_CORNER, CORNER -> Label.fromCorner(a, b, c, d, score, role);
            };
        }
    }

    /** The columns that a header names, if they are enough to give a crater in pixels. */
    static Optional<Columns> named(List<String> names) {
        Map<Field, Integer> places = new EnumMap<>(Field.class);
        for (int column = 0; column < names.size(); column++) {
            for (Field field : Field.values()) {
                if (field.isCalled(names.get(column))) {
                    places.putIfAbsent(field, column);
                }
            }
        }
        return Arrays.stream(Geometry.values())
                .filter(way -> places.keySet().containsAll(List.of(way.x, way.y, way.across, way.down)))
                .findFirst()
                .map(way -> new Columns(way, places));
    }

    /** −1 if the table lacks it. */
    int of(Field field) {
        return places.getOrDefault(field, -1);
    }
}
