package org.alight.app.console;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.BadInputException;
import org.alight.files.Json;
import org.alight.mission.lab.Lab;
import org.alight.mission.lab.SimulatedView;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.TerrainSource;
import org.alight.mission.world.Equipment;
import org.alight.mission.world.Terrain;
import org.alight.rig.fault.RigFault;
import org.alight.rig.fault.StopSwitch;
import org.alight.rig.feed.Feed;
import org.alight.vision.image.GreyImage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** What the operator has picked, and the one flight that may be under way. */
final class Session implements AutoCloseable {
    private static final String PAGE = "the console";
    private static final double TICK_S = 0.25;

    private final Console.Setup setup;
    private final Equipment equipment;
    private final Logbook logbook;
    private final AtomicInteger quietTicks = new AtomicInteger();
    private volatile Plan plan;
    private volatile Optional<Feed> feed;
    private volatile StopSwitch stop = new StopSwitch();
    private volatile @Nullable Thread flight;
    private boolean isClosed;

    /** {@code number} counts plans and {@code map} their terrains, so that the page knows what to fetch again. */
    record Plan(int number, int map, Scenario scenario, Terrain terrain, SimulatedView view, Telemetry telemetry) {}

    Session(Scenario scenario, Console.Setup setup, Logbook logbook) {
        this.setup = setup;
        this.logbook = logbook;
        equipment = Equipment.of(scenario);
        plan = plan(0, 0, scenario, Lab.terrain(scenario, setup.camera()));
        feed = openCamera();
    }

    Plan plan() {
        return plan;
    }

    boolean isBusy() {
        Thread running = flight;
        return running != null && running.isAlive();
    }

    /** The camera's picture at this moment, with the craters in it. */
    ObjectNode frame() {
        Plan current = plan;
        try {
            GreyImage image = feed.map(frames -> frames.peek().image())
                    .orElseGet(() -> current.view().from(current.telemetry().position()));
            return Drawings.frame(image, equipment.detector().detect(image));
        } catch (RigFault | BadInputException fault) {
            return Json.result().put("caption", fault.getMessage());
        }
    }

    /** Both are in the site frame. */
    synchronized void pick(GroundPoint target, Vector3D start) {
        requireIdle();
        Vector3D offset = start.subtract(target.atHeight(0));
        Scenario scenario = Scenario.of(plan.scenario()
                .settings()
                .with(PAGE, "target_m", target.x(), target.y())
                .with(PAGE, "start.position_m", offset.toArray()));
        // Of a large image, only the part round the target is read.
        boolean isNewGround = scenario.terrain() instanceof TerrainSource.Recorded
                && !target.equals(plan.scenario().aim());
        plan = isNewGround
                ? plan(plan.number() + 1, plan.map() + 1, scenario, Terrain.of(scenario))
                : plan(plan.number() + 1, plan.map(), scenario, plan.terrain());
    }

    synchronized void fly() {
        requireIdle();
        StopSwitch own = new StopSwitch();
        stop = own;
        Plan flown = plan(plan.number() + 1, plan.map(), plan.scenario(), plan.terrain());
        flown.telemetry().preparing("Getting ready");
        Thread thread = new Thread(() -> fly(flown, own), "flight");
        flight = thread;
        plan = flown;
        heardFromPage();
        if (setup.gantry().port().isPresent()) {
            Thread watchdog = new Thread(() -> watchPage(own), "page-watchdog");
            watchdog.setDaemon(true);
            watchdog.start();
        }
        thread.start();
    }

    /** Takes no lock, so that nothing can keep it waiting. */
    void stop(String why) {
        stop.trip(why);
    }

    void heardFromPage() {
        quietTicks.set(0);
    }

    /** Stops any flight, and waits until its record is saved. */
    @Override
    public synchronized void close() {
        isClosed = true;
        stop("the console was shut down");
        try {
            Thread running = flight;
            if (running != null) {
                running.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        feed.ifPresent(Feed::close);
    }

    private void fly(Plan flown, StopSwitch own) {
        Telemetry telemetry = flown.telemetry();
        try (Lab lab = new Lab(flown.scenario(), flown.terrain(), equipment, workingCamera(), own)) {
            lab.prepare(setup.gantry());
            telemetry.note(lab.warnings());
            Function<FlightRecord, Path> save = logbook.open(lab);
            FlightRecord record = lab.fly(setup.speed(), telemetry);
            telemetry.note(record.warnings());
            telemetry.ended(record.verdict(), save.apply(record));
        } catch (BadInputException | RigFault refusal) {
            telemetry.refused(String.valueOf(refusal.getMessage()));
        } catch (RuntimeException bug) {
            telemetry.refused("The flight failed; see the terminal.");
            throw bug;
        } finally {
            own.trip("the flight is over");
        }
    }

    /** A camera that has failed is opened again, and a recording starts again. */
    private Optional<Feed> workingCamera() {
        StopSwitch probe = new StopSwitch();
        feed.ifPresent(frames -> frames.reportTo(probe));
        if (probe.isTripped() || feed.filter(frames -> !frames.isLive()).isPresent()) {
            Optional<Feed> fresh = openCamera();
            feed.ifPresent(Feed::close);
            feed = fresh;
        }
        return feed;
    }

    private Optional<Feed> openCamera() {
        return setup.camera().isSimulated()
                ? Optional.empty()
                : Optional.of(setup.camera().open(plan.scenario().camera()));
    }

    private void watchPage(StopSwitch own) {
        while (!own.await(TICK_S)) {
            if (quietTicks.incrementAndGet() * TICK_S > setup.pageTimeout()) {
                own.trip("the console's page went away");
            }
        }
    }

    private void requireIdle() {
        if (isBusy() || isClosed) {
            throw new BadInputException("A flight is under way; stop it first.");
        }
    }

    private Plan plan(int number, int map, Scenario scenario, Terrain terrain) {
        return new Plan(
                number,
                map,
                scenario,
                terrain,
                new SimulatedView(scenario, terrain, equipment),
                new Telemetry(scenario));
    }
}
