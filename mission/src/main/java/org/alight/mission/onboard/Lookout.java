package org.alight.mission.onboard;

import java.util.List;
import java.util.Optional;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.ground.Surface;
import org.alight.files.Numbers;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.ground.Rectifier;
import org.alight.vision.ground.Sighting;
import org.alight.vision.site.AvoidancePolicy;
import org.alight.vision.site.DivertCost;
import org.alight.vision.site.Site;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The onboard vision: from a frame and its pose to a decision on the target. */
public final class Lookout {
    private Rectifier rectifier;
    private final CraterDetector detector;
    private final AvoidancePolicy policy;
    private GroundPoint target;
    private @Nullable Site rated;

    public Lookout(Rectifier rectifier, CraterDetector detector, AvoidancePolicy policy, GroundPoint aim) {
        this.rectifier = rectifier;
        this.detector = detector;
        this.policy = policy;
        this.target = aim;
    }

    public Look look(Snapshot snapshot, DivertCost cost) {
        return look(snapshot, 0, cost);
    }

    Surface surface() {
        return Surface.LEVEL;
    }

    public List<String> warnings() {
        return warning().stream().toList();
    }

    Look look(Snapshot snapshot, double siteHeight, DivertCost cost) {
        rectifier = rectifier.turnedTo(snapshot.mount());
        Vector3D position = snapshot.position().subtract(siteHeight, Vector3D.PLUS_K);
        Sighting sighting = Sighting.of(
                rectifier.rectify(snapshot.frame(), position), rectifier.resolution(position.getZ()), detector);
        Look look = new Look(snapshot, sighting, target, policy.review(sighting, target, cost));
        target = look.decision().target();
        look.decision().outlook().ifPresent(outlook -> rated = outlook.chosen());
        return look;
    }

    public GroundPoint target() {
        return target;
    }

    /** Says so if the policy does not think its own choice safe. */
    public Optional<String> warning() {
        return Optional.ofNullable(rated)
                .filter(site -> !site.isSafe())
                .map(site -> "No site in reach was rated safe; the least bad was taken, at "
                        + Numbers.plain(100 * site.safeProbability(), 1) + "%.");
    }
}
