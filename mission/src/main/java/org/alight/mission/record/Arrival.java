package org.alight.mission.record;

import org.alight.mission.onboard.Measurement;

/** A measurement, and the time at which the flight computer was given it. */
public record Arrival(double time, Measurement measurement) {}
