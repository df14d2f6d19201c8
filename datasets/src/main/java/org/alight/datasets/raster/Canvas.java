package org.alight.datasets.raster;

import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.nio.file.Path;

/** Room for a decoded picture: in memory if it is small, and else in a {@link ScratchBuffer}. */
record Canvas(WritableRaster samples) implements AutoCloseable {
    /** The most that Java's images can count. */
    static final long MOST_SAMPLES = Integer.MAX_VALUE - 8;

    private static final int MOST_SAMPLES_IN_MEMORY = 1 << 24;

    static Canvas inMemory(SampleModel layout) {
        return new Canvas(java.awt.image.Raster.createWritableRaster(layout, null));
    }

    static Canvas of(Path source, SampleModel layout) {
        long size = (long) layout.getWidth() * layout.getHeight() * layout.getNumBands();
        boolean isPlain = layout instanceof ComponentSampleModel plain
                && plain.getPixelStride() == layout.getNumBands()
                && layout.getDataType() <= DataBuffer.TYPE_USHORT;
        return isPlain && size > MOST_SAMPLES_IN_MEMORY
                ? new Canvas(java.awt.image.Raster.createWritableRaster(
                        layout, new ScratchBuffer(source, layout.getDataType(), (int) size), null))
                : inMemory(layout);
    }

    @Override
    public void close() {
        if (samples.getDataBuffer() instanceof ScratchBuffer scratch) {
            scratch.close();
        }
    }
}
