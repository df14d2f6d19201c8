package org.alight.mission.scenario;

import java.util.List;
import java.util.Optional;
import org.alight.files.Setting;
import org.alight.files.Settings;
import org.alight.navigation.filter.ErrorBudget;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The sensors of a lander that navigates by itself.
 *
 * @param isVisual whether navigation uses the camera, besides the IMU and the altimeter
 * @param errors as they truly are; each flight draws its own from them
 * @param assumedFactor the filter takes the errors of the start to be so many times what they are
 * @param massError a share of the mass
 * @param frameInterval the most seconds between the frames of visual navigation
 * @param frameDelay seconds from an exposure until its frame arrives
 * @param lowestFrame the height below which dust hides the ground
 */
public record OwnSensors(
        boolean isVisual,
        ErrorBudget errors,
        double assumedFactor,
        double massError,
        double frameInterval,
        double frameDelay,
        double lowestFrame,
        Faults faults) {

    /** The camera takes two frames a second at most. */
    static final double SHORTEST_INTERVAL = 0.5;

    private static final double MICRO_G = 9.80665e-6;

    /** Empty where the lander is told the truth plus noise. Every key is checked even then. */
    static Optional<OwnSensors> read(Settings settings) {
        String mode = settings.get("navigation.mode").choice(List.of("truth", "inertial", "visual"));
        double[] altimeter = settings.get("navigation.altimeter_sd").numbersBetween(2, 0, 100);
        OwnSensors sensors = new OwnSensors(
                mode.equals("visual"),
                new ErrorBudget(
                        start(settings),
                        imu(settings),
                        new ErrorBudget.Camera(
                                Math.toRadians(settings.get("navigation.camera.mount_sd_deg")
                                        .between(0, 5)),
                                settings.get("navigation.camera.focal_sd").between(0, 0.05),
                                settings.get("navigation.camera.shake_m").between(0, 100)),
                        new ErrorBudget.Altimeter(altimeter[0], altimeter[1])),
                settings.get("navigation.assumed_factor").between(0.01, 100),
                settings.get("navigation.mass_error").between(0, 0.1),
                settings.get("navigation.camera.interval_s").between(SHORTEST_INTERVAL, 1e5),
                settings.get("navigation.camera.delay_s").between(0, 2),
                settings.get("navigation.camera.lowest_m").between(0, 1e4),
                Faults.read(settings));
        if (mode.equals("truth") && !sensors.faults().injected().isEmpty()) {
            throw settings.get(Faults.KEY)
                    .error("is for a lander that navigates by its own sensors; add --navigation visual");
        }
        return Optional.of(sensors).filter(own -> !mode.equals("truth"));
    }

    /** The errors that the filter expects. */
    public ErrorBudget assumed() {
        ErrorBudget.Start start = errors.start();
        return new ErrorBudget(
                new ErrorBudget.Start(
                        start.position().scalarMultiply(assumedFactor),
                        assumedFactor * start.velocity(),
                        assumedFactor * start.attitude()),
                errors.imu(),
                errors.camera(),
                errors.altimeter());
    }

    private static ErrorBudget.Start start(Settings settings) {
        Setting error = settings.get("navigation.start_error_m");
        double[] metres = error.numbersBetween(error.numbers().length == 1 ? 1 : 3, 0, 1e4);
        return new ErrorBudget.Start(
                metres.length == 1 ? new Vector3D(metres[0], metres[0], metres[0] / 5) : new Vector3D(metres),
                settings.get("navigation.start_error_mps").between(0, 20),
                Math.toRadians(settings.get("navigation.start_error_deg").between(0, 5)));
    }

    private static ErrorBudget.Imu imu(Settings settings) {
        return new ErrorBudget.Imu(
                Math.toRadians(settings.get("navigation.imu.gyro_bias_deg_h").between(0, 3600)) / 3600,
                Math.toRadians(settings.get("navigation.imu.gyro_noise_deg_rt_h")
                                .between(0, 60))
                        / 60,
                MICRO_G * settings.get("navigation.imu.accelerometer_bias_ug").between(0, 1e5),
                MICRO_G
                        * settings.get("navigation.imu.accelerometer_noise_ug_rt_hz")
                                .between(0, 1e4),
                1e-6 * settings.get("navigation.imu.scale_ppm").between(0, 5e4));
    }
}
