package org.alight.mission.world;

import java.util.Optional;
import java.util.function.Consumer;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundPoint;
import org.alight.guidance.dynamics.State;
import org.alight.mission.onboard.FlightComputer;
import org.alight.mission.onboard.Look;
import org.alight.mission.onboard.Measurement;
import org.alight.mission.record.Arrival;
import org.alight.mission.record.Moment;
import org.alight.mission.record.Sample;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Turns the truth into measurements. */
interface Sensors {

    /** Of the camera and the altimeter, on a lander that is there. */
    CameraPose truePose(Vector3D position);

    /** Has the camera take a frame, if it can. Returns what the computer learns of it at once. */
    Optional<Measurement> shoot(Plant<?> lander, Stage stage);

    /** Is shown each step that the lander flies. */
    default void feel(Sample sample) {}

    /** Is shown the computer each time that it has given its commands. */
    default void obey(FlightComputer<?> computer, Plant<?> lander) {}

    /** Sends on every measurement that has arrived by the lander's time. */
    void report(Plant<?> lander, Consumer<Arrival> computer);

    /** The true place of the ground that a look showed at a point. */
    default Optional<GroundPoint> truePlace(Look look, GroundPoint point) {
        return Optional.of(point);
    }

    /** An estimate of the present, beside the truth; empty for a lander that is told where it is. */
    default Optional<Moment> judge(FlightComputer<?> computer, State truth) {
        return Optional.empty();
    }
}
