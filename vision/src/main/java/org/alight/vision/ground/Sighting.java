package org.alight.vision.ground;

import java.util.List;
import java.util.Optional;
import org.alight.vision.crater.CraterDetector;

/**
 * What one image showed of the ground.
 *
 * @param resolution metres of ground to one of the camera's pixels
 * @param candidates everything that may be a crater, by falling score
 * @param threshold the score from which a candidate counts as a crater
 * @param detail the resolution in metres that its blur leaves
 * @param trust from 0 to 1: how far it can vouch for ground in which it shows no hazard
 * @param footing from the heights measured so far; empty if the ground is taken to be level
 * @param wander the standard deviation, in metres on each axis, by which navigation may lose this ground before touchdown
 */
public record Sighting(
        GroundImage ground,
        double resolution,
        List<GroundCrater> candidates,
        double threshold,
        double detail,
        double trust,
        Optional<Footholds> footing,
        double wander) {

    /** At this many metres a pixel, craters are found down to a metre or two; smaller ones are texture to a lander. */
    public static final double FINEST_SEARCH_M = 0.25;

    /** Of a sharp image of level ground. */
    public Sighting(GroundImage ground, double resolution, List<GroundCrater> candidates, double threshold) {
        this(ground, resolution, candidates, threshold, resolution, 1, Optional.empty(), 0);
    }

    public static Sighting of(GroundImage ground, double resolution, CraterDetector detector) {
        List<GroundCrater> candidates = ground.trimmed().map(known -> known.noFinerThan(FINEST_SEARCH_M)).stream()
                .flatMap(part ->
                        detector.candidates(part.image()).stream().map(crater -> GroundCrater.of(crater, part.grid())))
                .toList();
        return new Sighting(ground, resolution, candidates, detector.threshold());
    }

    public List<GroundCrater> craters() {
        return candidates.stream().filter(crater -> crater.score() >= threshold).toList();
    }

    public Sighting withFooting(Footholds measured) {
        return new Sighting(ground, resolution, candidates, threshold, detail, trust, Optional.of(measured), wander);
    }

    public Sighting withWander(double metres) {
        return new Sighting(ground, resolution, candidates, threshold, detail, trust, footing, metres);
    }
}
