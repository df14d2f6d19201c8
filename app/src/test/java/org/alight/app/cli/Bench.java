package org.alight.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.alight.rig.emulator.Dialect;
import org.alight.rig.emulator.Emulator;
import org.alight.rig.serial.PseudoTerminal;
import org.alight.testkit.Await;
import org.alight.testkit.Needs;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An emulated controller on a socat pty, and a landing short enough to fly on it in real time. */
public final class Bench implements AutoCloseable {
    /** At 1:400 the start is 125 mm up, and the crater 30 mm wide. */
    private static final String SCENARIO = """
            start: {position_m: [0, -28, 50], velocity_mps: [0, 6, -11]}
            vehicle: {radius_m: 0.5, thrust_max_n: 5000}
            guidance: {flight_time_s: 7, gate_m: 1, pulse_period_s: 0.5}
            terrain: {gsd_m: 0.125, generated: {size_px: 320, centre_crater_m: 5}}
            camera: {width_px: 160, height_px: 120, fov_deg: [26, 20], interval_s: 2}
            avoidance: {policy: lateral, margin_m: 1, max_divert_m: 8}
            gantry: {scale: 400, speed_max_mm_s: [100, 100, 100], watchdog_s: 30}
            """;

    private static final Map<Integer, Double> MACHINE = Map.of(
            110, 6000.0, 111, 6000.0, 112, 6000.0, 120, 500.0, 121, 500.0, 122, 500.0, 130, 50.0, 131, 100.0, 132,
            130.0);

    private final Path port;
    private final Emulator emulator;

    public Bench(Path folder, Map<Integer, Double> changes) {
        this(folder, changes, Dialect.GRBL, Vector3D.ZERO);
    }

    public Bench(Path folder, Map<Integer, Double> changes, Dialect dialect, Vector3D home) {
        Needs.program("socat");
        port = folder.resolve("grbl");
        Map<Integer, Double> settings = new HashMap<>(MACHINE);
        settings.putAll(changes);
        emulator = Emulator.serve(() -> PseudoTerminal.create(port), settings, dialect, home);
    }

    public static Path scenario(Path folder) {
        try {
            return Files.writeString(folder.resolve("short.yaml"), SCENARIO);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String gantry() {
        return "grbl:" + port;
    }

    public Emulator emulator() {
        return emulator;
    }

    /** Waits until the camera is 10 mm below the start. */
    public void awaitDescent(BooleanSupplier hasEnded) {
        Await.until("the descent has begun", () -> emulator.position().getZ() < -15 || hasEnded.getAsBoolean());
    }

    @Override
    public void close() {
        emulator.close();
    }
}
