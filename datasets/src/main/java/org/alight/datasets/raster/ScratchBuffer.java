package org.alight.datasets.raster;

import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.alight.files.BadInputException;

/**
 * The samples of a decoded picture, in a temporary file with one page in memory. Decoders cannot resume, so this lets a
 * long picture be decoded once and then read in any order. The file goes when it is closed, or the program ends.
 */
final class ScratchBuffer extends DataBuffer implements AutoCloseable {
    private static final int PAGE_SHIFT = 15;
    private static final int PAGE_SAMPLES = 1 << PAGE_SHIFT;

    private final Path source;
    private final FileChannel channel;
    private final boolean isWide;
    private final ByteBuffer page;
    private int pageNumber;
    private boolean isChanged;

    /** Of {@link #TYPE_BYTE} or {@link #TYPE_USHORT}. */
    ScratchBuffer(Path source, int dataType, int size) {
        super(dataType, size);
        this.source = source;
        isWide = dataType == TYPE_USHORT;
        page = ByteBuffer.allocate(PAGE_SAMPLES * (isWide ? 2 : 1));
        try {
            channel = FileChannel.open(
                    Files.createTempFile("alight-", ".pixels"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public int getElem(int bank, int i) {
        int at = turnTo(i);
        return isWide ? page.getChar(2 * at) : Byte.toUnsignedInt(page.get(at));
    }

    @Override
    public void setElem(int bank, int i, int value) {
        int at = turnTo(i);
        if (isWide) {
            page.putChar(2 * at, (char) value);
        } else {
            page.put(at, (byte) value);
        }
        isChanged = true;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private int turnTo(int sample) {
        if (sample >> PAGE_SHIFT != pageNumber) {
            swap(sample >> PAGE_SHIFT);
        }
        return sample & (PAGE_SAMPLES - 1);
    }

    private void swap(int wanted) {
        try {
            while (isChanged && page.hasRemaining()) {
                channel.write(page, (long) pageNumber * page.capacity() + page.position());
            }
            page.clear();
            int read = 0;
            while (page.hasRemaining() && read >= 0) {
                read = channel.read(page, (long) wanted * page.capacity() + page.position());
            }
            page.clear();
        } catch (IOException e) {
            throw failure(e);
        }
        pageNumber = wanted;
        isChanged = false;
    }

    private BadInputException failure(IOException cause) {
        return new BadInputException(
                        source,
                        "cannot be unpacked into " + System.getProperty("java.io.tmpdir") + " (" + cause.getMessage()
                                + "); make room there, or name another folder with ALIGHT_JAVA_OPTS=-Djava.io.tmpdir=FOLDER")
                .because(cause);
    }
}
