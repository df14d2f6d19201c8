package org.alight.app.report;

import java.util.ArrayList;
import java.util.List;
import org.alight.files.Resources;

/** A report: one file that holds its own style, scripts and pictures, and asks for nothing outside. */
final class Page {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    private final String title;
    private final List<Html> parts = new ArrayList<>();

    Page(String title) {
        this.title = title;
    }

    Page add(Html part) {
        parts.add(part);
        return this;
    }

    Page section(String heading, Html... content) {
        return add(Html.of("<section><h2>%s</h2>%s</section>", heading, Html.join(List.of(content))));
    }

    String render() {
        return Html.of(
                        """
                        <!DOCTYPE html>
                        <html lang="en">
                        <head>
                        <meta charset="utf-8">
                        <meta name="viewport" content="width=device-width, initial-scale=1">
                        <meta http-equiv="Content-Security-Policy" \
                        content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                        <link rel="icon" href="data:,">
                        <title>%s · Alight</title>
                        <style>%s%s</style>
                        </head>
                        <body><main><header><span>Alight</span><h1>%s</h1></header>
                        %s
                        </main><script>%s</script><script>%s</script></body>
                        </html>
                        """,
                        title,
                        resource(UPLOT + "uPlot.min.css"),
                        resource("report.css"),
                        title,
                        Html.join(parts),
                        resource(UPLOT + "uPlot.iife.min.js"),
                        resource("charts.js"))
                .markup();
    }

    private static Html resource(String name) {
        return new Html(Resources.text(Page.class, name));
    }
}
