/**
 * Makes a recording that has no poses fit for a replay: its path in metres, a mosaic and a catalogue of its craters.
 * Start at {@link org.alight.mission.recovery.Recovery}.
 */
package org.alight.mission.recovery;
