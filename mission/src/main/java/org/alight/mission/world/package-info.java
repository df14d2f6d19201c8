/**
 * The truth: the terrain, the lander as it really moves, and its sensors. Start at
 * {@link org.alight.mission.world.Flight}; the loop between this side and the flight computer is {@code Descent}.
 */
package org.alight.mission.world;
