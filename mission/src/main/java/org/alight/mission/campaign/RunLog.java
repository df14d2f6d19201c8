package org.alight.mission.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.function.Consumer;
import org.alight.files.BadInputException;

/** A campaign's runs.csv while it grows: whole rows only, in order, from one process at a time. */
final class RunLog implements AutoCloseable {
    private final Path file;
    private final FileChannel channel;
    private long rows;

    private RunLog(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Opens the file to add to it, and drops a last row that was cut off by a kill. */
    static RunLog open(Path file) {
        try {
            addLaterColumns(file);
            RunLog log = new RunLog(
                    file,
                    FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
            try {
                log.recover();
                return log;
            } catch (IOException | RuntimeException e) {
                log.close();
                throw e;
            }
        } catch (IOException e) {
            throw BadInputException.unwritable(file, e);
        }
    }

    long rows() {
        return rows;
    }

    void append(String line) {
        try {
            write(line);
            rows++;
        } catch (IOException e) {
            throw new BadInputException(
                            file,
                            "cannot be written (" + e.getMessage() + "). Its " + rows
                                    + " finished runs are kept; make room, then repeat the command with --resume")
                    .because(e);
        }
    }

    /** Reads every row back, without holding more than one in memory. */
    void forEach(Consumer<RunRow> action) {
        try {
            // Through the same channel: closing any other handle on the file would release the lock.
            BufferedReader reader = new BufferedReader(Channels.newReader(channel.position(0), UTF_8));
            if (!RunRow.HEADER.equals(reader.readLine())) {
                throw notOurs(1);
            }
            long number = 1;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                action.accept(parse(line, number++));
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw BadInputException.unwritable(file, e);
        }
    }

    /** Brings a file with fewer columns up to date, with empty cells for what it did not record. It changes whole or not at all. */
    private static void addLaterColumns(Path file) throws IOException {
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".partial");
        try {
            if (Files.exists(file) && copyWithLaterColumns(file, partial)) {
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** False if the file has them already. */
    private static boolean copyWithLaterColumns(Path file, Path copy) throws IOException {
        try (RunLog old = new RunLog(file, FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE))) {
            old.requireLock();
            old.channel.truncate(old.endOfLastLine());
            BufferedReader reader = new BufferedReader(Channels.newReader(old.channel, UTF_8));
            String header = reader.readLine();
            if (header == null || !header.startsWith(RunRow.FIRST_HEADER) || !RunRow.HEADER.startsWith(header + ",")) {
                return false;
            }
            String blanks = RunRow.HEADER.substring(header.length()).replaceAll("[^,]", "");
            try (Writer writer = Files.newBufferedWriter(copy)) {
                writer.write(RunRow.HEADER + "\n");
                for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                    writer.write(line + blanks + "\n");
                }
            }
            return true;
        }
    }

    private void requireLock() throws IOException {
        if (!lock()) {
            throw new BadInputException(
                    file, "is being written by another campaign; wait for it, or name another folder with --out");
        }
    }

    private void recover() throws IOException {
        requireLock();
        channel.truncate(endOfLastLine());
        if (channel.size() == 0) {
            write(RunRow.HEADER + "\n");
        }
        forEach(run -> rows++);
    }

    private boolean lock() throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private long endOfLastLine() throws IOException {
        long end = channel.size();
        ByteBuffer last = ByteBuffer.allocate(1);
        while (end > 0 && channel.read(last.clear(), end - 1) == 1 && last.get(0) != '\n') {
            end--;
        }
        return end;
    }

    private void write(String line) throws IOException {
        long end = channel.size();
        ByteBuffer bytes = UTF_8.encode(line);
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes, end + bytes.position());
            }
        } catch (IOException e) {
            channel.truncate(end);
            throw e;
        }
    }

    private RunRow parse(String line, long number) {
        try {
            RunRow run = RunRow.parse(line);
            if (run.number() == number) {
                return run;
            }
        } catch (IllegalArgumentException e) {
            throw notOurs(number + 1).because(e);
        }
        throw notOurs(number + 1);
    }

    private BadInputException notOurs(long line) {
        return new BadInputException(file + ":" + line
                + ": is not as the campaign wrote it; restore the file, or start again in another folder");
    }
}
