package org.alight.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.alight.files.Json;
import org.alight.files.Numbers;
import org.alight.mission.lab.Lab;
import org.alight.mission.lab.Machine;
import org.alight.mission.scenario.Scenario;
import org.alight.rig.fault.StopSwitch;
import org.alight.rig.grbl.Bed;
import org.alight.rig.grbl.Grbl;
import org.alight.rig.grbl.GrblSettings;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Read the controller's limits, and see whether a scenario fits. Moves nothing.")
final class RigCheckCommand implements Callable<Integer> {
    @Mixin
    private ControllerOptions options;

    @Override
    public Integer call() {
        Scenario scenario = options.scenario();
        try (Grbl grbl = options.connect(scenario, new StopSwitch())) {
            GrblSettings machine = grbl.settings();
            Bed bed = scenario.gantry().bed(machine);
            Optional<String> misfit = Lab.misfit(scenario, bed);
            List<String> warnings = warnings(new Machine(grbl, scenario.gantry()));
            warnings.forEach(options::warn);

            ObjectNode result = Json.result()
                    .put("version", machine.version())
                    .put("homing", machine.hasHoming())
                    .put("soft_limits", machine.hasSoftLimits())
                    .put("hard_limits", machine.hasHardLimits())
                    .put("floor_mm", bed.limits().least().z())
                    .put("fits", misfit.isEmpty());
            ControllerOptions.put(result, "travel_mm", machine.travel());
            ControllerOptions.put(result, "speed_mm_s", machine.speed());
            ControllerOptions.put(result, "acceleration_mm_s2", machine.acceleration());
            warnings.forEach(result.putArray("warnings")::add);
            options.print(
                    grbl, bed, result, summary(machine, bed) + misfit.orElse("The scenario fits the bed.") + "\n");
            return misfit.isPresent() && options.namesScenario() ? Commands.BAD_OUTCOME : Commands.DONE;
        }
    }

    private static List<String> warnings(Machine machine) {
        Grbl grbl = machine.grbl();
        List<String> warnings = new ArrayList<>(machine.warnings());
        if (grbl.settings().hasHoming() && !grbl.settings().hasSoftLimits()) {
            warnings.add("Soft limits are off; $20=1 makes the controller guard its travel too.");
        }
        if (grbl.isLocked()) {
            warnings.add("The controller is locked until it is homed; run 'alight rig home'.");
        }
        return warnings;
    }

    private static String summary(GrblSettings machine, Bed bed) {
        return "Grbl " + machine.version() + ", " + machine.plannerBlocks() + " planner blocks\n"
                + "travel        " + axes(machine.travel()) + " mm\n"
                + "top speed     " + axes(machine.speed()) + " mm/s, of which flights use "
                + axes(bed.limits().speed()) + "\n"
                + "acceleration  " + axes(machine.acceleration()) + " mm/s²\n"
                + "floor         " + Numbers.plain(bed.limits().least().z(), 1)
                + " mm above the terrain, which is at machine Z "
                + Numbers.plain(bed.corner().getZ(), 1) + "\n"
                + "homing " + onOff(machine.hasHoming()) + ", soft limits " + onOff(machine.hasSoftLimits())
                + ", hard limits " + onOff(machine.hasHardLimits()) + "\n";
    }

    private static String axes(Vector3D value) {
        return Arrays.stream(value.toArray())
                .mapToObj(axis -> Numbers.plain(axis, 1))
                .collect(Collectors.joining(", "));
    }

    private static String onOff(boolean isOn) {
        return isOn ? "on" : "off";
    }
}
