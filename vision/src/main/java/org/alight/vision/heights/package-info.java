/**
 * The ground's heights and slopes, with their uncertainty, from frames whose poses are known. Start at
 * {@link org.alight.vision.heights.HeightMapper}.
 */
package org.alight.vision.heights;
