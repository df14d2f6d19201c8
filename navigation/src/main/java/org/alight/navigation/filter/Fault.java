package org.alight.navigation.filter;

import java.util.Locale;

/** What can go wrong with a lander's sensors, as far as the lander can tell. */
public enum Fault {
    NO_ALTIMETER("the altimeter gave no readings"),
    NOISY_ALTIMETER("the altimeter was far noisier than it should be"),
    LATE_ALTIMETER("the altimeter's readings came late"),
    CLIFF("the ground under the altimeter's beam changed its height in one step"),
    NO_FRAMES("the camera gave no frames"),
    DARK_FRAMES("the camera's frames were dark"),
    WRONG_MAP("the map did not match the ground, or placed the lander far from where it expected to be"),
    LOST_TRACKS("no point of the ground could be followed from frame to frame");

    private final String symptom;

    Fault(String symptom) {
        this.symptom = symptom;
    }

    /** As users write it, such as {@code no-altimeter}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String symptom() {
        return symptom;
    }
}
