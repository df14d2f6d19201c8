package org.alight.mission.world;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Numbers;
import org.alight.guidance.dynamics.State;
import org.alight.mission.record.Verdict;
import org.alight.mission.record.Verdict.Outcome;
import org.alight.mission.scenario.Limits;
import org.alight.vision.ground.GroundCrater;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.hazard.Footing;
import org.alight.vision.hazard.Footprint;

/** The hazards that are really there, as far as anyone knows; the lander never sees this. */
public record Truth(Optional<List<GroundCrater>> craters, Optional<GroundImage> heights, List<Rock> boulders) {

    /** A boulder, in metres. */
    public record Rock(GroundPoint centre, double radius, double height) {}

    public boolean isKnown() {
        return craters.isPresent() || heights.isPresent();
    }

    Verdict judge(State touchdown, Limits limits) {
        double speed = touchdown.velocity().getNorm();
        String contact = "at " + Numbers.fixed(speed, 2) + " m/s";
        if (speed > limits.touchdownSpeed()) {
            return new Verdict(
                    Outcome.CRASHED,
                    "Hit the ground " + contact + ", over the limit of " + Numbers.plain(limits.touchdownSpeed(), 2)
                            + " m/s.");
        }
        GroundPoint site = GroundPoint.below(touchdown.position());
        Footprint lander = limits.footprint();
        String otherwise = lacksHeightsAt(site)
                ? ", where there are no heights to judge the slope by."
                : isKnown()
                        ? ", clear of every known hazard."
                        : ". With no labels or heights, the ground there was not judged.";
        return crater(site, lander)
                .or(() -> boulder(site, lander))
                .or(() -> badFooting(site, lander))
                .map(hazard -> new Verdict(Outcome.HAZARD, "Touched down " + contact + " " + hazard + "."))
                .orElseGet(() -> new Verdict(Outcome.LANDED, "Touched down " + contact + otherwise));
    }

    /** Whether a soft touchdown there would be on no known hazard. */
    public boolean isSafe(GroundPoint site, Footprint lander) {
        return isClear(site, lander, 0) && !lacksHeightsAt(site);
    }

    /** Without the craters and boulders that are wholly farther away. */
    public Truth within(double distance, GroundPoint centre) {
        return new Truth(
                craters.map(all -> all.stream()
                        .filter(crater -> crater.clearance(centre) < distance)
                        .toList()),
                heights,
                boulders.stream()
                        .filter(rock -> rock.centre().distanceTo(centre) - rock.radius() < distance)
                        .toList());
    }

    /** Whether a site is on no known hazard, and {@code margin} metres from every crater and boulder. */
    boolean isClear(GroundPoint site, Footprint lander, double margin) {
        double reach = lander.radius() + margin;
        for (GroundCrater crater : craters.orElse(List.of())) {
            if (crater.clearance(site) < reach) {
                return false;
            }
        }
        return boulder(site, new Footprint(reach, 0, lander.maxSlope(), lander.maxRoughness()))
                        .isEmpty()
                && badFooting(site, lander).isEmpty();
    }

    /** Whether it has heights, but none under the lander there. */
    boolean lacksHeightsAt(GroundPoint site) {
        return heights.filter(model -> Double.isNaN(model.at(site))).isPresent();
    }

    private Optional<String> crater(GroundPoint site, Footprint lander) {
        return craters.stream()
                .flatMap(List::stream)
                .filter(crater -> crater.clearance(site) < lander.radius())
                .min(Comparator.comparingDouble(GroundCrater::radius))
                .map(crater -> "in a crater " + Numbers.plain(2 * crater.radius(), 0) + " m wide");
    }

    private Optional<String> boulder(GroundPoint site, Footprint lander) {
        return boulders.stream()
                .filter(rock -> rock.height() > lander.maxRoughness()
                        && rock.centre().distanceTo(site) < rock.radius() + lander.radius())
                .findFirst()
                .map(rock -> "on a boulder " + Numbers.plain(rock.height(), 1) + " m high");
    }

    private Optional<String> badFooting(GroundPoint site, Footprint lander) {
        return heights.map(model -> Footing.at(model, site, lander.radius())).flatMap(footing -> {
            if (footing.steepness() > lander.maxSlope()) {
                return Optional.of("on a slope of " + Numbers.plain(Math.toDegrees(footing.steepness()), 1) + "°");
            }
            return footing.roughness() > lander.maxRoughness()
                    ? Optional.of("with the ground " + Numbers.plain(footing.roughness(), 2) + " m above its footpads")
                    : Optional.empty();
        });
    }
}
