package org.alight.navigation.filter;

/** A fault, and the time in seconds at which the filter first noticed it. */
public record Notice(Fault fault, double time) {

    /** As a sentence for the user. */
    public String text() {
        return "At " + Math.round(time) + " s navigation noticed that " + fault.symptom() + " (" + fault.label() + ").";
    }
}
