package org.alight.mission.record;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alight.calibration.ground.GroundPoint;
import org.alight.mission.onboard.Look;
import org.alight.rig.gantry.GantryCommand;
import org.alight.vision.heights.Heights;
import org.alight.vision.site.Decision;
import org.alight.vision.site.Outlook;

/**
 * All that happened in one flight.
 *
 * @param target the last one
 * @param heights as the lander measured them; empty if it took the ground to be level
 * @param navigation empty for a lander that was told where it is
 * @param reachable false if guidance had to settle for another place than that target
 */
public record FlightRecord(
        Verdict verdict,
        GroundPoint aim,
        GroundPoint target,
        boolean reachable,
        List<Sample> trajectory,
        List<Look> looks,
        List<GantryCommand> gantry,
        List<String> warnings,
        Hindsight hindsight,
        Piloting piloting,
        Optional<Heights> heights,
        Optional<NavigationRecord> navigation) {

    public FlightRecord(
            Verdict verdict,
            GroundPoint aim,
            GroundPoint target,
            boolean reachable,
            List<Sample> trajectory,
            List<Look> looks,
            List<GantryCommand> gantry,
            List<String> warnings) {
        this(
                verdict,
                aim,
                target,
                reachable,
                trajectory,
                looks,
                gantry,
                warnings,
                Hindsight.NONE,
                Piloting.NONE,
                Optional.empty(),
                Optional.empty());
    }

    /** The same flight, with more warnings before its own. */
    public FlightRecord warnedOf(List<String> earlier) {
        return warned(earlier, warnings);
    }

    /** The same flight, with more warnings after its own. */
    public FlightRecord warnedAlsoOf(List<String> later) {
        return warned(warnings, later);
    }

    /** The touchdown, or the last sample of a flight that was aborted. */
    public Sample end() {
        return trajectory.get(trajectory.size() - 1);
    }

    public GroundPoint touchdown() {
        return GroundPoint.below(end().state().position());
    }

    public double speed() {
        return end().state().velocity().getNorm();
    }

    public double miss() {
        return touchdown().distanceTo(target);
    }

    /** The true place of the ground that the lander chose. One that cannot tell where it is has other coordinates for it. */
    public GroundPoint site() {
        return hindsight.chosenGround().orElse(target);
    }

    /** Where a point of the lander's own maps truly is, as far as its chosen ground tells. */
    public GroundPoint truePlace(GroundPoint believed) {
        return new GroundPoint(believed.x() + site().x() - target.x(), believed.y() + site().y() - target.y());
    }

    public double siteMiss() {
        return touchdown().distanceTo(site());
    }

    public double fuel() {
        return trajectory.get(0).state().mass() - end().state().mass();
    }

    public List<Look> looksThat(Decision.Action action) {
        return looks.stream().filter(look -> look.decision().action() == action).toList();
    }

    /** The last hazard map, if the policy keeps one. */
    public Optional<Outlook> outlook() {
        return looks.stream()
                .flatMap(look -> look.decision().outlook().stream())
                .reduce((earlier, later) -> later);
    }

    private FlightRecord warned(List<String> first, List<String> second) {
        List<String> all = Stream.concat(first.stream(), second.stream()).toList();
        return new FlightRecord(
                verdict,
                aim,
                target,
                reachable,
                trajectory,
                looks,
                gantry,
                all,
                hindsight,
                piloting,
                heights,
                navigation);
    }
}
