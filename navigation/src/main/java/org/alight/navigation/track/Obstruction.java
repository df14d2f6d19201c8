package org.alight.navigation.track;

import java.util.Arrays;
import java.util.BitSet;
import org.alight.calibration.camera.Pixel;
import org.alight.navigation.image.IdealView;
import org.alight.vision.image.GreyImage;

/** The part of the view that is fixed to the camera, such as a lander's leg or a caption. */
public final class Obstruction {
    static final int CELL_PX = 4;

    private final IdealView view;
    private final BitSet cells;

    Obstruction(IdealView view, BitSet cells) {
        this.view = view;
        this.cells = cells;
    }

    static int cellsAlong(int pixels) {
        return (pixels + CELL_PX - 1) / CELL_PX;
    }

    /** Of the whole view. */
    public double share() {
        return (double) cells.cardinality()
                / (cellsAlong(view.ideal().width()) * cellsAlong(view.ideal().height()));
    }

    /** A frame as the real camera took it, with NaN where the view is obstructed. */
    public GreyImage blank(GreyImage frame) {
        if (cells.isEmpty()) {
            return frame;
        }
        float[] pixels = frame.toArray();
        for (int top = 0; top < frame.height(); top += CELL_PX) {
            for (int left = 0; left < frame.width(); left += CELL_PX) {
                if (hides(view.toIdeal(new Pixel(left + CELL_PX / 2.0, top + CELL_PX / 2.0)))) {
                    for (int row = top; row < Math.min(frame.height(), top + CELL_PX); row++) {
                        Arrays.fill(
                                pixels,
                                row * frame.width() + left,
                                row * frame.width() + Math.min(frame.width(), left + CELL_PX),
                                Float.NaN);
                    }
                }
            }
        }
        return new GreyImage(frame.width(), frame.height(), pixels);
    }

    /** A pixel of the ideal view; one outside it goes by the nearest inside. */
    boolean hides(Pixel pixel) {
        int column = (int) Math.max(0, Math.min(view.ideal().width() - 1, pixel.x())) / CELL_PX;
        int row = (int) Math.max(0, Math.min(view.ideal().height() - 1, pixel.y())) / CELL_PX;
        return cells.get(row * cellsAlong(view.ideal().width()) + column);
    }
}
