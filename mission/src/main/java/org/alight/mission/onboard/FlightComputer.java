package org.alight.mission.onboard;

import java.util.List;
import java.util.Optional;
import org.alight.calibration.ground.GroundPoint;
import org.alight.calibration.mount.Mount;
import org.alight.guidance.dynamics.Gravity;
import org.alight.guidance.dynamics.State;
import org.alight.guidance.law.Fit;
import org.alight.vision.heights.Heights;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Everything that the lander decides: where it is, where to look, where to land and how to get there. It learns of the
 * world through {@link #sense} and {@link #see} alone, and its first measurement must be one that gives it a belief.
 *
 * @param <C> the commands that the lander takes
 */
public final class FlightComputer<C> {

    /** Ground more than this many heights away is not where the lander will come down next. */
    private static final double FORESIGHT = 3;

    private final Navigator navigator;
    private final Platform platform;
    private final Shutter shutter;
    private final Lookout lookout;
    private final Helm<C> helm;
    private final Gravity gravity;
    private final Soundings soundings = new Soundings();
    private double time;
    private double siteHeight;

    public FlightComputer(
            Navigator navigator, Platform platform, Shutter shutter, Lookout lookout, Helm<C> helm, Gravity gravity) {
        this.navigator = navigator;
        this.platform = platform;
        this.shutter = shutter;
        this.lookout = lookout;
        this.helm = helm;
        this.gravity = gravity;
    }

    public void sense(Measurement measurement) {
        time = Math.max(time, measurement.time());
        navigator.update(measurement);
        helm.sense(measurement);
        if (measurement instanceof Measurement.Range range) {
            soundings.add(belief().position().add(range.distance(), range.beam()), range.deviation());
            judgeSiteHeight();
        }
    }

    /** How the camera and the altimeter should be turned. */
    public Mount pointing() {
        GroundPoint watched = helm.isTerminal() ? GroundPoint.below(belief().position()) : target();
        return platform.towards(watched.atHeight(siteHeight).subtract(belief().position()));
    }

    /** Whether to take a frame now; ask once for each command. */
    public boolean triggersFrame() {
        return shutter.fires(time, height()) && !helm.isTerminal();
    }

    /** Judges the ground in a frame, and may move the target. Empty for a frame from below the believed ground. */
    public Optional<Look> see(Measurement.Picture picture) {
        sense(picture);
        if (picture.position().getZ() <= siteHeight) {
            return Optional.empty();
        }
        Snapshot snapshot = new Snapshot(
                picture.time(), picture.frame(), picture.position(), picture.mount(), Optional.of(belief().over(0)));
        Look look = lookout.look(snapshot, siteHeight, helm.divertCost(time, overSite()));
        judgeSiteHeight();
        return Optional.of(look);
    }

    /** What to fly before it is asked again. */
    public List<C> command() {
        List<C> commands = helm.command(time, overSite(), target());
        navigator.expect(helm.expected());
        return commands;
    }

    public Belief belief() {
        return navigator.belief();
    }

    public GroundPoint target() {
        return lookout.target();
    }

    /** Whether guidance has had to settle for another place than the target. */
    public boolean fallsShort() {
        return helm.hasSettled();
    }

    /** The values that the law worked out for this lander, if it did. */
    public Optional<Fit> fit() {
        return helm.fit();
    }

    /** What the camera has measured of the ground's shape; empty where that is taken to be level. */
    public Optional<Heights> heights() {
        return lookout.heights();
    }

    /** What the user should know of how the ground was seen and rated. */
    public List<String> warnings() {
        return lookout.warnings();
    }

    private State overSite() {
        return belief().over(siteHeight);
    }

    private double height() {
        return gravity.heightAboveGround(overSite().position());
    }

    /** The site is the target, unless the lander is coming down short of it. */
    private void judgeSiteHeight() {
        Vector3D below = GroundPoint.below(belief().position()).atHeight(0);
        Vector3D onwards = target().atHeight(0).subtract(below);
        double reach = helm.isTerminal() ? 0 : FORESIGHT * Math.max(0, height());
        double share = onwards.getNorm() > reach ? reach / onwards.getNorm() : 1;
        siteHeight = soundings.heightAt(GroundPoint.below(below.add(share, onwards)), lookout.surface());
    }
}
