package org.alight.mission.world;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.alight.calibration.ground.GroundPoint;
import org.alight.guidance.dynamics.State;
import org.alight.mission.onboard.Look;
import org.alight.mission.onboard.Lookout;
import org.alight.mission.onboard.Snapshot;
import org.alight.mission.record.FlightRecord;
import org.alight.mission.record.Verdict;
import org.alight.mission.scenario.GantrySetup;
import org.alight.mission.scenario.Scenario;
import org.alight.rig.camera.Frame;
import org.alight.rig.fault.RigFault;
import org.alight.rig.gantry.GantryCommand;
import org.alight.rig.gantry.PathFollower;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The closed loop: camera → craters → target → plan → pulses → lander → gantry → camera. */
public final class Flight {
    private static final double LONGEST_FLIGHT_S = 7200;
    /** Below this many gate heights a frame shows less ground than the lander covers, and no divert is left. */
    private static final double LOWEST_FRAME = 1.5;

    private final Scenario scenario;
    private final Terrain terrain;
    private final Rig rig;
    private final FlightListener listener;
    private final boolean isForOutcome;
    private final Craft lander;
    private final Navigation navigation;
    /** Apart from the other, so that a flight goes the same way whether or not it takes frames. */
    private final Navigation cameraNavigation;

    private final Lookout lookout;
    private final List<Look> looks = new ArrayList<>();
    private final List<GantryCommand> commands = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean reachable;

    private Flight(
            Scenario scenario,
            Terrain terrain,
            Equipment equipment,
            Rig rig,
            FlightListener listener,
            boolean isForOutcome) {
        this.isForOutcome = isForOutcome;
        this.scenario = scenario;
        this.terrain = terrain;
        this.rig = rig;
        this.listener = listener;
        lander = Craft.of(scenario);
        navigation = new Navigation(scenario.errors(), new SplittableRandom(scenario.seed()));
        cameraNavigation = new Navigation(scenario.errors(), new SplittableRandom(-scenario.seed() - 2));
        lookout = new Lookout(
                equipment.rectifier(), equipment.detector(), scenario.newPolicy(terrain.chart()), scenario.aim());
    }

    /** Flies on the simulated rig. */
    public static FlightRecord fly(Scenario scenario, Terrain terrain, Equipment equipment) {
        return fly(scenario, terrain, equipment, equipment.simulatedRig(scenario, terrain), FlightListener.NONE);
    }

    /**
     * Flies as {@link #fly(Scenario, Terrain, Equipment)} does, but takes no frames that could not move the target, and
     * keeps only those that did, and the last.
     */
    public static FlightRecord flyForOutcome(Scenario scenario, Terrain terrain, Equipment equipment) {
        try (Rig rig = equipment.simulatedRig(scenario, terrain)) {
            return new Flight(scenario, terrain, equipment, rig, FlightListener.NONE, true).fly();
        }
    }

    /** Flies on any rig, and closes it. A rig's fault ends the flight as aborted, with its record so far. */
    public static FlightRecord fly(
            Scenario scenario, Terrain terrain, Equipment equipment, Rig rig, FlightListener listener) {
        try (rig) {
            return new Flight(scenario, terrain, equipment, rig, listener, false).flyKeepingTheRecord();
        }
    }

    /** A machine may have moved, so not even a fault of the program's own may lose the record. */
    private FlightRecord flyKeepingTheRecord() {
        try {
            return fly();
        } catch (RuntimeException e) {
            if (commands.isEmpty()) {
                throw e;
            }
            return record(new Verdict(Verdict.Outcome.ABORTED, "Stopped by an error in the program: " + e));
        }
    }

    private FlightRecord fly() {
        reachable = !lander.fallsShortOf(scenario.aim());
        if (!reachable) {
            warnings.add("The target is out of reach; the lander came down as near to it as it could.");
        }
        Verdict verdict;
        try {
            descend();
            verdict = lander.isDown()
                    ? lander.upset().orElseGet(() -> terrain.truth().judge(lander.state(), scenario.limits()))
                    : new Verdict(Verdict.Outcome.ABORTED, "Still in flight after two hours.");
        } catch (RigFault fault) {
            verdict = new Verdict(Verdict.Outcome.ABORTED, "Stopped: " + fault.getMessage());
        }
        if (lander.isDry()) {
            warnings.add("The propellant ran out.");
        }
        if (lander.isDown()
                && terrain.isSeen()
                && !terrain.image().isKnown(GroundPoint.below(lander.state().position()))) {
            warnings.add("The touchdown is on unknown ground, which the terrain image does not show.");
        }
        lookout.warning().ifPresent(warnings::add);
        return record(verdict);
    }

    private FlightRecord record(Verdict verdict) {
        return new FlightRecord(
                verdict,
                scenario.aim(),
                lookout.target(),
                reachable,
                lander.trajectory(),
                List.copyOf(looks),
                List.copyOf(commands),
                List.copyOf(warnings));
    }

    private void descend() {
        GantrySetup setup = scenario.gantry();
        PathFollower follower = new PathFollower(
                rig.gantry(), setup.mapping(), setup.period(), scenario.start().position(), commands::add);
        Shutter shutter = new Shutter(scenario.camera());
        while (!lander.isDown() && lander.time() < LONGEST_FLIGHT_S) {
            State estimate = navigation.estimate(lander.state());
            if (shutter.fires(lander.time(), lander.height()) && wantsFrame()) {
                if (follower.isOnBed()) {
                    look(estimate);
                } else {
                    warnings.add("Part of the flight lies beyond the gantry's travel, where no frames were taken.");
                }
            }
            lander.advance(estimate, lookout.target(), sample -> {
                follower.follow(sample.time(), sample.state().position());
                listener.moved(sample);
            });
        }
        follower.finish();
    }

    private boolean wantsFrame() {
        return !(isForOutcome && scenario.policyName().equals("none"))
                && !lander.isTerminal()
                && lander.height() > LOWEST_FRAME * scenario.approach().gateHeight();
    }

    private void look(State estimate) {
        Frame frame = rig.camera().capture();
        Vector3D position = cameraNavigation.locate(
                scenario.gantry().mapping().bedToSite(rig.gantry().positionAt(frame.time())));
        if (position.getZ() > 0) {
            Look look = lookout.look(
                    new Snapshot(
                            lander.time(),
                            frame.image(),
                            position,
                            scenario.camera().mount(),
                            Optional.of(estimate)),
                    lander.divertCost(estimate));
            if (isForOutcome) {
                looks.removeIf(earlier -> !earlier.retargets());
            }
            looks.add(look);
            listener.looked(look);
        }
    }
}
