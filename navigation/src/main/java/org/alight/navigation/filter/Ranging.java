package org.alight.navigation.filter;

import static org.alight.navigation.filter.ErrorState.GROUND;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.alight.calibration.ground.CameraPose;
import org.alight.calibration.ground.GroundPoint;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Fuses the altimeter. The ground's height is a state of its own, which wanders as the beam moves over it, so a hill is
 * not taken for a fall. Readings that keep failing the gate and yet agree with each other mean that this state is
 * wrong, and start it anew.
 */
final class Ranging {

    /** The ground's usual slope, and the metres for which it keeps one. */
    private static final double SLOPE = 0.15;

    private static final double SLOPE_LENGTH = 30;
    private static final double ROUGHNESS = 0.1;

    /** A beam that dips by less than this sine tells more of the ground's slope than of the height. */
    private static final double LEAST_DIP = 0.15;

    /** In standard deviations. */
    private static final double GATE = 4;

    private static final int AGREEING = 4;

    /** A cliff is at least so many metres high, plus this share of the range. */
    private static final double LEAST_CLIFF_M = 15;

    private static final double LEAST_CLIFF_SHARE = 0.01;

    /** The noise is measured over so many readings. It is believed from the first factor on, and a fault from the second. */
    private static final int NOISE_WINDOW = 21;

    private static final double NOISIER = 2.5;
    private static final double NOISY = 5;

    /** Seconds. */
    private static final double LATE = 0.5;

    private static final double SILENT = 4;

    /** Beyond this range, in metres, an altimeter may be silent with no fault. */
    private static final double SURE_REACH = 6000;

    private final ErrorState state;
    private final ErrorBudget.Altimeter altimeter;
    private final Consumer<Fault> notice;
    private final Deque<Double> jumps = new ArrayDeque<>();
    private final List<Double> strays = new ArrayList<>();
    private @Nullable Reading last;
    private boolean isLocked;
    private double heard;
    private double noiseFactor = 1;

    /** The metres that the beam has gone since the last reading that was believed. A fall of twice that may be only a slope. */
    private double wayUnheard;

    /** {@code aim} is where the beam was expected to strike, and {@code height} what it found, both fixed to the ground. */
    private record Reading(double time, Vector3D aim, double range, double height) {}

    Ranging(ErrorState state, double time, ErrorBudget.Altimeter altimeter, Consumer<Fault> notice) {
        this.state = state;
        this.altimeter = altimeter;
        this.notice = notice;
        heard = time;
    }

    /** Whether the altimeter is giving the ground's height as well as it should. */
    boolean isSound(double now) {
        return isLocked && noiseFactor == 1 && now - heard < SILENT / 2;
    }

    boolean isSilent(double now) {
        return now - heard > SILENT;
    }

    /** Is told the present pose, to notice a silence. */
    void listen(double now, CameraPose camera) {
        double height = camera.position().getZ() - state.number(GROUND);
        if (height < 0 || height > -camera.sight().getZ() * SURE_REACH) {
            heard = Math.max(heard, now - SILENT / 2);
        } else if (isSilent(now)) {
            notice.accept(Fault.NO_ALTIMETER);
            isLocked = false;
        }
    }

    /** The point that the beam struck; empty for a reading that is not believed. */
    Optional<Sounding> add(double time, double range, Strapdown.Past past) {
        heard = time + past.age();
        if (past.age() > LATE) {
            notice.accept(Fault.LATE_ALTIMETER);
        }
        Vector3D beam = past.camera().sight();
        if (beam.getZ() > -LEAST_DIP) {
            return Optional.empty();
        }
        Vector3D struck = past.camera().position().add(range, beam);
        double expected = state.heightOf(past.camera()) / -beam.getZ();
        double rated = Math.hypot(altimeter.deviationAt(isLocked ? expected : range) * beam.getZ(), ROUGHNESS);
        double walk = follow(
                new Reading(
                        time,
                        past.camera().position().add(expected, beam).subtract(state.groundShift()),
                        expected,
                        struck.getZ() - state.groundShift().getZ()),
                rated);
        double deviation = noiseFactor * rated;

        Sensitivity h = past.position(Vector3D.PLUS_K)
                .add(range, past.turn(beam.crossProduct(Vector3D.PLUS_K)))
                .add(GROUND, -1);
        double residual = state.number(GROUND) - struck.getZ();
        double spread = h.dot(state.covariance.with(h)) + deviation * deviation;
        if (!isLocked || residual * residual > GATE * GATE * spread) {
            if (!isConfirmed(residual, Math.hypot(deviation, walk))) {
                return Optional.empty();
            }
            if (isLocked
                    && Math.abs(residual)
                            > LEAST_CLIFF_M + LEAST_CLIFF_SHARE * range + GATE * deviation + 2 * wayUnheard) {
                notice.accept(Fault.CLIFF);
            }
            isLocked = true;
            last = new Reading(
                    time,
                    struck.subtract(state.groundShift()),
                    range,
                    struck.getZ() - state.groundShift().getZ());
            state.covariance.loosen(GROUND, 1000 + Math.abs(residual));
        }
        strays.clear();
        wayUnheard = 0;
        Vector3D shift = state.groundShift();
        state.update(h, residual, deviation * deviation);
        return Optional.of(new Sounding(struck.add(state.groundShift().subtract(shift)), deviation));
    }

    /** Lets the ground's height wander for the way that the beam has gone, and returns by how much. */
    private double follow(Reading reading, double rated) {
        Reading before = last;
        last = reading;
        if (before == null) {
            return 0;
        }
        double unseen = state.covariance.deviations(ErrorState.VELOCITY).getNorm()
                        * Math.abs(reading.time() - before.time())
                + state.covariance.deviations(ErrorState.MOUNT).getNorm() * Math.abs(reading.range() - before.range());
        double way = GroundPoint.below(reading.aim()).distanceTo(GroundPoint.below(before.aim())) + unseen;
        wayUnheard += way;
        double walk = SLOPE * Math.sqrt(way * (way + SLOPE_LENGTH));
        state.covariance.loosen(GROUND, walk);
        measureNoise(Math.abs(reading.height() - before.height()) / Math.hypot(rated, SLOPE * way));
        return walk;
    }

    /** A third of the differences between readings are under 0.61 deviations, however wild a few are. */
    private void measureNoise(double jump) {
        jumps.addFirst(jump);
        if (jumps.size() > NOISE_WINDOW) {
            jumps.removeLast();
            double factor = jumps.stream().sorted().toList().get(NOISE_WINDOW / 3) / 0.61;
            noiseFactor = factor > NOISIER ? factor : 1;
            if (factor > NOISY) {
                notice.accept(Fault.NOISY_ALTIMETER);
            }
        }
    }

    private boolean isConfirmed(double residual, double deviation) {
        if (!strays.isEmpty() && Math.abs(residual - strays.get(strays.size() - 1)) > GATE * deviation) {
            strays.clear();
        }
        strays.add(residual);
        return strays.size() >= AGREEING;
    }
}
