package org.alight.guidance.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.pso.Quintic;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Polynomials that are flown one after another under a body's pull. Its clock starts at zero. */
public final class Path {
    private static final double MOMENT = 1e-6;

    /** A change of thrust between two pieces, as a share of the greater, that a command should not be averaged over. */
    private static final double JUMP = 0.25;

    /** Points at which the thrust is sampled, along the whole path; each piece has one at least. */
    private static final int SAMPLES = 24;

    private final List<Quintic> pieces;
    private final Gravity gravity;
    private final double[] starts;
    private final double[] nextJumps;

    public Path(List<Quintic> pieces, Gravity gravity) {
        this.pieces = List.copyOf(pieces);
        this.gravity = gravity;
        int count = pieces.size();
        starts = new double[count + 1];
        for (int i = 0; i < count; i++) {
            starts[i + 1] = starts[i] + pieces.get(i).duration();
        }
        nextJumps = new double[count];
        for (int i = count - 1; i >= 0; i--) {
            nextJumps[i] = i == count - 1 || jumps(pieces.get(i), pieces.get(i + 1)) ? starts[i + 1] : nextJumps[i + 1];
        }
    }

    public double duration() {
        return starts[pieces.size()];
    }

    public Vector3D position(double time) {
        int i = pieceAt(time);
        return pieces.get(i).position(time - starts[i]);
    }

    public Vector3D velocity(double time) {
        int i = pieceAt(time);
        return pieces.get(i).velocity(time - starts[i]);
    }

    public Vector3D acceleration(double time) {
        int i = pieceAt(time);
        return pieces.get(i).acceleration(time - starts[i]);
    }

    /** The acceleration that the engine must give. */
    public Vector3D thrust(double time) {
        int i = pieceAt(time);
        return thrust(pieces.get(i), time - starts[i]);
    }

    /** The next time at which the thrust jumps, or the end. */
    public double nextJump(double time) {
        return nextJumps[pieceAt(time + MOMENT)];
    }

    /** What the rest of the path asks of the engine, from a time on. */
    public Effort effort(double from) {
        double deltaV = 0;
        double peak = 0;
        for (int i = pieceAt(from); i < pieces.size(); i++) {
            double begin = Math.max(0, from - starts[i]);
            double span = pieces.get(i).duration() - begin;
            int samples = (int) Math.ceil(SAMPLES * span / duration());
            for (int k = 0; k < samples; k++) {
                double size = thrust(pieces.get(i), begin + (k + 0.5) * span / samples)
                        .getNorm();
                deltaV += size * span / samples;
                peak = Math.max(peak, size);
            }
        }
        return new Effort(deltaV, peak);
    }

    /** m/s in all, and m/s² at most. */
    public record Effort(double deltaV, double peak) {}

    /** The part between two times, which must be apart. */
    public Path part(double from, double to) {
        List<Quintic> kept = new ArrayList<>();
        for (int i = pieceAt(from); i < pieces.size() && starts[i] < to; i++) {
            kept.add(pieces.get(i).part(Math.max(0, from - starts[i]), Math.min(to, starts[i + 1]) - starts[i]));
        }
        return new Path(kept, gravity);
    }

    public Path then(Path next) {
        return new Path(Stream.concat(pieces.stream(), next.pieces.stream()).toList(), gravity);
    }

    private boolean jumps(Quintic before, Quintic after) {
        Vector3D from = thrust(before, before.duration());
        Vector3D to = thrust(after, 0);
        return from.distance(to) > JUMP * Math.max(from.getNorm(), to.getNorm()) + 0.01 * gravity.surface();
    }

    private Vector3D thrust(Quintic piece, double time) {
        boolean isFlat = Double.isInfinite(gravity.radius());
        return piece.acceleration(time).subtract(gravity.at(isFlat ? Vector3D.ZERO : piece.position(time)));
    }

    private int pieceAt(double time) {
        int found = Arrays.binarySearch(starts, time);
        return Math.max(0, Math.min(pieces.size() - 1, found >= 0 ? found : -found - 2));
    }
}
