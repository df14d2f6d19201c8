package org.alight.mission.record;

import java.util.ArrayList;
import java.util.List;
import org.alight.files.Numbers;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.vehicle.Vehicle;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What a trajectory asked of its engine, and whether a real one could have given it. */
public record ThrustHistory(List<Sample> trajectory, Vehicle vehicle, Gravity gravity) {
    /** An engine that throttles is not built to be pulsed. */
    private static final int MOST_RESTARTS = 10;

    /** No lander turns by so many radians in so few seconds. */
    private static final double WIDEST_SWING = Math.toRadians(120);

    private static final double QUICKEST_TURN = 1;

    /** Less than this share of the full thrust is a trim, which side jets could give. */
    private static final double TRIM = 0.05;

    /** As the thrust shows them, which it does not where a lag fills the gaps. */
    public int restarts() {
        int lightings = 0;
        boolean wasOn = false;
        for (Sample sample : trajectory) {
            boolean isOn = sample.thrust().getNorm() > 0;
            lightings += isOn && !wasOn ? 1 : 0;
            wasOn = isOn;
        }
        return Math.max(0, lightings - 1);
    }

    /** Radians from the local vertical. */
    public double greatestTilt() {
        double leastCosine = 1;
        for (Sample sample : trajectory) {
            double size = sample.thrust().getNorm();
            if (size > 0) {
                Vector3D up = gravity.up(sample.state().position());
                leastCosine = Math.min(leastCosine, sample.thrust().dotProduct(up) / size);
            }
        }
        return Math.acos(Math.max(-1, leastCosine));
    }

    public List<String> warnings(int restarts) {
        List<String> warnings = new ArrayList<>();
        if (restarts > MOST_RESTARTS
                && vehicle.engine().throttles()
                && vehicle.engine().minThrust() > 0) {
            warnings.add("The engine was restarted " + restarts + " times to give less than vehicle.thrust_min_n, which"
                    + " no throttled engine could do; set vehicle.restartable to false to keep it lit.");
        }
        double swing = Double.isFinite(vehicle.response().steeringRate()) ? 0 : widestSwing();
        if (swing > WIDEST_SWING) {
            warnings.add("The thrust swung by " + Numbers.plain(Math.toDegrees(swing), 0)
                    + "° within a second, which no" + " lander could follow; set vehicle.steering_rate_deg_s.");
        }
        return warnings;
    }

    private double widestSwing() {
        List<Sample> lit = trajectory.stream()
                .filter(sample ->
                        sample.thrust().getNorm() > TRIM * vehicle.engine().maxThrust())
                .toList();
        double widest = 0;
        for (int i = 0; i < lit.size(); i++) {
            Sample from = lit.get(i);
            for (int j = i + 1; j < lit.size() && lit.get(j).time() - from.time() < QUICKEST_TURN; j++) {
                if (from.thrust().dotProduct(lit.get(j).thrust()) < 0) {
                    widest = Math.max(
                            widest, Vector3D.angle(from.thrust(), lit.get(j).thrust()));
                }
            }
        }
        return widest;
    }
}
