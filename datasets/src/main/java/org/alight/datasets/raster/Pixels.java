package org.alight.datasets.raster;

/** A file's stored values, a piece of a row at a time. It holds nothing open until the first read. */
interface Pixels {

    Shape shape();

    /** Fills {@code values} from the column {@code left} onwards. */
    void readRow(int band, int row, int left, double[] values);

    /** Whether compression is known to have changed the values. */
    default boolean isLossy() {
        return false;
    }

    void close();
}
