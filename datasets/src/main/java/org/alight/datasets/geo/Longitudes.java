package org.alight.datasets.geo;

/** The two ways to write a longitude east. */
public enum Longitudes {
    /** From −180° to 180°. */
    SIGNED,
    /** From 0° to 360°. */
    POSITIVE;

    public LonLat write(LonLat place) {
        return this == SIGNED ? place.signed() : place.positive();
    }
}
