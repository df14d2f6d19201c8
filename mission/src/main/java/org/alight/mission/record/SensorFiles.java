package org.alight.mission.record;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.alight.calibration.mount.Mount;
import org.alight.files.CsvTable;
import org.alight.files.OutputFolder;
import org.alight.mission.onboard.Look;
import org.alight.mission.onboard.Measurement;
import org.alight.navigation.filter.ImuSample;
import org.alight.navigation.filter.Kinematics;

/**
 * Writes all that a lander's own sensors gave it: each frame as it comes, and then the tables. Their numbers are not
 * rounded, so that a replay's filter comes to the flight's estimates.
 */
public final class SensorFiles {

    public static final String FOLDER = "sensors";
    public static final String START = "start.csv";
    public static final String IMU = "imu.csv";
    public static final String ALTIMETER = "altimeter.csv";
    public static final String TIMES = "times.csv";

    private final OutputFolder folder;
    private int count;

    public SensorFiles(OutputFolder folder) {
        this.folder = folder;
        Stream.of(START, IMU, ALTIMETER, TIMES).forEach(name -> folder.reserve(inFolder(name)));
    }

    public void add(Measurement.Exposure exposure) {
        clearEarlierFlight();
        folder.write(
                inFolder(frameName(count++)), out -> ImageIO.write(FrameFiles.picture(exposure.frame()), "png", out));
    }

    /** Writes the tables, if the lander navigated by its own sensors. */
    public void finish(FlightRecord flight) {
        clearEarlierFlight();
        flight.navigation().ifPresent(navigation -> write(navigation.measurements(), flight.looks()));
    }

    private void write(List<Arrival> measurements, List<Look> looks) {
        CsvTable imu = new CsvTable("time_s,ax_mps2,ay_mps2,az_mps2,wx_radps,wy_radps,wz_radps");
        CsvTable altimeter = new CsvTable("time_s,range_m,arrival_s");
        CsvTable times = new CsvTable("frame,time_s,arrival_s,judged");
        int frames = 0;
        for (Arrival arrival : measurements) {
            if (arrival.measurement() instanceof Measurement.Start start) {
                folder.write(inFolder(START), table(start));
            } else if (arrival.measurement() instanceof Measurement.Inertial inertial) {
                ImuSample sample = inertial.sample();
                imu.row(exact(
                        new double[] {sample.time()},
                        sample.acceleration().toArray(),
                        sample.rate().toArray()));
            } else if (arrival.measurement() instanceof Measurement.Echo echo) {
                altimeter.row(exact(new double[] {echo.time(), echo.distance(), arrival.time()}));
            } else if (arrival.measurement() instanceof Measurement.Exposure exposure) {
                times.row(
                        frameName(frames++),
                        BigDecimal.valueOf(exposure.time()),
                        BigDecimal.valueOf(arrival.time()),
                        looks.stream().anyMatch(look -> look.time() == exposure.time()) ? 1 : 0);
            }
        }
        folder.write(inFolder(IMU), imu.toString());
        folder.write(inFolder(ALTIMETER), altimeter.toString());
        folder.write(inFolder(TIMES), times.toString());
    }

    private static String table(Measurement.Start start) {
        Kinematics motion = start.motion();
        Mount mount = Mount.of(motion.attitude());
        return new CsvTable("time_s,x_m,y_m,z_m,vx_mps,vy_mps,vz_mps,tilt_deg,yaw_deg,roll_deg,mass_kg")
                .row(exact(
                        new double[] {motion.time()},
                        motion.position().toArray(),
                        motion.velocity().toArray(),
                        DoubleStream.of(mount.tilt(), mount.yaw(), mount.roll())
                                .map(Math::toDegrees)
                                .toArray(),
                        new double[] {start.mass()}))
                .toString();
    }

    /** Before this flight's first file. The result goes first, because a folder that holds one must hold the rest. */
    private void clearEarlierFlight() {
        if (count == 0) {
            folder.delete("result.json");
            folder.clear(FOLDER);
        }
    }

    private static Object[] exact(double[]... groups) {
        return Arrays.stream(groups)
                .flatMapToDouble(Arrays::stream)
                .mapToObj(BigDecimal::valueOf)
                .toArray();
    }

    private static String frameName(int number) {
        return String.format(Locale.ROOT, "frame_%03d.png", number);
    }

    private static String inFolder(String name) {
        return FOLDER + "/" + name;
    }
}
