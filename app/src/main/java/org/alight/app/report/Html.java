package org.alight.app.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Markup that is safe to put in a page: users' text enters only escaped. */
record Html(String markup) {

    /** Fills each %s of trusted markup with a value: {@code Html} as it is, and anything else as plain text. */
    @SuppressWarnings("AnnotateFormatMethod")
    static Html of(String template, Object... values) {
        return new Html(String.format(
                Locale.ROOT, template, Arrays.stream(values).map(Html::render).toArray()));
    }

    static Html join(Collection<Html> parts) {
        return new Html(parts.stream().map(Html::markup).collect(Collectors.joining("\n")));
    }

    static Html paragraph(String text) {
        return of("<p>%s</p>", text);
    }

    /** A page's outcome. {@code tone} is "" for a good one, "mixed" or "bad"; {@code content} is text or markup. */
    static Html verdict(String tone, Object content) {
        return of("<p class=\"verdict %s\">%s</p>", tone, content);
    }

    static Html details(String summary, String preformatted) {
        return of("<details><summary>%s</summary><pre>%s</pre></details>", summary, preformatted);
    }

    static Html notes(List<String> warnings) {
        return join(warnings.stream()
                .map(warning -> of("<p class=\"note\">%s</p>", warning))
                .toList());
    }

    /** A row of headline figures, each from {@link #figure}. */
    static Html figures(Html... figures) {
        return of("<dl class=\"figures\">%s</dl>", join(List.of(figures)));
    }

    static Html figure(String label, String value) {
        return of("<div><dt>%s</dt><dd>%s</dd></div>", label, value);
    }

    /** What colours mean, each from {@link #swatch}. */
    static Html key(List<Html> swatches) {
        return of("<p class=\"key\">%s</p>", join(swatches));
    }

    static Html swatch(int rgb, String meaning) {
        return of(
                "<span><i style=\"background:#%s\"></i>%s</span>",
                HexFormat.of().toHexDigits(rgb, 6), meaning);
    }

    /** Lays charts or pictures out in as many columns as fit. */
    static Html grid(Collection<Html> cells) {
        return of("<div class=\"grid\">%s</div>", join(cells));
    }

    static Html table(List<String> headings, List<? extends List<?>> rows) {
        return of(
                "<div class=\"table\"><table><thead>%s</thead><tbody>%s</tbody></table></div>",
                row("<th>%s</th>", headings),
                join(rows.stream().map(cells -> row("<td>%s</td>", cells)).toList()));
    }

    private static Html row(String cell, List<?> values) {
        return of(
                "<tr>%s</tr>",
                join(values.stream().map(value -> of(cell, value)).toList()));
    }

    private static String render(Object value) {
        if (value instanceof Html html) {
            return html.markup;
        }
        return value.toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
