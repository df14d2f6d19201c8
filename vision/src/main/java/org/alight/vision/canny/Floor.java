package org.alight.vision.canny;

/** The shading of a bowl's floor, from five points along the light by three across it. */
final class Floor {
    /** Places are whole numbers of 2⁻¹⁶ pixels, since rounding thirty doubles would double the time. */
    private static final int FRACTION_BITS = 16;

    private static final double PIXEL = 1 << FRACTION_BITS;

    private Floor() {}

    /** How much the floor darkens towards the Sun from wall to wall, in units of a clear edge's step. */
    static double contrast(Edges edges, Circle circle, double sunX, double sunY) {
        Gradient gradient = edges.gradient;
        long stepX = (long) (PIXEL * sunX * circle.radius() / 4);
        long stepY = (long) (PIXEL * sunY * circle.radius() / 4);
        long centreX = (long) (PIXEL * circle.x());
        long centreY = (long) (PIXEL * circle.y());
        int sumX = 0;
        int sumY = 0;
        for (int along = -2; along <= 2; along++) {
            for (int across = -1; across <= 1; across++) {
                int column = (int) ((centreX + along * stepX - across * (3 * stepY / 2)) >> FRACTION_BITS);
                int row = (int) ((centreY + along * stepY + across * (3 * stepX / 2)) >> FRACTION_BITS);
                if (gradient.covers(column, row)) {
                    sumX += gradient.x(row * gradient.width + column);
                    sumY += gradient.y(row * gradient.width + column);
                }
            }
        }
        return -(sumX * sunX + sumY * sunY) * circle.radius() / (15 * 3 * edges.strong);
    }
}
