package org.alight.datasets.level;

import org.alight.vision.image.GreyImage;

/** How an image is read between its pixels. The point lies on the image. */
public enum Kernel {
    NEAREST {
        @Override
        double at(GreyImage image, double x, double y) {
            return image.at((int) Math.min(x, image.width() - 1), (int) Math.min(y, image.height() - 1));
        }
    },
    /**
     * Catmull and Rom's cubic, which keeps more of a rock than a straight line does. By an edge or by unknown pixels it
     * is linear, and goes on at the same slope to the image's very edge: ground must not seem to level out there.
     */
    CUBIC {
        @Override
        double at(GreyImage image, double x, double y) {
            double u = snapped(x - 0.5);
            double v = snapped(y - 0.5);
            int column = (int) Math.max(0, Math.min(image.width() - 2, u));
            int row = (int) Math.max(0, Math.min(image.height() - 2, v));
            double t = v - row;
            double above = along(image, column, row, u - column);
            if (t == 0 || image.height() == 1) {
                return above;
            }
            return between(
                    row > 0 ? along(image, column, row - 1, u - column) : Double.NaN,
                    above,
                    along(image, column, row + 1, u - column),
                    row + 2 < image.height() ? along(image, column, row + 2, u - column) : Double.NaN,
                    t);
        }
    };

    abstract double at(GreyImage image, double x, double y);

    /** A pixel that is all but hit is copied, even if its neighbour is unknown. */
    private static double snapped(double position) {
        return Math.abs(position - Math.rint(position)) < 1e-3 ? Math.rint(position) : position;
    }

    private static double along(GreyImage image, int column, int row, double t) {
        if (t == 0 || image.width() == 1) {
            return image.at(column, row);
        }
        return between(
                column > 0 ? image.at(column - 1, row) : Double.NaN,
                image.at(column, row),
                image.at(column + 1, row),
                column + 2 < image.width() ? image.at(column + 2, row) : Double.NaN,
                t);
    }

    private static double between(double before, double from, double to, double after, double t) {
        if (t == 1) {
            return to;
        }
        double rise = to - from;
        double bend = t * (1 - t) / 2 * ((1 - t) * (from - before - rise) + t * (rise - after + to));
        return from + t * rise + (Double.isNaN(bend) ? 0 : bend);
    }
}
