package org.alight.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.alight.app.cli.Bench;
import org.alight.app.report.Browser;
import org.alight.calibration.ground.GroundPoint;
import org.alight.mission.lab.CameraSource;
import org.alight.mission.lab.GantrySource;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.record.Verdict;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.testkit.Await;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.interactions.Actions;

class ConsoleTest {
    @TempDir
    Path folder;

    private final List<FlightRecord> flights = new CopyOnWriteArrayList<>();

    @Test
    void operatorPicksATargetFliesSeesTheRetargetAndStops() {
        // So slow that the flight cannot end first; the retarget comes with the first frame.
        try (Console console = console("sim", 0.03, "target_m", "[12, 0]");
                Browser browser = new Browser()) {
            browser.driver().get(console.address());
            Await.until(
                    "the map and the camera show",
                    () -> browser.all("#site .terrain, #camera image").size() == 2);
            // The site map is 320 m wide, and centred on the target.
            int towardsCrater = (int)
                    Math.round(-12 / 320.0 * browser.one("#site").getSize().getWidth());
            new Actions(browser.driver())
                    .moveToElement(browser.one("#site"), towardsCrater, 0)
                    .click()
                    .perform();
            Await.until(
                    "the pick is taken",
                    () -> !browser.one("#target-x").getDomProperty("value").equals("12"));

            browser.one("#fly").click();
            Await.until(
                    "the retarget shows", () -> browser.one("#log").getText().contains("Retarget at 0 s"));
            browser.one("#stop").click();
            Await.until("the flight has ended", () -> browser.one("#report").isDisplayed());

            assertThat(browser.one("#message").getText()).contains("pressed STOP");
            assertThat(browser.one("#retargets").getText()).isEqualTo("1");
            assertThat(browser.errors()).isEmpty();
            assertThat(flights.get(0).verdict().outcome()).isEqualTo(Verdict.Outcome.ABORTED);
            assertThat(flights.get(0).aim().distanceTo(new GroundPoint(0, 0))).isLessThan(2.5);
        }
    }

    @Test
    void strangersMoveNothingAndAFlightStopsWhenItsPageGoes() throws IOException {
        try (Bench bench = new Bench(folder, Map.of());
                Console console = console(bench.gantry(), 1, "gantry.speed_max_mm_s", "[100, 100, 10]")) {
            URI page = URI.create(console.address());
            String host = "Host: " + page.getAuthority();
            String origin = "Origin: http://" + page.getAuthority();
            String token = "X-Alight-Token: " + page.getQuery().replace("token=", "");
            assertThat(List.of(
                            request(page, "POST /api/fly", host, origin),
                            request(page, "POST /api/fly", host, origin, token + "0"),
                            request(page, "POST /api/fly?" + page.getQuery(), host, origin),
                            request(page, "POST /api/fly", host, token),
                            request(page, "POST /api/fly", host, token, "Origin: http://127.0.0.1:1"),
                            request(page, "POST /api/fly", host, token, "Origin: null"),
                            request(
                                    page,
                                    "POST /api/fly",
                                    "Host: other.invalid",
                                    token,
                                    "Origin: http://other.invalid"),
                            request(page, "GET /api/frame", host)))
                    .allMatch(reply -> reply.startsWith("HTTP/1.1 403"));
            assertThat(Stream.of("home", "jog", "hold", "release", "park", "register")
                            .flatMap(route -> Stream.of(
                                    request(page, "POST /api/" + route, host, origin),
                                    request(page, "POST /api/" + route, host, token))))
                    .allMatch(reply -> reply.startsWith("HTTP/1.1 403"));
            assertThat(request(page, "GET /api/state", host, token)).contains("\"phase\":\"ready\"", "\"busy\":false");
            assertThat(bench.emulator().position()).isEqualTo(Vector3D.ZERO);

            assertThat(request(page, "POST /api/fly", host, origin, token)).startsWith("HTTP/1.1 200");
            assertThat(request(page, "POST /api/fly", host, origin, token)).contains("under way");
            assertThat(request(page, "POST /api/park", host, origin, token)).contains("under way");
            bench.awaitDescent(
                    () -> request(page, "GET /api/state", host, token).contains("\"busy\":false"));
            Await.until("the flight is saved", () -> !flights.isEmpty());
            assertThat(flights.get(0).verdict().reason()).contains("page went away");
            assertThat(bench.emulator().isMoving()).isFalse();
        }
    }

    @Test
    void jogStopsWhenItIsNotRenewedThoughThePageIsStillHeard() throws Exception {
        try (Bench bench = new Bench(folder, Map.of());
                Console console = console(bench.gantry(), 1, "seed", "1")) {
            URI page = URI.create(console.address());
            String token = page.getQuery().replace("token=", "");
            HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(page.resolve("/api/jog"))
                                    .headers("Origin", "http://" + page.getAuthority(), "X-Alight-Token", token)
                                    .POST(HttpRequest.BodyPublishers.ofString("{\"velocity_mm_s\": [0, -5, 0]}"))
                                    .build(),
                            HttpResponse.BodyHandlers.discarding());

            Await.until(
                    "it has stopped",
                    () -> request(page, "GET /api/state", "Host: " + page.getAuthority(), "X-Alight-Token: " + token)
                            .matches("(?s).*no longer held.*\"busy\":false.*"));
            assertThat(bench.emulator().isMoving()).isFalse();
            assertThat(bench.emulator().position().getY()).isGreaterThan(-50);
        }
    }

    private Console console(String gantry, double speed, String key, String value) {
        Scenario scenario =
                Scenario.of(Scenarios.load(Bench.scenario(folder).toString()).with("test", key, value));
        return new Console(
                0,
                scenario,
                new Console.Setup(new CameraSource("sim"), GantrySource.parse(gantry), speed, 2),
                lab -> flight -> {
                    flights.add(flight);
                    return folder.resolve("report.html");
                });
    }

    /** By hand, since Java's HTTP client lets no one choose the Host. */
    private static String request(URI page, String line, String... headers) {
        try (Socket socket = new Socket(page.getHost(), page.getPort())) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\n" + String.join("\r\n", headers)
                                    + "\r\nContent-Length: 0\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
