package org.alight.vision.clarity;

import java.util.List;
import java.util.Optional;
import org.alight.vision.ground.GroundImage;
import org.alight.vision.ground.Sighting;
import org.alight.vision.image.GreyImage;

/**
 * How much of the ground an image shows, and how sharply.
 *
 * @param blur the standard deviation of its blur, in pixels
 * @param hiddenShare of its known pixels, from 0 to 1
 * @param obscurity what hides most of those
 */
public record Clarity(double blur, double hiddenShare, Optional<Obscurity> obscurity) {

    public static final Clarity CLEAR = new Clarity(0, 0, Optional.empty());

    /** Blur in pixels: a good camera has no more than the first, and from the second on nothing is seen. */
    static final double SHARP = 0.6;

    static final double BLIND = 6;

    /** From this blur on, the finest detail is wider than a pixel. */
    private static final double PIXEL_WIDE = 1.2;

    private static final double NOTABLE_BLUR = 1.8;
    private static final double NOTABLE_SHARE = 0.15;

    /** Finer pixels than this many metres have detail to spare, so their blur counts for less. */
    private static final double FINE_ENOUGH_M = 0.35;

    /** An image with what it does not show made unknown. */
    public record Verdict(GreyImage seen, Clarity clarity) {}

    /** Judges an image of any linear scale, in which NaN is unknown. Smooth ground counts where the image is sharp elsewhere. */
    public static Verdict judge(GreyImage image) {
        return new Inspection(image).verdict();
    }

    public boolean isBlind() {
        return hiddenShare == 1;
    }

    /**
     * A sighting of this image, allowing for what it hides and blurs.
     *
     * @param seen the {@link Verdict#seen} image, on the ground
     */
    public Sighting qualify(Sighting whole, GroundImage seen) {
        return new Sighting(
                seen,
                whole.resolution(),
                isBlind() ? List.of() : whole.candidates(),
                whole.threshold(),
                whole.resolution() * Math.max(1, blur / PIXEL_WIDE),
                trust(whole.resolution()),
                whole.footing(),
                whole.wander());
    }

    /** Words that can follow "the picture"; empty if it has no fault worth telling. */
    public Optional<String> fault() {
        if (hiddenShare >= NOTABLE_SHARE) {
            return obscurity.map(cause -> (isBlind() ? "is " : "is partly ") + cause.cause());
        }
        return blur >= NOTABLE_BLUR ? Optional.of("is blurred") : Optional.empty();
    }

    /** Its {@link #fault}, what that leads to, and the cure. */
    public Optional<String> warning() {
        boolean hides = hiddenShare >= NOTABLE_SHARE;
        return fault().map(fault -> fault + (hides ? ", so ground counts as unseen; " : ", which lowers the ratings; ")
                + obscurity.filter(cause -> hides).orElse(Obscurity.BLURRED).cure() + ".");
    }

    /**
     * From 0 to 1: how far the image can vouch for ground in which it shows no hazard. Blur wipes out hazards and
     * leaves ground that looks the better for it, so it must cost more than it hides.
     */
    double trust(double metresPerPixel) {
        double counted = blur * Math.min(1, metresPerPixel / FINE_ENOUGH_M);
        return Math.max(0, Math.min(1, (BLIND - counted) / (BLIND - SHARP)));
    }
}
