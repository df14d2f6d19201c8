package org.alight.mission.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alight.mission.scenario.Scenario;
import org.alight.mission.scenario.Scenarios;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsRowTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frame,time_s,x_m,y_m,z_m,tilt_deg\n-,s,m,m,m,°",
                "Frame,Time,X,Y,Z,Tilt\n,[sec],[m],[m],[metres],(deg)"
            })
    void aPoseTableTakesARowOfUnits(String head) throws IOException {
        Pose pose = read(head + "\na.png,0.5,1,2,300,10").get(0);
        assertThat(pose.position()).isEqualTo(new Vector3D(1, 2, 300));
        assertThat(pose.mount().tilt()).isEqualTo(Math.toRadians(10));
    }

    @Test
    void anotherUnitIsRefusedAndNotPassedOver() {
        assertThatThrownBy(() -> read("time_s,x_m,y_m,z_m\ns,m,m,km\n0,0,0,3"))
                .hasMessageContainingAll("poses.csv:2", "z_m in 'km'");
    }

    private List<Pose> read(String table) throws IOException {
        return PoseTable.read(
                Files.writeString(folder.resolve("poses.csv"), table),
                Scenario.of(Scenarios.load("serenitatis")),
                warning -> {});
    }
}
