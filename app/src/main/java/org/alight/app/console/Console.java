package org.alight.app.console;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.alight.app.report.Pictures;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.BadInputException;
import org.alight.files.OutputFolder;
import org.alight.files.Settings;
import org.alight.mission.lab.CameraSource;
import org.alight.mission.lab.GantrySource;
import org.alight.mission.scenario.Scenario;
import org.alight.vision.ground.GroundImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The operator's page, and the requests that it makes. */
public final class Console implements AutoCloseable {
    private static final double FASTEST_JOG_MM_S = 200;

    private final Setup setup;
    private final Session session;
    private final LocalServer server;

    /**
     * The devices that it flies.
     *
     * @param speed of a simulated gantry, as a multiple of real time
     * @param pageTimeout the seconds without a word from the page after which a physical gantry stops
     */
    public record Setup(CameraSource camera, GantrySource gantry, double speed, double pageTimeout) {}

    /** Port 0 is any free one. */
    public Console(int port, Scenario scenario, Setup setup, Logbook logbook) {
        this(port, scenario, setup, logbook, () -> {
            throw new BadInputException("This console has no folder for a registration; use 'alight rig register'.");
        });
    }

    /** The same, where {@code registrations} opens a folder for each registration. */
    public Console(int port, Scenario scenario, Setup setup, Logbook logbook, Supplier<OutputFolder> registrations) {
        this.setup = setup;
        session = new Session(scenario, setup, logbook, registrations);
        try {
            server = new LocalServer(port, "console", this::route);
        } catch (BadInputException e) {
            session.close();
            throw e;
        }
    }

    /** With the token. */
    public String address() {
        return server.address();
    }

    /** Stops any flight, and waits until its record is saved. */
    @Override
    public void close() {
        try (server) {
            session.close();
        }
    }

    private void route(RoutesConfig routes) {
        routes.get("/api/state", this::state);
        routes.get("/api/frame", request -> LocalServer.reply(request, session.frame()));
        routes.get("/api/aid", request -> LocalServer.reply(request, session.aid()));
        routes.get("/api/map", request -> {
            GroundImage ground = session.plan().terrain().image();
            LocalServer.reply(request, Drawings.layer(ground.grid(), Pictures.stretched(ground.image()), "jpeg"));
        });
        routes.get(
                "/api/findings",
                request -> LocalServer.reply(
                        request,
                        session.plan().telemetry().findings(!setup.camera().isSimulated())));
        routes.get(
                "/api/report",
                request -> LocalServer.replySandboxed(
                        request,
                        Files.readAllBytes(session.plan()
                                .telemetry()
                                .report()
                                .orElseThrow(() -> new BadInputException("No flight has ended yet.")))));
        routes.post("/api/pick", request -> {
            Settings picks = Settings.parse("the console", Path.of(""), request.body());
            double[] target = picks.get("target").numbers(2);
            session.pick(
                    new GroundPoint(target[0], target[1]),
                    new Vector3D(picks.get("start").numbers(3)));
            state(request);
        });
        routes.post("/api/jog", request -> {
            Settings jog = Settings.parse("the console", Path.of(""), request.body());
            session.jog(new Vector3D(jog.get("velocity_mm_s").numbersBetween(3, -FASTEST_JOG_MM_S, FASTEST_JOG_MM_S)));
            state(request);
        });
        Map.<String, Runnable>of(
                        "fly", session::fly,
                        "home", session::home,
                        "park", session::park,
                        "register", session::register,
                        "hold", session.jobs()::hold,
                        "release", session.jobs()::release,
                        "stop", () -> session.jobs().stop("the operator pressed STOP"))
                .forEach((name, action) -> routes.post("/api/" + name, request -> {
                    action.run();
                    state(request);
                }));
    }

    private void state(Context request) {
        session.jobs().heardFromPage();
        Optional<Jobs.Kind> job = session.jobs().running();
        Session.Plan plan = session.plan();
        ObjectNode state = plan.telemetry()
                .state()
                .put("busy", job.isPresent())
                .put("job", job.map(Jobs.Kind::label).orElse(""))
                .put("map", plan.map())
                .put("findings", plan.number() + "." + plan.telemetry().lookCount())
                .put(
                        "rig",
                        "camera " + setup.camera().name() + " · gantry "
                                + setup.gantry().name());
        session.machine().ifPresent(machine -> {
            state.set("machine", machine);
            if (!machine.path("linked").asBoolean() && job.isEmpty()) {
                state.put("phase", "unlinked");
                // What ended a flight or a move is still worth reading.
                if (!plan.telemetry().hasFailed()) {
                    state.put("message", machine.path("problem").asText());
                }
            }
        });
        LocalServer.reply(request, state);
    }
}
