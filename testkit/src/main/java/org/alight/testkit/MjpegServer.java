package org.alight.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javax.imageio.ImageIO;

/** A network camera on 127.0.0.1, which shows some pictures in turn to one client at a time. */
public final class MjpegServer implements AutoCloseable {
    private final ServerSocket socket;
    private final IntFunction<byte[]> pictures;
    private final long periodNanos;
    private volatile boolean isStalled;

    /** {@code rate} is in frames a second. */
    public MjpegServer(List<BufferedImage> frames, double rate) {
        this(inTurn(frames.stream().map(MjpegServer::jpeg).toList()), rate);
    }

    /** Shows a scene that changes: each picture is asked for when it is due. */
    public MjpegServer(Supplier<BufferedImage> scene, double rate) {
        this(count -> jpeg(scene.get()), rate);
    }

    private MjpegServer(IntFunction<byte[]> pictures, double rate) {
        this.pictures = pictures;
        periodNanos = (long) (1e9 / rate);
        try {
            socket = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Thread thread = new Thread(this::serve, "mjpeg-server");
        thread.setDaemon(true);
        thread.start();
    }

    public String url() {
        return "http://127.0.0.1:" + socket.getLocalPort() + "/video";
    }

    /** Keeps the connection, and sends nothing more. */
    public void stall() {
        isStalled = true;
    }

    /** Cuts the connection. */
    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void serve() {
        while (!socket.isClosed()) {
            try (Socket client = socket.accept()) {
                client.setTcpNoDelay(true);
                send(client.getOutputStream());
            } catch (IOException gone) {
                // The client hung up; wait for the next.
            }
        }
    }

    private void send(OutputStream out) throws IOException {
        out.write("HTTP/1.0 200 OK\r\nContent-Type: multipart/x-mixed-replace; boundary=frame\r\n\r\n".getBytes(UTF_8));
        long due = System.nanoTime();
        for (int i = 0; !socket.isClosed(); i++) {
            if (!isStalled) {
                byte[] picture = pictures.apply(i);
                out.write(("--frame\r\nContent-Type: image/jpeg\r\nContent-Length: " + picture.length + "\r\n\r\n")
                        .getBytes(UTF_8));
                out.write(picture);
                out.write("\r\n".getBytes(UTF_8));
            }
            due = Math.max(due + periodNanos, System.nanoTime());
            LockSupport.parkNanos(due - System.nanoTime());
        }
    }

    private static IntFunction<byte[]> inTurn(List<byte[]> pictures) {
        return count -> pictures.get(count % pictures.size());
    }

    private static byte[] jpeg(BufferedImage picture) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(picture, "jpeg", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
