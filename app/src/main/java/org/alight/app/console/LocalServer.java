package org.alight.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alight.files.BadInputException;
import org.alight.files.Resources;

/**
 * A page and its API on 127.0.0.1. The API needs the token; whatever is not a GET also needs the page's own origin, and
 * everything needs this host's name, so that no other site can reach it through a name of its own.
 */
final class LocalServer implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final String POLICY = "Content-Security-Policy";
    private static final int MOST_REQUEST_BYTES = 4096;
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");

    private final String token;
    private final Javalin server;

    /** Serves {@code page}.html, {@code page}.js and the routes, which begin with /api/. Port 0 is any free one. */
    LocalServer(int port, String page, Consumer<RoutesConfig> api) {
        if (port < 0 || port > 0xFFFF) {
            throw new BadInputException("--port is " + port + "; it must be from 1 to 65535, or 0 for any free one");
        }
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.maxRequestSize = MOST_REQUEST_BYTES;
            config.routes.before(this::admit);
            config.routes.get("/", request -> resource(request, page + ".html"));
            Stream.of(page + ".js", "common.js", "panel.js", "console.css")
                    .forEach(name -> config.routes.get("/" + name, request -> resource(request, name)));
            config.routes.exception(
                    BadInputException.class,
                    (failure, request) ->
                            request.status(HttpStatus.BAD_REQUEST).result(String.valueOf(failure.getMessage())));
            api.accept(config.routes);
        });
        try {
            server.start(HOST, port);
        } catch (JavalinException e) {
            throw new BadInputException(
                            "port " + port + " of " + HOST + " is taken or not allowed; name another with --port")
                    .because(e);
        }
    }

    /** With the token. */
    String address() {
        return "http://" + HOST + ":" + server.port() + "/?token=" + token;
    }

    static void reply(Context request, JsonNode body) {
        request.contentType("application/json").result(body.toString().getBytes(UTF_8));
    }

    /** For a page that holds its own scripts and pictures; it gets no access to the API. */
    static void replySandboxed(Context request, byte[] html) {
        request.res().setHeader(POLICY, "sandbox allow-scripts; frame-ancestors 'none'");
        request.contentType("text/html; charset=utf-8").result(html);
    }

    @Override
    public void close() {
        server.stop();
    }

    private void admit(Context request) {
        request.header(POLICY, "default-src 'self'; img-src data: blob:; frame-ancestors 'none'; form-action 'none'")
                .header("Cache-Control", "no-store")
                .header("Referrer-Policy", "same-origin")
                .header("X-Content-Type-Options", "nosniff");
        request.res().setCharacterEncoding("utf-8");
        String host = String.valueOf(request.host());
        if (!List.of(HOST + ":" + server.port(), "localhost:" + server.port()).contains(host)) {
            throw new ForbiddenResponse("Open the address that Alight printed.");
        }
        boolean onlyReads = request.method().equals(HandlerType.GET);
        String origin = request.header("Origin");
        if (origin == null ? !onlyReads : !origin.equals("http://" + host)) {
            throw new ForbiddenResponse("Only the page's own requests are taken.");
        }
        boolean isPage = onlyReads && request.path().matches("/|/\\w+\\.(js|css)");
        if (!isPage && !hasToken(request, onlyReads)) {
            throw new ForbiddenResponse("The token is missing or old; open the address that Alight printed.");
        }
    }

    private boolean hasToken(Context request, boolean mayBeLink) {
        String given = request.header("X-Alight-Token");
        if (given == null && mayBeLink) {
            given = request.queryParam("token");
        }
        return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8));
    }

    private static void resource(Context request, String name) {
        request.contentType(TYPES.get(name.substring(name.indexOf('.') + 1)) + "; charset=utf-8")
                .result(Resources.bytes(LocalServer.class, name));
    }
}
