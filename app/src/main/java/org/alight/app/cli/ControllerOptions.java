package org.alight.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Objects;
import org.alight.files.BadInputException;
import org.alight.files.Json;
import org.alight.files.Numbers;
import org.alight.mission.lab.GantrySource;
import org.alight.mission.scenario.Scenario;
import org.alight.rig.fault.StopSwitch;
import org.alight.rig.gantry.BedPoint;
import org.alight.rig.grbl.Bed;
import org.alight.rig.grbl.Grbl;
import org.alight.rig.serial.SerialWire;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the rig commands share: which controller, the scenario that says where the terrain is, and the result. */
final class ControllerOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = {"--gantry", "--port"},
            paramLabel = "grbl:PORT",
            required = true,
            description = "The controller.")
    private String gantry = "";

    @Option(
            names = "--scenario",
            paramLabel = "SCENARIO",
            description = "Its gantry section gives the floor and speeds (default: demo).")
    private @Nullable String name;

    @Mixin
    private ScenarioOptions options;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    private boolean json;

    Scenario scenario() {
        return options.scenario(Objects.requireNonNullElse(name, "demo"));
    }

    boolean namesScenario() {
        return name != null;
    }

    Grbl connect(Scenario scenario, StopSwitch stop) {
        String port = GantrySource.parse(gantry.contains(":") || gantry.equals("sim") ? gantry : "grbl:" + gantry)
                .port()
                .orElseThrow(() -> new BadInputException(
                        "--gantry is sim, which needs no setting up; 'alight rig emulate' serves a fake controller"));
        return Grbl.connect(SerialWire.open(port), stop, scenario.gantry().watchdog(), this::warn);
    }

    void say(String message) {
        command.commandLine().getErr().println(message);
    }

    void warn(String message) {
        say("warning: " + message);
    }

    /** Adds the machine's state and position to a result, and prints it. */
    void print(Grbl grbl, Bed bed, ObjectNode result, String summary) {
        BedPoint machine = BedPoint.of(grbl.position());
        BedPoint onBed = bed.machineToBed(grbl.position());
        put(result.put("state", grbl.state()), "machine_mm", machine.vector());
        put(result, "bed_mm", onBed.vector());
        command.commandLine()
                .getOut()
                .print(
                        json
                                ? Json.text(result)
                                : summary + grbl.state() + " at " + onBed.text() + " on the bed (machine "
                                        + machine.text() + ")\n");
    }

    static void put(ObjectNode result, String key, Vector3D value) {
        ArrayNode axes = result.putArray(key);
        Arrays.stream(value.toArray()).forEach(axis -> axes.add(Numbers.round(axis, 3)));
    }
}
