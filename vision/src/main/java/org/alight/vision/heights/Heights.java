package org.alight.vision.heights;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.alight.calibration.ground.GroundGrid;
import org.alight.calibration.ground.Surface;
import org.alight.vision.ground.Footholds;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Layer;

/**
 * The ground's shape as the camera has measured it, in the site frame. Each uncertainty is one standard deviation, and
 * each map is NaN where the ground could not be measured.
 */
public final class Heights {

    /** A slope that is less certain than this counts as not measured. */
    private static final double VAGUEST_SLOPE = Math.toRadians(6);

    /** How far a lander's tilt may differ from a slope that is known exactly, as a logistic's scale in radians. */
    private static final double LEAST_SPREAD = Math.toRadians(0.4);

    /**
     * The blur, in cells of the surface's octave, for the mean slope round a site: about 10 m. Noise swamps the slope
     * over a lander's width on smooth ground, where this one is the better guide to it.
     */
    private static final double MEAN_SLOPE_CELLS = 4.7;

    /** Bowls are sought from the octave that is this far from the finest: on a map of metres, from about 100 m across. */
    private static final int BOWL_OCTAVE = 3;

    /** The surface is made from the octave that is this far from the finest, which reaches beyond the map. */
    private static final int SURFACE_OCTAVE = 1;

    private final List<Octave.Shape> broad;
    private final Octave.Shape finest;
    /** The heights of the surface's octave, above the datum. */
    private final Layer wider;

    private final GroundGrid grid;
    private final double datum;
    private final double datumVariance;
    private final double baseline;
    private final Surface surface;

    Heights(List<Octave.Shape> shapes, double datum, double datumVariance, double baseline) {

        this.datum = datum;
        this.datumVariance = datumVariance;
        this.baseline = baseline;
        finest = shapes.get(shapes.size() - 1);
        grid = finest.heights().grid();
        broad = broad(shapes);
        wider = shapes.get(shapes.size() - 1 - SURFACE_OCTAVE).heights();
        surface = Double.isInfinite(datumVariance)
                ? new Surface.Level(datum)
                : wider.toImage().minus(-datum).asSurface();
    }

    /** The octaves in which bowls are sought, each with the finer ones' better heights wherever those reach. */
    private static List<Octave.Shape> broad(List<Octave.Shape> shapes) {
        List<Octave.Shape> broad = new ArrayList<>(shapes.subList(0, shapes.size() - SURFACE_OCTAVE));
        for (int k = broad.size() - 2; k >= 0; k--) {
            broad.set(k, broad.get(k).sharpenedBy(broad.get(k + 1)));
        }
        return broad.subList(2, shapes.size() - BOWL_OCTAVE);
    }

    /** False until two frames have been matched. */
    public boolean isMeasured() {
        return Double.isFinite(datumVariance);
    }

    /** The best guess everywhere, measured or not, on which to lay a frame. Judge no site by it. */
    public Surface surface() {
        return surface;
    }

    /** In metres. */
    public GroundImage height() {
        float[] heights = finest.heights().values();
        return whereMeasured(i -> heights[i] + datum);
    }

    /** In metres, with the error that all the heights share. */
    public GroundImage heightDeviation() {
        return whereMeasured(i -> Math.sqrt(finest.variance().values()[i] + datumVariance));
    }

    /** In degrees, by Horn's method over the mapper's baseline. */
    public GroundImage slope() {
        float[] gradients = gradients(finest.heights(), baseline);
        return whereMeasured(i -> Math.toDegrees(Math.atan(gradients[i])));
    }

    /** In degrees. */
    public GroundImage slopeDeviation() {
        return whereMeasured(i -> Math.toDegrees(Math.sqrt(slopeVariance(i))));
    }

    /** For a lander that may stand on slopes up to {@code limit} radians. */
    public Footholds footing(double limit) {
        float[] own = gradients(finest.heights(), baseline);
        Layer smooth = wider.blurred(MEAN_SLOPE_CELLS * wider.grid().spacing());
        float[] mean = new Layer(smooth.grid(), gradients(smooth, 0)).on(grid).values();
        double most = Math.tan(limit);
        Layer notSteep = new Layer(grid);
        Layer level = new Layer(grid);
        for (int i = 0; i < own.length; i++) {
            double doubt = Math.min(VAGUEST_SLOPE, Math.sqrt(slopeVariance(i)));
            notSteep.values()[i] =
                    isMeasured(i) ? logistic((most + doubt - own[i]) / (LEAST_SPREAD + 0.3 * doubt)) : Float.NaN;
            level.values()[i] = logistic((most - mean[i]) / (LEAST_SPREAD + 0.1 * doubt));
        }
        return new Footholds(notSteep, level, Bowls.clearOfDips(wider).on(grid), Bowls.clear(broad, grid));
    }

    private static float logistic(double margin) {
        return (float) (1 / (1 + Math.exp(Math.min(30, -margin))));
    }

    private boolean isMeasured(int cell) {
        return slopeVariance(cell) < VAGUEST_SLOPE * VAGUEST_SLOPE;
    }

    private double slopeVariance(int cell) {
        return finest.slopeVariance().values()[cell]
                + finest.lostSlopeVariance().values()[cell];
    }

    private GroundImage whereMeasured(IntToDoubleFunction value) {
        Layer layer = new Layer(grid);
        for (int i = 0; i < layer.values().length; i++) {
            layer.values()[i] = isMeasured(i) ? (float) value.applyAsDouble(i) : Float.NaN;
        }
        return layer.toImage();
    }

    /** From the eight cells half a baseline away, weighted 1, 2, 1; at the map's edge, from those that there are. */
    private static float[] gradients(Layer heights, double baseline) {
        GroundGrid grid = heights.grid();
        int step = (int) Math.max(1, Math.round(baseline / 2 / grid.spacing()));
        int columns = grid.columns();
        float[] z = heights.values();
        float[] gradients = new float[z.length];
        for (int row = 0; row < grid.rows(); row++) {
            int above = Math.max(0, row - step);
            int below = Math.min(grid.rows() - 1, row + step);
            int up = above * columns;
            int here = row * columns;
            int down = below * columns;
            for (int column = 0; column < columns; column++) {
                int left = Math.max(0, column - step);
                int right = Math.min(columns - 1, column + step);
                float east = (z[up + right]
                                + 2 * z[here + right]
                                + z[down + right]
                                - z[up + left]
                                - 2 * z[here + left]
                                - z[down + left])
                        / (right - left);
                float south = (z[down + left]
                                + 2 * z[down + column]
                                + z[down + right]
                                - z[up + left]
                                - 2 * z[up + column]
                                - z[up + right])
                        / (below - above);
                gradients[here + column] = (float) (Math.sqrt(east * east + south * south) / (4 * grid.spacing()));
            }
        }
        return gradients;
    }
}
