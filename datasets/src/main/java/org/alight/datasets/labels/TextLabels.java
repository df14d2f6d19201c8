package org.alight.datasets.labels;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.alight.files.BadInputException;
import org.alight.files.TextRows;

/** Label files of rows: tables with or without a header, catalogues, YOLO and DOTA. */
final class TextLabels {
    private static final int MOST_TITLE_ROWS = 100;
    private static final Set<String> NO = Set.of("", "0", "0.0", "false", "no");

    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[]?(-?|px|pix|pixels?|k?m|(kilo)?met(er|re)s?|(deg(rees?)?|°) ?[ENW]?)[)\\]]?");
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|mean|average):?");

    private final TextRows text;
    private final LabelOptions options;
    private final Warnings warnings;

    private TextLabels(Path file, LabelOptions options, Warnings warnings) {
        this.options = options;
        this.text = new TextRows(file, cells -> isHeader(cells, options));
        this.warnings = warnings;
    }

    static List<Sheet> read(Path file, LabelOptions options, Warnings warnings) {
        Optional<LargeCatalogue> large = LargeCatalogue.of(file);
        if (large.isPresent()) {
            return List.of(large.get().read());
        }
        TextLabels labels = new TextLabels(file, options, warnings);
        return labels.header().map(labels::withHeader).orElseGet(labels::withoutHeader);
    }

    /** Whether a file is a table that says which image each row belongs to. */
    static boolean namesImages(Path file) {
        return headings(file, LabelOptions.DEFAULT)
                .flatMap(Columns::named)
                .filter(columns -> columns.of(Columns.Field.IMAGE) >= 0)
                .isPresent();
    }

    /** Whether a file is a table of longitudes and latitudes, which belongs to any image of its ground. */
    static boolean isCatalogue(Path file, LabelOptions options) {
        return LargeCatalogue.of(file).isPresent()
                || headings(file, options)
                        .flatMap(names -> catalogue(names, options))
                        .isPresent();
    }

    private static Optional<List<String>> headings(Path file, LabelOptions options) {
        try {
            return new TextLabels(file, options, new Warnings()).header().map(TextRows.Row::cells);
        } catch (BadInputException notATable) {
            return Optional.empty();
        }
    }

    private static boolean isHeader(List<String> cells, LabelOptions options) {
        return Columns.named(cells).isPresent() || catalogue(cells, options).isPresent();
    }

    /** A table that gives pixels as well is read by its pixels. */
    private static Optional<CatalogueColumns> catalogue(List<String> names, LabelOptions options) {
        return CatalogueColumns.named(names, options.lonLat())
                .filter(columns -> options.lonLat() || Columns.named(names).isEmpty());
    }

    private Optional<TextRows.Row> header() {
        return text.rows().stream()
                .limit(MOST_TITLE_ROWS)
                .filter(row -> isHeader(row.cells(), options))
                .findFirst();
    }

    private List<Sheet> withHeader(TextRows.Row header) {
        List<TextRows.Row> below = text.rows().stream()
                .filter(row -> row.line() > header.line()
                        && !row.isComment()
                        && !row.cells().equals(header.cells()))
                .toList();
        List<TextRows.Row> rows = below.stream()
                .dropWhile(TextLabels::isUnits)
                .filter(row -> !isTotal(row))
                .toList();
        List<String> names = header.cells();
        // A lone "#" heads a column of row numbers, or else only marks the header as a comment.
        if (names.get(0).equals("#")
                && rows.stream()
                        .allMatch(row -> row.cells().size() < header.cells().size())) {
            names = names.subList(1, names.size());
        }
        for (TextRows.Row row : rows) {
            if (row.cells().size() > names.size()) {
                throw text.error(
                        row,
                        "has " + row.cells().size() + " values under " + names.size()
                                + " headings; with decimal commas, separate the columns by semicolons");
            }
        }
        if (!below.isEmpty() && isUnits(below.get(0))) {
            names = withUnits(names, below.get(0));
        }
        return headed(rows, names, header);
    }

    private List<Sheet> headed(List<TextRows.Row> rows, List<String> names, TextRows.Row header) {
        Optional<CatalogueColumns> catalogue = catalogue(names, options);
        if (catalogue.isPresent()) {
            return catalogue(rows, catalogue.get());
        }
        Columns columns =
                Columns.named(names).orElseThrow(() -> unknownColumns(new TextRows.Row(header.line(), names)));
        if (columns.geometry() == Columns.Geometry.CORNER && columns.of(Columns.Field.CENTRE_X) < 0) {
            warnings.add("x,y,w,h is read as a box's top-left corner and size; for a centre, name the columns cx,cy");
        }
        boolean saysPixels =
                names.stream().anyMatch(name -> Quantities.plain(name).matches(".*(px|pix|pixels?)|col(umn)?|sample"));
        return table(rows, columns, saysPixels ? Sheet.Space.PIXELS : Sheet.Space.UNSAID);
    }

    private static boolean isUnits(TextRows.Row row) {
        return row.cells().stream().allMatch(UNIT.asMatchPredicate());
    }

    private static List<String> withUnits(List<String> names, TextRows.Row units) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> Quantities.plain(names.get(i)).matches(".*(px|pix|pixels?)")
                                || names.get(i).matches("(?i).*[^a-z]" + Quantities.plain(units.cell(i)) + "[^a-z]?")
                        ? names.get(i)
                        : (names.get(i) + " " + units.cell(i)).strip())
                .toList();
    }

    private List<Sheet> catalogue(List<TextRows.Row> rows, CatalogueColumns columns) {
        List<Sheet.Mark> marks = rows.stream()
                .map(row -> columns.mark(text.place(row), column -> text.number(row, column)))
                .toList();
        return List.of(columns.sheet(text.file(), Sheet.Format.CATALOGUE, marks));
    }

    private List<Sheet> withoutHeader() {
        List<TextRows.Row> all =
                text.rows().stream().filter(row -> !row.isComment()).toList();
        List<TextRows.Row> rows =
                all.stream().dropWhile(row -> row.numberCount() < 2).toList();
        if (all.isEmpty()) {
            return table(rows, bare("x,y,diameter"), Sheet.Space.PIXELS);
        }
        int width = rows.stream()
                .collect(Collectors.groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElseThrow(() -> unknownColumns(all.get(0)));
        for (TextRows.Row title : all.subList(0, all.size() - rows.size())) {
            if (title.cells().size() == width && !title.cells().get(0).equalsIgnoreCase("class")) {
                throw unknownColumns(title);
            }
        }
        if (width == 7 && rows.stream().allMatch(row -> row.numberCount() == 7 && text.number(row, 3) > 1.5)) {
            warnings.add("seven columns without a header are read as id, left, top, width, height and the centre");
            return table(rows, bare("id,left,top,w,h"), Sheet.Space.PIXELS);
        }
        if (DotaLabels.fits(rows.get(0))) {
            return List.of(DotaLabels.read(text, rows));
        }
        if (width >= 5) {
            return List.of(YoloLabels.read(text, rows, warnings));
        }
        for (TextRows.Row row : rows) {
            if (row.cells().size() != width || width < 3) {
                throw text.error(row, "has " + row.cells().size() + " values; give x, y and diameter on every line");
            }
            if (width == 4 && Math.abs(text.number(row, 3)) > 1) {
                throw unknownColumns(row);
            }
        }
        String header = (options.bareRadius() ? "x,y,radius" : "x,y,diameter") + (width == 4 ? ",score" : "");
        if (options.lonLat()) {
            return catalogue(
                    rows,
                    CatalogueColumns.named(List.of(header.split(",", -1)), true).orElseThrow());
        }
        warnings.add("columns without a header are read as x, y and "
                + (options.bareRadius()
                        ? "radius in pixels"
                        : "diameter in pixels; if the third is a radius, add --radius"));
        return table(rows, bare(header), Sheet.Space.UNSAID);
    }

    private List<Sheet> table(List<TextRows.Row> rows, Columns columns, Sheet.Space space) {
        Map<String, List<Sheet.Mark>> byImage = new LinkedHashMap<>();
        for (TextRows.Row row : rows) {
            byImage.computeIfAbsent(row.cell(columns.of(Columns.Field.IMAGE)), image -> new ArrayList<>())
                    .add(mark(row, columns));
        }
        if (rows.isEmpty()) {
            byImage.put("", List.of());
        } else if (byImage.values().stream()
                .flatMap(List::stream)
                .map(Sheet.Mark::label)
                .allMatch(label -> Math.max(label.x(), label.y()) <= 1 && label.diameter() <= 1)) {
            throw text.error(
                    rows.get(0),
                    "looks like fractions of the image; give pixels, or YOLO's class cx cy w h, or for degrees add --lon-lat");
        }
        return byImage.entrySet().stream()
                .map(image -> new Sheet(
                        text.file(),
                        Sheet.Format.TABLE,
                        Sheet.ImageName.of(image.getKey()),
                        image.getValue(),
                        Map.of(),
                        Sheet.Units.of(space)))
                .toList();
    }

    private Sheet.Mark mark(TextRows.Row row, Columns columns) {
        ToDoubleFunction<Columns.Field> value = field -> text.number(row, columns.of(field));
        boolean counts =
                NO.contains(row.cell(columns.of(Columns.Field.DOUBTFUL)).toLowerCase(Locale.ROOT));
        double score = columns.of(Columns.Field.SCORE) < 0 ? 1 : value.applyAsDouble(Columns.Field.SCORE);
        return new Sheet.Mark(
                text.place(row),
                row.cell(columns.of(Columns.Field.CLASS)),
                columns.geometry().label(value, score, counts ? Label.Role.COUNTS : Label.Role.DOUBTFUL),
                columns.of(Columns.Field.VOTES) < 0 ? Sheet.Mark.NO_VOTES : value.applyAsDouble(Columns.Field.VOTES));
    }

    private boolean isTotal(TextRows.Row row) {
        boolean isTotal = TOTAL.matcher(row.cell(0)).matches();
        if (isTotal) {
            warnings.count("rows of totals, left out", text.place(row));
        }
        return isTotal;
    }

    private static Columns bare(String header) {
        return Columns.named(List.of(header.split(",", -1))).orElseThrow();
    }

    private BadInputException unknownColumns(TextRows.Row row) {
        return text.error(
                row,
                "cannot tell what the columns of '" + TextRows.shortened(String.join(", ", row.cells()))
                        + "' are; head them x,y,diameter or x,y,w,h or xmin,ymin,xmax,ymax, in pixels, or lon,lat,diameter_km");
    }
}
