/**
 * The flight computer: measurements go in and commands come out, and no truth is in reach. Start at
 * {@link org.alight.mission.onboard.FlightComputer}.
 */
package org.alight.mission.onboard;
