package org.alight.guidance.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class BisectionTest {
    @Test
    void stopsJustInsideTheReach() {
        double reached = Bisection.farthest(
                Vector3D.ZERO,
                0.0,
                new Vector3D(300, 400, 0),
                (site, best) -> Optional.of(site.getNorm()).filter(distance -> distance <= 123));
        assertThat(reached).isBetween(122.9, 123.0);
    }
}
