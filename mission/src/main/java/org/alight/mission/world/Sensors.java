package org.alight.mission.world;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.Surface;
import org.alight.calibration.mount.Mount;
import org.alight.guidance.dynamics.State;
import org.alight.mission.onboard.Measurement;
import org.alight.mission.scenario.Errors;
import org.alight.mission.scenario.Scenario;
import org.alight.rig.sensor.Altimeter;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Turns the truth into measurements. A fix has the PSO paper's error: uniform on each axis, and fresh at each reading. */
final class Sensors {

    private final Errors errors;
    private final Rotation mountError;
    private final Optional<Altimeter> altimeter;
    private final RandomGenerator fixNoise;

    /** Apart from the other, so that a flight goes the same way whether or not it takes frames. */
    private final RandomGenerator cameraNoise;

    Sensors(Scenario scenario, Surface ground) {
        errors = scenario.errors();
        mountError = scenario.mountError();
        fixNoise = new SplittableRandom(scenario.seed());
        cameraNoise = new SplittableRandom(-scenario.seed() - 2);
        altimeter = scenario.sensing().hasAltimeter()
                ? Optional.of(new Altimeter(ground, new SplittableRandom(-scenario.seed() - 3).split()))
                : Optional.empty();
    }

    Measurement.Fix fix(double time, State truth) {
        return new Measurement.Fix(
                time,
                truth.position().add(error(errors.position(), fixNoise)),
                truth.velocity().add(error(errors.velocity(), fixNoise)),
                truth.mass());
    }

    Optional<Measurement.Range> range(double time, Vector3D position, Mount pointing) {
        return altimeter.flatMap(beam -> {
            Vector3D believedBeam = CameraPose.of(position, pointing).sight();
            return beam.read(time, truePose(position, pointing)).stream()
                    .mapToObj(range -> new Measurement.Range(time, believedBeam, range, Altimeter.deviationAt(range)))
                    .findFirst();
        });
    }

    /** Of the camera and the altimeter, when they are told to point so. */
    CameraPose truePose(Vector3D position, Mount pointing) {
        return new CameraPose(position, pointing.cameraToSite().applyTo(mountError));
    }

    Measurement.Picture picture(double time, Stage.Shot shot, Mount pointing) {
        return new Measurement.Picture(
                time, shot.frame(), shot.position().add(error(errors.position(), cameraNoise)), pointing);
    }

    private static Vector3D error(double deviation, RandomGenerator random) {
        // A uniform spread of ±√3·σ has the standard deviation σ.
        return new Vector3D(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
                .scalarMultiply(Math.sqrt(3) * deviation);
    }
}
