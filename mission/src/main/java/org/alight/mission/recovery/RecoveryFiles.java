package org.alight.mission.recovery;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.CsvTable;
import org.alight.files.Numbers;
import org.alight.files.OutputFolder;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;

/** A recovered path, its mosaics and its craters, as the files that users keep. */
public final class RecoveryFiles {
    private static final List<String> MOSAICS = List.of("mosaic", "mosaic_2", "mosaic_3", "mosaic_4");

    private RecoveryFiles() {}

    public static void reserve(OutputFolder folder) {
        names().forEach(folder::reserve);
    }

    /** Clears away those of an earlier run. */
    public static void clear(OutputFolder folder) {
        names().forEach(folder::delete);
    }

    public static void write(
            Recovery recovery, List<GroundImage> mosaics, CraterCatalogue craters, OutputFolder folder) {
        clear(folder);
        CsvTable table = new CsvTable("frame,time_s,x_m,y_m,z_m,tilt_deg,yaw_deg,roll_deg");
        recovery.path().poses().keySet().stream()
                .map(recovery::pose)
                .forEach(pose -> table.row(
                        pose.frame(),
                        pose.time(),
                        pose.position().toArray(),
                        Math.toDegrees(pose.mount().tilt()),
                        Math.toDegrees(pose.mount().yaw()),
                        Math.toDegrees(pose.mount().roll())));
        folder.write("poses.csv", table.toString());
        folder.write("craters.csv", craters.csv());
        for (int i = 0; i < mosaics.size(); i++) {
            GroundImage mosaic = mosaics.get(i);
            folder.write(MOSAICS.get(i) + ".png", out -> ImageIO.write(grey(mosaic.image()), "png", out));
            folder.write(MOSAICS.get(i) + ".pgw", worldFile(mosaic.grid()));
        }
    }

    /** Adds how many frames there are, how many are placed, and why each of the others is not. */
    public static ObjectNode putFrames(ObjectNode result, TrackedFootage recording, List<Recovery.Gap> gaps) {
        ArrayNode skipped = result.arrayNode();
        gaps.forEach(gap -> IntStream.rangeClosed(gap.first(), gap.last())
                .forEach(frame ->
                        skipped.addObject().put("frame", recording.name(frame)).put("reason", gap.reason())));
        return result.put("frames", recording.length())
                .put("placed", recording.length() - skipped.size())
                .set("skipped", skipped);
    }

    private static Stream<String> names() {
        return Stream.concat(
                Stream.of("poses.csv", "craters.csv"),
                MOSAICS.stream().flatMap(stem -> Stream.of(stem + ".png", stem + ".pgw")));
    }

    /** Unknown ground is 0. */
    private static BufferedImage grey(GreyImage image) {
        BufferedImage picture = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_BYTE_GRAY);
        for (int row = 0; row < image.height(); row++) {
            for (int column = 0; column < image.width(); column++) {
                picture.getRaster().setSample(column, row, 0, Math.round(image.at(column, row)));
            }
        }
        return picture;
    }

    private static String worldFile(GroundGrid grid) {
        GroundPoint first = grid.pixelToGround(0.5, 0.5);
        return DoubleStream.of(grid.spacing(), 0, 0, -grid.spacing(), first.x(), first.y())
                .mapToObj(value -> Numbers.plain(value, 9) + "\n")
                .collect(Collectors.joining());
    }
}
