package org.alight.rig.grbl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.random.RandomGenerator;
import org.alight.rig.emulator.Dialect;
import org.alight.rig.emulator.Emulator;
import org.alight.rig.fault.RigFault;
import org.alight.rig.fault.StopSwitch;
import org.alight.rig.gantry.BedPoint;
import org.alight.rig.gantry.Gantry;
import org.alight.testkit.Await;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ends of travel under each firmware, judged by the emulator's switches and not by what the driver believes. */
@Execution(ExecutionMode.CONCURRENT)
class HomingTest {
    private static final double PERIOD = 0.02;
    private static final Vector3D FAST = new Vector3D(1e4, 1e4, 1e4);

    /** All 8 mixes of directions under each firmware, with the rest of the machine and the commands drawn at random. */
    @Test
    void noCommandGoesPastASwitch() {
        SplittableRandom seeds = new SplittableRandom(7);
        List<CompletableFuture<Void>> machines = new ArrayList<>();
        for (Dialect dialect : Dialect.values()) {
            for (int directions = 0; directions < 8; directions++) {
                int mask = directions;
                SplittableRandom random = seeds.split();
                machines.add(CompletableFuture.runAsync(
                        () -> exercise(dialect, mask, random), job -> new Thread(job).start()));
            }
        }
        machines.forEach(CompletableFuture::join);
    }

    @Test
    void fluidNcThatHomesToTheNegativeEndsRunsUpFromThem() {
        Cable cable = new Cable();
        try (Emulator emulator = serve(cable, Dialect.FLUIDNC, Map.of(22, 1.0, 23, 3.0), Vector3D.ZERO);
                Grbl grbl = connect(cable)) {
            grbl.home();
            gantry(grbl).moveTo(new BedPoint(5, 15, 19));

            assertThat(emulator.position()).isEqualTo(new Vector3D(5, 15, -1));
        }
    }

    @ParameterizedTest
    @CsvSource({"FLUIDNC, 0, 3", "FLUIDNC, 1, 0", "GRBLHAL, 1, 3"})
    void machineWhoseRangeIsUnknownIsNotMoved(Dialect dialect, double homing, double directions) {
        Cable cable = new Cable();
        try (Emulator emulator = serve(cable, dialect, Map.of(22, homing, 23, directions), Vector3D.ZERO);
                Grbl grbl = connect(cable)) {
            if (dialect == Dialect.FLUIDNC) {
                grbl.unlock();
            }

            assertThatThrownBy(() -> gantry(grbl)).isInstanceOf(RigFault.class).hasMessageContaining("not known");
            assertThat(emulator.position()).isEqualTo(Vector3D.ZERO);
        }
    }

    @Test
    void bedFromBeforeHomingIsRefusedIfTheTravelHasMoved() {
        Cable cable = new Cable();
        try (Emulator emulator = serve(cable, Dialect.FLUIDNC, Map.of(22, 1.0), new Vector3D(10, 0, 0));
                Grbl grbl = connect(cable)) {
            Bed stale = Bed.of(grbl.settings(), Optional.empty(), 0, FAST, PERIOD);
            grbl.home();

            assertThatThrownBy(() -> new GrblGantry(grbl, stale, PERIOD)).hasMessageContaining("after homing");
            assertThat(emulator.overrun()).isZero();
        }
    }

    @Test
    void grblHalIsResetBeforeHomingAfterASoftLimitAlarm() {
        Cable cable = new Cable();
        try (Emulator emulator = serve(cable, Dialect.GRBLHAL, Map.of(22, 1.0, 20, 1.0), Vector3D.ZERO)) {
            cable.type("G0 X50\n");
            cable.awaitOks(1);
            try (Grbl grbl = connect(cable)) {
                grbl.home();

                assertThat(cable.sent().replace("?", "")).endsWith("$H\n\u0018$H\n");
                assertThat(emulator.position()).isEqualTo(new Vector3D(-1, -1, -1));
            }
        }
    }

    @Test
    void openPortKeepsItsHomingThroughAStopButNotThroughARestart() {
        Cable cable = new Cable();
        try (Emulator emulator = serve(cable, Dialect.FLUIDNC, Map.of(22, 1.0), new Vector3D(7, 8, 9));
                GrblPort port = new GrblPort(cable::host)) {
            StopSwitch stop = new StopSwitch();
            port.connect(stop, 30, warning -> {}).home();
            stop.trip("STOP");

            StopSwitch second = new StopSwitch();
            Grbl again = port.connect(second, 30, warning -> {});
            assertThat(again.needsHoming()).isFalse();
            assertThat(again.settings().most()).isEqualTo(new Vector3D(7, 8, 9));

            emulator.inject(Emulator.Fault.RESTART);
            Await.until("the restart is noticed", second::isTripped);
            assertThat(port.connect(new StopSwitch(), 30, warning -> {}).needsHoming())
                    .isTrue();
        }
    }

    private static void exercise(Dialect dialect, int directions, RandomGenerator random) {
        Vector3D travel = draw(random, 12, 24);
        double pullOff = dialect == Dialect.FLUIDNC ? 1 : random.nextDouble(0.5, 3);
        Map<Integer, Double> settings = Map.of(
                20,
                (double) random.nextInt(2),
                22,
                dialect == Dialect.GRBLHAL ? 1.0 + 4 * random.nextInt(4) : 1,
                23,
                (double) directions,
                27,
                Math.rint(10 * pullOff) / 10,
                130,
                Math.rint(travel.getX()),
                131,
                Math.rint(travel.getY()),
                132,
                Math.rint(travel.getZ()));
        Cable cable = new Cable();
        try (Emulator emulator = serve(
                        cable, dialect, settings, random.nextBoolean() ? Vector3D.ZERO : draw(random, -200, 200));
                Grbl grbl = connect(cable)) {
            grbl.home();
            Gantry gantry = gantry(grbl);
            gantry.moveTo(new BedPoint(-1e3, -1e3, -1e3));
            Vector3D least = emulator.place();
            gantry.moveTo(new BedPoint(1e3, 1e3, 1e3));
            Vector3D most = emulator.place();
            for (int i = 0; i < 5; i++) {
                gantry.drive(draw(random, -1e3, 1e3), 5 * PERIOD);
            }
            gantry.settle();

            assertThat(emulator.overrun()).as("%s with %s", dialect, settings).isZero();
            // Nor is safety bought by giving up the travel.
            assertThat(travel.subtract(most.subtract(least)).getNormInf()).isLessThan(2 * Math.max(1, pullOff) + 0.7);
        }
    }

    private static Vector3D draw(RandomGenerator random, double least, double most) {
        return new Vector3D(random.doubles(3, least, most).toArray());
    }

    private static Emulator serve(Cable cable, Dialect dialect, Map<Integer, Double> changes, Vector3D home) {
        Map<Integer, Double> settings = new HashMap<>(Map.of(25, 6000.0));
        for (int axis = 0; axis < 3; axis++) {
            settings.putAll(Map.of(110 + axis, 6000.0, 120 + axis, 2000.0, 130 + axis, 20.0));
        }
        settings.putAll(changes);
        return Emulator.serve(cable::device, settings, dialect, home);
    }

    private static Grbl connect(Cable cable) {
        return Grbl.connect(cable.host(), new StopSwitch(), 30, warning -> {});
    }

    private static Gantry gantry(Grbl grbl) {
        return new GrblGantry(grbl, Bed.of(grbl.settings(), Optional.empty(), 0, FAST, PERIOD), PERIOD);
    }
}
