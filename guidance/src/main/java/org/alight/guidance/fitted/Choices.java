package org.alight.guidance.fitted;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.alight.guidance.divert.DivertSettings.Reach;
import org.alight.guidance.hybrid.HybridController;

/**
 * The values that a user has chosen for a law; whatever is empty is worked out.
 *
 * @param flightTime seconds from the start to the gate
 * @param gateHeight metres
 * @param sinkRate m/s from the gate to the ground
 * @param period seconds between commands
 * @param bandwidth rad/s of the feedback
 * @param thrust for the path
 * @param controller changes the hybrid controller that was worked out
 * @param reaches how far the target may move at each height; none for no limit
 * @param reserve the share of the rated thrust that a usual course leaves unused, in case the engine loses it
 */
public record Choices(
        OptionalDouble flightTime,
        OptionalDouble gateHeight,
        OptionalDouble sinkRate,
        OptionalDouble period,
        OptionalDouble bandwidth,
        Optional<Shares> thrust,
        UnaryOperator<HybridController> controller,
        List<Reach> reaches,
        double reserve) {

    public static final Choices NONE = new Choices(
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            UnaryOperator.identity(),
            List.of(),
            0);

    public Choices {
        reaches = List.copyOf(reaches);
    }

    /** A range of thrust, as shares of the full thrust. */
    public record Shares(double least, double most) {}
}
