/** Flies a law through a real engine to the ground, in flight or in the mind. Start at {@link Autopilot}. */
package org.alight.guidance.pilot;
