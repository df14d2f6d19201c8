package org.alight.navigation.mosaic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alight.calibration.ground.GroundGrid;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.image.GreyImage;

/**
 * Frames blended on a grid of the ground, as seen from straight above. Each place is taken mostly from the frame that
 * saw it finest. It shows detail and not albedo, since each frame's broad light is taken out.
 */
public final class Mosaic {
    /** Cells are projected exactly at the corners of squares of this side, and linearly within them. */
    private static final int BLOCK = 16;

    private static final int MOST_HALVINGS = 6;

    private final GroundGrid grid;
    private final float[] means;
    private final float[] weights;

    public Mosaic(GroundGrid grid) {
        this.grid = grid;
        means = new float[grid.columns() * grid.rows()];
        weights = new float[means.length];
    }

    public void add(Photo photo) {
        List<Optional<Photo.Glimpse>> above = corners(photo, 0);
        for (int top = 0; top < grid.rows(); top += BLOCK) {
            List<Optional<Photo.Glimpse>> below = corners(photo, top + BLOCK);
            for (int i = 0; i + 1 < above.size(); i++) {
                List<Photo.Glimpse> four = Stream.of(above.get(i), above.get(i + 1), below.get(i), below.get(i + 1))
                        .flatMap(Optional::stream)
                        .toList();
                if (four.size() == 4 && four.stream().anyMatch(corner -> corner.weight() > 0)) {
                    paint(photo, i * BLOCK, top, four);
                }
            }
            above = below;
        }
    }

    /** In grey levels from 1 to 255, and NaN where no frame saw the ground. */
    public GroundImage image() {
        float[] levels = new float[means.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = weights[i] > 0 ? means[i] : Float.NaN;
        }
        return new GroundImage(new GreyImage(grid.columns(), grid.rows(), levels), grid);
    }

    private List<Optional<Photo.Glimpse>> corners(Photo photo, int row) {
        return IntStream.rangeClosed(0, (grid.columns() + BLOCK - 1) / BLOCK)
                .mapToObj(i -> photo.glimpse(grid.pixelToGround(i * BLOCK, row)))
                .toList();
    }

    private void paint(Photo photo, int left, int top, List<Photo.Glimpse> four) {
        double[] xs = four.stream().mapToDouble(corner -> corner.pixel().x()).toArray();
        double[] ys = four.stream().mapToDouble(corner -> corner.pixel().y()).toArray();
        if (isOutside(xs, photo.halved(0).width())
                || isOutside(ys, photo.halved(0).height())) {
            return;
        }
        // In cells, so that the weights stay within a float whatever the unit of length.
        double[] worth = four.stream()
                .mapToDouble(corner -> corner.weight() * Math.pow(grid.spacing(), 5))
                .toArray();
        int halvings = Math.max(
                0,
                Math.min(
                        MOST_HALVINGS,
                        Math.getExponent(1.3 * grid.spacing() / four.get(0).resolution())));
        GreyImage picture = photo.halved(halvings);
        for (int row = top; row < Math.min(top + BLOCK, grid.rows()); row++) {
            for (int column = left; column < Math.min(left + BLOCK, grid.columns()); column++) {
                double u = (column - left + 0.5) / BLOCK;
                double v = (row - top + 0.5) / BLOCK;
                double x = between(xs, u, v);
                double y = between(ys, u, v);
                float weight = (float) (between(worth, u, v) * photo.feather(x, y));
                float value = picture.interpolate(x / (1 << halvings), y / (1 << halvings));
                if (weight > 0 && !Float.isNaN(value)) {
                    int cell = row * grid.columns() + column;
                    weights[cell] += weight;
                    means[cell] += weight / weights[cell] * (value - means[cell]);
                }
            }
        }
    }

    private static boolean isOutside(double[] positions, int length) {
        return Arrays.stream(positions).allMatch(at -> at < 0)
                || Arrays.stream(positions).allMatch(at -> at > length);
    }

    private static double between(double[] four, double u, double v) {
        return (1 - v) * (four[0] + u * (four[1] - four[0])) + v * (four[2] + u * (four[3] - four[2]));
    }
}
