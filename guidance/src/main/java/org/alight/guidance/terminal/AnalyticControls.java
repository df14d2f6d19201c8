package org.alight.guidance.terminal;

import java.util.Optional;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The PSO paper's three terminal controls (Eqs. 23-28), at full thrust. None corrects the horizontal position. */
public record AnalyticControls(double gravity, double maxAcceleration) {

    public AnalyticControls {
        if (!(maxAcceleration > gravity)) {
            throw new IllegalArgumentException(maxAcceleration + " m/s² cannot stop a fall at " + gravity + " m/s²");
        }
    }

    /** The first of the three that does not hit the ground; the last, if all do. */
    public Manoeuvre choose(double height, Vector3D velocity) {
        return descent(height, velocity)
                .or(() -> Optional.of(fullStop(height, velocity)).filter(stop -> !stop.crashes()))
                .orElseGet(() -> verticalStop(height, velocity));
    }

    /** Finds the vertical thrust u_z that leaves just enough to stop sideways within the same burn. */
    public Optional<Manoeuvre> descent(double height, Vector3D velocity) {
        if (height <= 0) {
            return Optional.empty();
        }
        double energy = velocity.getZ() * velocity.getZ() + 2 * gravity * height;
        double sideways = velocity.getX() * velocity.getX() + velocity.getY() * velocity.getY();
        // The burn lasts t₁₂ = w/(u_z − g), from a sink rate of w = √(energy·(u_z − g)/u_z), so
        // 1/t₁₂² = u_z·(u_z − g)/energy.
        UnivariateFunction excess =
                up -> up * up + sideways * up * (up - gravity) / energy - maxAcceleration * maxAcceleration;
        double up = new BrentSolver(1e-12).solve(200, excess, gravity, maxAcceleration);
        double sink = Math.sqrt(energy * (up - gravity) / up);
        double fallTime = (velocity.getZ() + sink) / gravity;
        double burnTime = sink / (up - gravity);
        if (!(fallTime >= 0 && burnTime > 0)) {
            return Optional.empty();
        }
        Vector3D acceleration = new Vector3D(-velocity.getX() / burnTime, -velocity.getY() / burnTime, up);
        return Optional.of(new Manoeuvre(Manoeuvre.Kind.DESCENT, fallTime, burnTime, acceleration, 0));
    }

    public Manoeuvre fullStop(double height, Vector3D velocity) {
        double spare = maxAcceleration * maxAcceleration - gravity * gravity;
        double rise = gravity * velocity.getZ();
        double time = (Math.sqrt(rise * rise + spare * velocity.getNormSq()) - rise) / spare;
        Vector3D braking = time > 0 ? velocity.scalarMultiply(-1 / time) : Vector3D.ZERO;
        return new Manoeuvre(
                Manoeuvre.Kind.FULL_STOP,
                0,
                time,
                braking.add(gravity, Vector3D.PLUS_K),
                height + velocity.getZ() * time / 2);
    }

    public Manoeuvre verticalStop(double height, Vector3D velocity) {
        double time = Math.max(0, -velocity.getZ()) / (maxAcceleration - gravity);
        return new Manoeuvre(
                Manoeuvre.Kind.VERTICAL_STOP,
                0,
                time,
                new Vector3D(0, 0, maxAcceleration),
                height + velocity.getZ() * time / 2);
    }
}
