package org.alight.mission.scenario;

import java.util.Optional;
import org.alight.calibration.ground.GroundPoint;
import org.alight.files.Setting;
import org.alight.files.Settings;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Approach;
import org.alight.guidance.law.GuidanceLaw;
import org.alight.vision.canny.CircleFit;
import org.alight.vision.canny.Connectivity;
import org.alight.vision.crater.CraterDetector;
import org.alight.vision.detectors.DetectorSettings;
import org.alight.vision.detectors.Detectors;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.hazard.ClueWeights;
import org.alight.vision.program.ProgramDetector;
import org.alight.vision.site.AvoidancePolicy;
import org.alight.vision.site.LandingZone;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Everything about one flight, checked and in SI units.
 *
 * @param aim the first target
 * @param start in the site frame
 * @param settings what it was read from
 */
public record Scenario(
        long seed,
        GroundPoint aim,
        State start,
        Approach approach,
        Errors errors,
        TerrainSource terrain,
        CameraSetup camera,
        GantrySetup gantry,
        Limits limits,
        Settings settings) {

    private static final double FARTHEST_M = 2e6;
    /** Half way round the Earth, as a target may be anywhere on a global map. */
    private static final double FARTHEST_TARGET_M = 2.1e7;

    /** Fails here, and not in flight, on anything that is wrong in the settings. */
    public static Scenario of(Settings settings) {
        Scenarios.checkKeys(settings);
        double[] target = settings.get("target_m").numbersBetween(2, -FARTHEST_TARGET_M, FARTHEST_TARGET_M);
        GroundPoint aim = new GroundPoint(target[0], target[1]);
        Approach approach = ApproachSettings.read(settings);
        State start = start(settings, aim, approach.gravity());
        Scenario scenario = new Scenario(
                settings.get("seed").whole(),
                aim,
                start,
                approach,
                Errors.read(settings),
                TerrainSources.read(settings),
                CameraSetup.read(settings),
                GantrySetup.read(settings, GroundPoint.below(start.position()), aim),
                Limits.read(settings),
                settings);
        GuidanceLaws.check(scenario);
        Policies.check(settings);
        new Dispersions(scenario);
        scenario.sensing();
        scenario.asBelieved();
        scenario.mountError();
        scenario.detectorName();
        scenario.detectorSettings();
        scenario.detectorTimeout();
        return scenario;
    }

    public String lawName() {
        return settings.get("guidance.law").choice(GuidanceLaws.names());
    }

    /** A built-in detector's name, or the command of a program. */
    public String detectorName() {
        String name = settings.get("detector.name").choice(Detectors.names());
        return detectorCommand().orElse(name);
    }

    public String policyName() {
        return settings.get("avoidance.policy").choice(Policies.NAMES);
    }

    /** The scenario as the flight computer is told it: with the navigation errors that it assumes, for the true ones. */
    public Scenario asBelieved() {
        return settings.find("navigation.assumed_sd")
                .map(assumed -> {
                    double[] deviations = assumed.numbersBetween(2, 0, 100);
                    return of(settings.with(assumed.place(), assumed.key(), "")
                            .with(assumed.place(), "errors.position_sd_m", deviations[0])
                            .with(assumed.place(), "errors.velocity_sd_mps", deviations[1]));
                })
                .orElse(this);
    }

    /** The same flight from another start, such as the one that the lander believes. */
    public Scenario startingAt(State other) {
        return new Scenario(seed, aim, other, approach, errors, terrain, camera, gantry, limits, settings);
    }

    public Sensing sensing() {
        return Sensing.read(settings, terrain);
    }

    /** The turn, in the camera's own frame, from the mount that the lander believes to the true one. */
    public Rotation mountError() {
        Vector3D degrees = new Vector3D(settings.get("errors.mount_deg").numbersBetween(3, -30, 30));
        return degrees.getNorm() == 0
                ? Rotation.IDENTITY
                : new Rotation(degrees, Math.toRadians(degrees.getNorm()), RotationConvention.VECTOR_OPERATOR);
    }

    /** Whether the gantry's travel is other than the default; only then does a simulated bed limit the frames. */
    public boolean statesTravel() {
        return !Scenarios.isDefault(settings.get("gantry.travel_mm"));
    }

    /** A law that is ready for a new flight. */
    public GuidanceLaw newLaw() {
        return GuidanceLaws.make(this);
    }

    /** A policy that is ready for a new flight, with the height model that the lander carries, if any. */
    public AvoidancePolicy newPolicy(Optional<GroundImage> heights) {
        return Policies.make(this, heights);
    }

    /** How {@code safest} weighs its clues. The fitted weights hold for the shipped net alone. */
    public ClueWeights clueWeights() {
        boolean isShippedNet =
                detectorName().equals("net") && settings.find("detector.model").isEmpty();
        if (!isShippedNet) {
            return ClueWeights.UNFITTED;
        }
        return sensing().measuresHeights() ? ClueWeights.NET_ON_RELIEF : ClueWeights.NET_ON_LEVEL;
    }

    /** How far from the first target a site may be, if the scenario says. */
    public Optional<Double> maxDivert() {
        return Policies.maxDivert(settings);
    }

    /** The ground that {@code safest} may divert to. */
    public LandingZone zone() {
        return new LandingZone(aim, maxDivert().orElse(Policies.SAFEST_DIVERT_M));
    }

    public CraterDetector newDetector() {
        return detectorCommand().isPresent()
                ? new ProgramDetector(detectorName(), detectorTimeout())
                : Detectors.named(detectorName(), detectorSettings());
    }

    /** A file may come from anyone, so only the flag starts a program. */
    private Optional<String> detectorCommand() {
        return settings.find("detector.command").map(command -> {
            if (!command.place().equals(ProgramDetector.FLAG)) {
                throw command.error("is only a record, and starts no program; give " + ProgramDetector.FLAG
                        + " yourself, or choose a built-in one with --detector");
            }
            return command.text();
        });
    }

    private double detectorTimeout() {
        return settings.get("detector.timeout_s").between(0.1, ProgramDetector.LONGEST_TIMEOUT_S);
    }

    private DetectorSettings detectorSettings() {
        return new DetectorSettings(
                settings.get("detector.circle_fit").choice(CircleFit.class),
                settings.get("detector.connectivity").choice(Connectivity.class),
                settings.find("detector.model").map(Setting::path));
    }

    private static State start(Settings settings, GroundPoint aim, Gravity gravity) {
        Setting offset = settings.get("start.position_m");
        Vector3D position = aim.atHeight(0).add(new Vector3D(offset.numbersBetween(3, -FARTHEST_M, FARTHEST_M)));
        if (gravity.heightAboveGround(position) <= 0) {
            throw offset.error("is not above the ground; raise its third number");
        }
        Vector3D velocity = new Vector3D(settings.get("start.velocity_mps").numbersBetween(3, -1e4, 1e4));
        return new State(position, velocity, settings.get("vehicle.mass_kg").positive());
    }
}
