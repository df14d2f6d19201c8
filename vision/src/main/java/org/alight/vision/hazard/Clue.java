package org.alight.vision.hazard;

/** A kind of evidence against a site. Each gives a probability that the site is clear, before it is weighted. */
public enum Clue {
    /** Detected craters up to about 8 m wide, from there to about 70 m, and wider. */
    SMALL_CRATERS,
    CRATERS,
    WIDE_CRATERS,
    /** Contrast at the size of boulders, and at larger sizes. */
    BOULDERS,
    ROUGH_GROUND,
    /** Ground that darkens towards the Sun. */
    SHADED_HOLLOWS,
    /** Sizes of hazard that no frame has resolved: those of boulders, and larger ones. */
    UNRESOLVED_BOULDERS,
    UNRESOLVED,
    /** From measured heights: the mean slope round a site, dips some tens of metres wide, and wider bowls. */
    SLOPE,
    DIPS,
    BOWLS,
    /** What leaves no trace at all. */
    HIDDEN
}
