package org.alight.navigation.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.alight.calibration.camera.CameraModel;
import org.alight.calibration.camera.Pixel;
import org.alight.vision.image.Pyramid;

/** Chooses the patches of a frame that are worth following: strong corners, spread over it. */
final class PatchPicker {

    private static final int CANDIDATES_ACROSS = 20;
    private static final int PROBES_ACROSS = 8;

    /** A frame's border leaves the view first. */
    private static final double MARGIN = 0.1;

    /** A frame is blurred at a level whose next has this much stronger corners. */
    private static final double BLURRED = 2.5;

    /** A patch spans at most this share of the frame's shorter side. */
    private static final double WIDEST = 0.25;

    private final Pyramid pyramid;
    private final CameraModel camera;

    /** {@code spacing} is the frame's pixels from one sample to the next. */
    record Pick(Patch patch, Pixel centre, int spacing) {}

    private PatchPicker(Pyramid pyramid, CameraModel camera) {
        this.pyramid = pyramid;
        this.camera = camera;
    }

    static List<Pick> pick(Pyramid frame, CameraModel camera, int most) {
        PatchPicker picker = new PatchPicker(frame, camera);
        List<Pick> candidates = picker.candidates(picker.sharpSpacing(), CANDIDATES_ACROSS);
        List<Pick> picks = new ArrayList<>();
        // Where the ground fills only part of the frame, the patches must lie closer.
        for (double apart = picker.side() / 6; apart > picker.side() / 30; apart /= 2) {
            for (Pick candidate : candidates.subList(0, (candidates.size() + 1) / 2)) {
                double least = Math.max(apart, Patch.REACH * candidate.spacing());
                if (picks.size() < most
                        && picks.stream().allMatch(pick -> pick.centre().distanceTo(candidate.centre()) >= least)) {
                    picks.add(candidate);
                }
            }
        }
        return picks;
    }

    /** The finest spacing at which the frame has detail. Close to the ground, or out of focus, that is several pixels. */
    private int sharpSpacing() {
        int spacing = 1;
        double strength = usualStrength(spacing);
        while (4 * spacing * Patch.REACH < WIDEST * side()) {
            double coarser = usualStrength(2 * spacing);
            if (coarser <= BLURRED * strength) {
                break;
            }
            spacing *= 2;
            strength = coarser;
        }
        return spacing;
    }

    private double usualStrength(int spacing) {
        List<Pick> probes = candidates(spacing, PROBES_ACROSS);
        return probes.isEmpty() ? 0 : probes.get(probes.size() / 2).patch().strength();
    }

    /** The strongest first. */
    private List<Pick> candidates(int spacing, int across) {
        int level = pyramid.levelFor(spacing);
        List<Pick> picks = new ArrayList<>();
        for (int row = 0; row < across; row++) {
            for (int column = 0; column < across; column++) {
                Pixel centre = new Pixel(
                        onGrid(camera.width(), (column + 0.5) / across, spacing),
                        onGrid(camera.height(), (row + 0.5) / across, spacing));
                Patch patch = new Patch(
                        (x, y) -> pyramid.interpolate(level, centre.x() + spacing * x, centre.y() + spacing * y));
                if (patch.strength() > 0) {
                    picks.add(new Pick(patch, centre, spacing));
                }
            }
        }
        picks.sort(Comparator.comparingDouble(pick -> -pick.patch().strength()));
        return picks;
    }

    /** On a sample of that level, so that the patch is not blurred by interpolation. */
    private static double onGrid(int length, double share, int spacing) {
        return 0.5 + spacing * Math.floor(length * (MARGIN + (1 - 2 * MARGIN) * share) / spacing);
    }

    private double side() {
        return Math.min(camera.width(), camera.height());
    }
}
