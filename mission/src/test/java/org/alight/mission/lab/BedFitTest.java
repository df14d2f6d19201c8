package org.alight.mission.lab;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.DoubleSummaryStatistics;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.alight.mission.world.Equipment;
import org.alight.mission.world.Flight;
import org.alight.mission.world.Terrain;
import org.alight.rig.gantry.BedPoint;
import org.alight.rig.gantry.GantryLimits;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class BedFitTest {
    private final Scenario scenario = Scenario.of(Scenarios.load("serenitatis")
            .with("test", "terrain.generated.size_px", "64")
            .with("test", "avoidance.policy", "none")
            .with("test", "guidance.law", "hybrid")
            .with("test", "start.position_m", "-500,0,3000")
            .with("test", "start.velocity_mps", "35,0,-40"));
    private final Equipment equipment = Equipment.of(scenario);

    @Test
    void theBedMustHoldThePathThatKeepsTheTargetInView() {
        DoubleSummaryStatistics east = Flight.fly(scenario, Terrain.of(scenario), equipment).trajectory().stream()
                .mapToDouble(sample -> sample.state().position().getX())
                .summaryStatistics();
        double millimetres = 1000
                * (east.getMax() - east.getMin())
                / scenario.gantry().mapping().scale();
        assertThatNoException().isThrownBy(() -> placeOnBedOfWidth(1.02 * millimetres));
        assertThatThrownBy(() -> placeOnBedOfWidth(0.98 * millimetres)).hasMessageContaining("does not fit");
    }

    private void placeOnBedOfWidth(double width) {
        GantryLimits bed =
                new GantryLimits(new BedPoint(0, 0, 0), new BedPoint(width, 2000, 2000), new Vector3D(100, 100, 100));
        new BedFit(scenario, equipment, bed).placed();
    }
}
