package org.alight.mission.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.alight.guidance.dynamics.Burn;
import org.alight.guidance.dynamics.Dynamics;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class ThrustEstimatorTest {

    @Test
    void correctionOfTheVelocityIsNotTakenForThrust() {
        Gravity gravity = Gravity.uniform(1.6);
        ThrustEstimator estimator = new ThrustEstimator(gravity);
        State before = new State(new Vector3D(0, 0, 100), Vector3D.ZERO, 500);
        Burn burn = new Burn(new Vector3D(0, 0, 2000), 1);
        State after = new Dynamics(gravity, 2600).after(before, burn);
        Vector3D correction = new Vector3D(0, 0, 1.5);

        estimator.expect(before, List.of(burn), 2600);
        estimator.allowFor(correction);

        assertThat(estimator.update(new State(after.position(), after.velocity().add(correction), after.mass())))
                .isCloseTo(1, within(1e-9));
    }
}
