package org.alight.calibration.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class HeightFieldTest {

    private static final GroundGrid GRID = GroundGrid.centredOn(new GroundPoint(0, 0), 2, 150, 110);
    private static final HeightField HILLS = field((x, y) -> 25 * Math.sin(x / 19) * Math.cos(y / 13) + 0.1 * x);

    @Property(tries = 300, seed = "14")
    void rayStopsWhereSmallStepsFirstGoUnderground(
            @ForAll @DoubleRange(min = -250, max = 250) double x,
            @ForAll @DoubleRange(min = 1, max = 300) double clearance,
            @ForAll @DoubleRange(min = -3.1, max = 3.1) double heading,
            @ForAll @DoubleRange(min = 0.08, max = 1.57) double dip) {
        Vector3D origin = new Vector3D(x, 17, HILLS.heightAt(x, 17) + clearance);
        Vector3D ray = new Vector3D(heading, -dip);

        double distance = HILLS.distanceAlong(origin, ray, 0);

        assertThat(gap(origin.add(distance, ray))).isCloseTo(0, within(0.1));
        for (double t = 0; t < distance; t += 0.25) {
            // A ray may shave a crest that is narrower than a cell.
            assertThat(gap(origin.add(t, ray))).isGreaterThan(-0.3);
        }
    }

    @Test
    void rayAboveTheHighestHillIsSky() {
        assertThat(HILLS.hit(new Vector3D(0, 0, 60), new Vector3D(1, 0, 0.01))).isEmpty();
    }

    @Test
    void risingRayCanMeetAHill() {
        HeightField ramp = field((x, y) -> Math.max(0, x));

        assertThat(ramp.hit(new Vector3D(-50, 0, 5), new Vector3D(1, 0, 0.1))
                        .orElseThrow()
                        .getX())
                .isCloseTo(10 / 0.9, within(0.01));
    }

    private static double gap(Vector3D point) {
        return point.getZ() - HILLS.heightAt(point.getX(), point.getY());
    }

    private static HeightField field(DoubleBinaryOperator height) {
        float[] heights = new float[GRID.columns() * GRID.rows()];
        for (int i = 0; i < heights.length; i++) {
            GroundPoint point = GRID.pixelToGround(i % GRID.columns() + 0.5, i / GRID.columns() + 0.5);
            heights[i] = (float) height.applyAsDouble(point.x(), point.y());
        }
        return new HeightField(GRID, heights);
    }
}
