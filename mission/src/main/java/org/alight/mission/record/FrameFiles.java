package org.alight.mission.record;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.alight.calibration.mount.Mount;
import org.alight.files.CsvTable;
import org.alight.files.OutputFolder;
import org.alight.guidance.dynamics.State;
import org.alight.mission.onboard.Look;
import org.alight.vision.image.GreyImage;

/**
 * Writes a flight's frames as they come, as 8-bit PNG files in which 0 is transparent and means unknown ground, and
 * then the table of their poses.
 */
public final class FrameFiles {

    static final String POSES = "frames/poses.csv";

    private final OutputFolder folder;
    private final CsvTable poses = new CsvTable(
            "frame,time_s,x_m,y_m,z_m,lander_x_m,lander_y_m,lander_z_m,vx_mps,vy_mps,vz_mps,mass_kg,tilt_deg,yaw_deg,roll_deg");
    private int count;

    public FrameFiles(OutputFolder folder) {
        this.folder = folder;
    }

    public void add(Look look) {
        if (count == 0) {
            clearEarlierFlight();
        }
        String name = String.format(Locale.ROOT, "frame_%03d.png", count++);
        folder.write("frames/" + name, out -> ImageIO.write(picture(look.frame()), "png", out));
        State lander = look.snapshot().estimate().orElseThrow();
        Mount mount = look.snapshot().mount();
        poses.row(
                name,
                look.time(),
                look.position().toArray(),
                lander.position().toArray(),
                lander.velocity().toArray(),
                lander.mass(),
                Math.toDegrees(mount.tilt()),
                Math.toDegrees(mount.yaw()),
                Math.toDegrees(mount.roll()));
    }

    void finish() {
        if (count == 0) {
            clearEarlierFlight();
        }
        folder.write(POSES, poses.toString());
    }

    /** Its result goes first, because a folder that holds one must hold the rest. */
    private void clearEarlierFlight() {
        folder.delete("result.json");
        folder.clear("frames");
    }

    static BufferedImage picture(GreyImage frame) {
        byte[] ramp = new byte[256];
        for (int level = 0; level < ramp.length; level++) {
            ramp[level] = (byte) level;
        }
        BufferedImage picture = new BufferedImage(
                frame.width(),
                frame.height(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, 256, ramp, ramp, ramp, 0));
        for (int row = 0; row < frame.height(); row++) {
            for (int column = 0; column < frame.width(); column++) {
                float value = frame.at(column, row);
                picture.getRaster()
                        .setSample(
                                column, row, 0, Float.isNaN(value) ? 0 : Math.max(1, Math.min(255, Math.round(value))));
            }
        }
        return picture;
    }
}
