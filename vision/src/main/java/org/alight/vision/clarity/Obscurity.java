package org.alight.vision.clarity;

/** Why an image, or a part of it, shows no ground. */
public enum Obscurity {
    DARK("too dark", "check the lens cap and the exposure, and whether the ground is in shadow"),
    SATURATED("saturated", "shorten the exposure"),
    VEILED("washed out by glare or dust", "shade and clean the lens"),
    NOISE("sensor noise alone", "check that the camera sees the ground, and lower its gain"),
    BLANK("blank", "check that the camera sees the ground"),
    BLURRED("badly out of focus, or veiled by dust or glare", "focus and clean the lens, or use a finer terrain image");

    private final String cause;
    private final String cure;

    Obscurity(String cause, String cure) {
        this.cause = cause;
        this.cure = cure;
    }

    /** Words that can follow "the picture is". */
    public String cause() {
        return cause;
    }

    public String cure() {
        return cure;
    }
}
