package org.alight.mission.recovery;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.GroundPoint;
import org.alight.navigation.mosaic.Mosaic;
import org.alight.navigation.mosaic.Photo;
import org.alight.vision.ground.GroundImage;

/** A descent spans too many scales for one picture, so it gets a mosaic of all its ground and closer ones of the target. */
public final class Mosaics {
    private static final double MOST_CELLS = 2048 * 2048;
    private static final int LONGEST_SIDE = 16_384;
    private static final int CLOSE_SIDE = 1024;
    /** Each closer mosaic has cells this many times finer, until they are as fine as the last frame's pixels. */
    private static final double STEP = 4;

    private static final int MOST_MOSAICS = 4;
    private static final int MOST_FRAMES = 300;

    private Mosaics() {}

    /** The widest first. */
    public static List<GroundImage> of(Recovery recovery, GroundPoint target) {
        Set<Integer> frames = Set.copyOf(Recovery.thinned(recovery.path().keyframes(), MOST_FRAMES));
        CameraModel camera = recovery.recording().camera();
        double height = recovery.lastSeen().getZ();
        GroundGrid whole = around(
                frames.stream()
                        .flatMap(frame -> Photo.footprint(camera, recovery.cameraPose(frame), height).stream())
                        .toList(),
                recovery.finestResolution());
        List<Mosaic> mosaics = new ArrayList<>(List.of(new Mosaic(whole)));
        for (double cell = whole.spacing();
                cell > 1.5 * recovery.finestResolution() && mosaics.size() < MOST_MOSAICS; ) {
            cell = Math.max(cell / STEP, recovery.finestResolution());
            mosaics.add(new Mosaic(GroundGrid.centredOn(target, cell, CLOSE_SIDE, CLOSE_SIDE)));
        }
        recovery.recording().read(frames, (frame, picture) -> {
            Photo photo = new Photo(
                    picture, camera, recovery.cameraPose(frame), recovery.path().groundSeenAt(frame));
            mosaics.forEach(mosaic -> mosaic.add(photo));
        });
        return mosaics.stream().map(Mosaic::image).toList();
    }

    private static GroundGrid around(List<GroundPoint> points, double finest) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(GroundPoint::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(GroundPoint::y).summaryStatistics();
        double width = xs.getMax() - xs.getMin();
        double height = ys.getMax() - ys.getMin();
        double cell = Math.max(
                finest, Math.max(Math.sqrt(width * height / MOST_CELLS), Math.max(width, height) / LONGEST_SIDE));
        return new GroundGrid(xs.getMin(), ys.getMax(), cell, (int) (width / cell) + 1, (int) (height / cell) + 1);
    }
}
